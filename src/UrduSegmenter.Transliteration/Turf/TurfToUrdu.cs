using System.Text;
using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.Lines;

namespace UrduSegmenter.Transliteration.Turf;

/// <summary>
/// TURF to Urdu: the letter transducer run backwards. It needs no model, and a word has one spelling.
/// </summary>
internal sealed class TurfToUrdu : WordTransliterator
{
    private readonly SharedWordCache<IReadOnlyList<Candidate>> _spellings = new(Spell);

    protected override bool IsLetter(string text, int index) => text[index] switch
    {
        TurfScheme.Separator => index > 0 && index + 1 < text.Length
            && char.IsAsciiLetterOrDigit(text[index - 1]) && char.IsAsciiLetter(text[index + 1]),
        >= '0' and <= '9' => index > 0 && TurfScheme.IsName(text.AsSpan(index - 1, 2)),
        _ => char.IsAsciiLetter(text[index]),
    };

    protected override IReadOnlyList<Candidate> RankWord(string word, int count) => _spellings.Get(word);

    private static Candidate[] Spell(string word)
    {
        var urdu = new StringBuilder();
        foreach (string piece in word.Split(TurfScheme.Separator))
        {
            if (TurfScheme.Parse(piece) is not { } symbols || UrduSpelling.Spell(symbols) is not { } letters)
            {
                return [];
            }

            urdu.Append(letters);
        }

        return [new Candidate(urdu.ToString(), 0)];
    }
}
