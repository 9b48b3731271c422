using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.Lines;

namespace UrduSegmenter.Transliteration.Hindi;

/// <summary>Writes Hindi's spoken sounds in Latin letters, as people type them.</summary>
internal sealed class HindiToRoman : WordTransliterator
{
    // Vowel length is what typists vary most, so its variants come before the others.
    private const double LengthVariantCost = 1;
    private const double OtherVariantCost = 2.5;

    private readonly SharedWordCache<string> _sounds =
        new(word => Sounds.AsSpoken(InherentVowelModel.Default.Pronounce(word)));

    protected override bool IsLetter(string text, int index) => Devanagari.IsInWord(text, index);

    protected override IReadOnlyList<Candidate> RankWord(string word, int count)
    {
        string sounds = _sounds.Get(word);
        bool isOneSyllable = sounds.Count(Sounds.IsVowel) == 1;
        return sounds.Length == 0
            ? []
            : LineCandidates.Combine(
                [.. Enumerable.Range(0, sounds.Length).Select(at => Choices(sounds, at, isOneSyllable))], count);
    }

    protected override string ConvertBetween(string text) =>
        string.Concat(text.Select(c => c is '।' or '॥' or '॰' ? '.' : Devanagari.ToAsciiDigit(c)));

    private static Candidate[] Choices(string sounds, int at, bool isOneSyllable)
    {
        (char before, char sound, char next) = (sounds.At(at - 1), sounds[at], sounds.At(at + 1));
        bool isLong = sound is 'आ' or 'ई' or 'ऊ';
        string[] usual = SoundSpellings.Of(sound).Roman;
        string[] spellings = sound switch
        {
            // A long vowel is doubled in a closed word of one syllable (naam, teen, door), and at the start (aadmi).
            _ when isLong && isOneSyllable && Sounds.IsConsonant(next) => [usual[1], usual[0]],
            'आ' when before == Sounds.Edge => [usual[1], usual[0]],
            'ए' when isOneSyllable && before == 'म' && Sounds.IsNasalSign(next) => ["ei", "e"],
            'ए' when before is Sounds.Inherent or 'आ' or 'इ' => ["ye", "e"],
            'व' when Sounds.IsConsonant(before) || next == 'आ' => [usual[1], usual[0]],
            Sounds.Inherent when next == 'ह' => ["a", "e"],
            'च' when next is 'च' or 'छ' => ["c", "ch"],
            Sounds.Anusvara or Sounds.Candrabindu when next is 'प' or 'ब' or 'भ' or 'म' => ["m", "n"],
            Sounds.Anusvara when before == Sounds.Inherent && next == Sounds.Edge => ["m", "n"],
            Sounds.Anusvara or Sounds.Candrabindu when next == Sounds.Edge => ["n", ""],
            _ => usual,
        };
        double variantCost = isLong ? LengthVariantCost : OtherVariantCost;
        return [.. spellings.Select((text, rank) => new Candidate(text, rank * variantCost))];
    }
}
