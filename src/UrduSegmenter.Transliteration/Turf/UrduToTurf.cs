using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.PersoArabic;

namespace UrduSegmenter.Transliteration.Turf;

/// <summary>Urdu to TURF. Every reading spells the word that it came from.</summary>
internal sealed class UrduToTurf : CascadeTransliterator
{
    protected override string PieceSeparator => TurfScheme.Separator.ToString();

    // A hamza after digits marks a year, and stays with its number.
    protected override bool IsLetter(string text, int index) => Marks.IsAttached(text[index])
        ? Marks.FollowsLetter(text, index, UrduSpelling.IsLetter)
        : UrduSpelling.IsLetter(text[index])
            && !(text[index] == UrduChars.Hamza && index > 0 && char.IsDigit(text[index - 1]));

    protected override string Normalize(string word) => UrduSpelling.Normalize(word);

    protected override IEnumerable<WeightedText> Read(string word, int count) =>
        TurfModel.Default.Read(word, count).Select(reading => reading with { Text = TurfScheme.Format(reading.Text) });
}
