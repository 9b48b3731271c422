using UrduSegmenter.Transliteration.Engine.Lines;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>Spells Urdu words in Roman letters as people commonly type them.</summary>
internal sealed class UrduToRomanTransliterator : WordTransliterator
{
    private const char Zwnj = '\u200C';
    private const char Fathatan = '\u064B';

    // The full stop, comma, semicolon, question mark, per cent sign and decimal and thousands separators.
    private const string UrduPunctuation = "\u06D4\u060C\u061B\u061F\u066A\u066B\u066C";
    private const string LatinPunctuation = ".,;?%.,";

    // The hamza that marks a year of the common era, and is not read.
    private const string YearSign = "\u0621";

    // A shorter word that is not listed is more likely a name than words typed without their spaces.
    private const int ShortestGlued = 8;

    private readonly WordCache<Candidate[]> _spellings =
        new(word => RomanSpeller.Rank(RomanSpellingModel.Default, word));

    protected override bool IsLetter(string text, int index) =>
        text[index] is (>= '\u064B' and <= '\u065F') or '\u0670' or '\u0640'
        || UrduNormalizer.IsUrduLetter(text[index]);

    protected override IReadOnlyList<Candidate> RankWord(string word, int count)
    {
        string normalized = UrduNormalizer.Normalize(word);
        if (normalized is "" or YearSign)
        {
            return [new Candidate("", 0)];
        }

        // Normalizing drops the mark that makes a final alif "an".
        if (word.Contains(Fathatan) && normalized.EndsWith('\u0627'))
        {
            normalized = normalized[..^1] + '\u0646';
        }

        bool mayBeGlued = (normalized.Length >= ShortestGlued && UrduWords.Trie.Find(normalized) < 0)
            || word.AsSpan(..^1).Contains('\u06D2');
        string spaced = mayBeGlued
            ? string.Join(' ', Segmenter.Default.Tokenize(word).SelectMany(token => token.Parts)
                .Select(part => part.Normalized))
            : normalized;
        return LineCandidates.Combine([.. Spell(spaced)], count);
    }

    protected override string ConvertBetween(string text) =>
        text is [Zwnj] ? " " : string.Concat(text.Where(c => c != Zwnj).Select(c => c switch
    {
        >= '\u0660' and <= '\u0669' => (char)(c - '\u0660' + '0'),
        >= '\u06F0' and <= '\u06F9' => (char)(c - '\u06F0' + '0'),
        _ => UrduPunctuation.IndexOf(c) is >= 0 and int at ? LatinPunctuation[at] : c,
    }));

    // Spaces pass through, and so does a letter that only Sindhi or Pashto has.
    private IEnumerable<Candidate[]> Spell(string words) =>
        TextRuns.Split(words, (text, at) => UrduAlphabet.Contains(text[at]))
            .Select(run => run.IsWord && _spellings.Get(run.Text) is { Length: > 0 } spellings
                ? spellings
                : [new Candidate(run.Text, 0)]);
}
