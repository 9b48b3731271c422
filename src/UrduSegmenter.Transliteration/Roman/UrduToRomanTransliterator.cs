using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.Lines;
using static UrduSegmenter.Text.UrduChars;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>Spells Urdu words in Roman letters as people commonly type them.</summary>
internal sealed class UrduToRomanTransliterator : WordTransliterator
{
    // A shorter word that is not listed is more likely a name than words typed without their spaces.
    private const int ShortestGlued = 8;

    private readonly SharedWordCache<Candidate[]> _spellings =
        new(word => RomanSpeller.Rank(RomanSpellingModel.Default, word));

    protected override bool IsLetter(string text, int index) =>
        text[index] is (>= Tanween and <= '\u065F') or KhariZabar or Tatweel
        || UrduNormalizer.IsUrduLetter(text[index]);

    protected override IReadOnlyList<Candidate> RankWord(string word, int count)
    {
        string normalized = UrduNormalizer.Normalize(word);

        // A hamza alone marks a year of the common era, and is not read.
        if (normalized is "" or [Hamza])
        {
            return [new Candidate("", 0)];
        }

        // Normalizing drops the mark that makes a final alif "an".
        if (word.Contains(Tanween) && normalized.EndsWith(Alef))
        {
            normalized = normalized[..^1] + Noon;
        }

        bool mayBeGlued = (normalized.Length >= ShortestGlued && UrduWords.Trie.Find(normalized) < 0)
            || word.AsSpan(..^1).Contains(BariYe);
        string spaced = mayBeGlued
            ? string.Join(' ', Segmenter.Default.Tokenize(word).SelectMany(token => token.Parts)
                .Select(part => part.Normalized))
            : normalized;
        return LineCandidates.Combine([.. Spell(spaced)], count);
    }

    protected override string ConvertBetween(string text) =>
        text is [Zwnj] ? " " : string.Concat(text.Where(c => c != Zwnj).Select(ToAscii));

    private static char ToAscii(char c) => c switch
    {
        FullStop or DecimalPoint => '.',
        Comma or ThousandsSeparator => ',',
        Semicolon => ';',
        QuestionMark => '?',
        PercentSign => '%',
        _ => char.IsAsciiDigit(CharacterTable.Fold(c)) ? CharacterTable.Fold(c) : c,
    };

    // Spaces pass through, and so does a letter that only Sindhi or Pashto has.
    private IEnumerable<Candidate[]> Spell(string words) =>
        TextRuns.Split(words, (text, at) => Letters.IsInAlphabet(text[at]))
            .Select(run => run.IsWord && _spellings.Get(run.Text) is { Length: > 0 } spellings
                ? spellings
                : [new Candidate(run.Text, 0)]);
}
