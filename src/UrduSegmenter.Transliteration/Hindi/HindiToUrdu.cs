using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.Lines;

namespace UrduSegmenter.Transliteration.Hindi;

/// <summary>Writes Hindi in Urdu's letters and punctuation.</summary>
internal sealed class HindiToUrdu : WordTransliterator
{
    // How far, in nats, a customary spelling is put ahead of the model's best.
    private const double ConventionBonus = 3;

    private readonly SharedWordCache<List<Candidate>> _spellings = new(Spell);

    protected override bool IsLetter(string text, int index) =>
        Devanagari.IsInWord(text, index)
        && !(text[index] is 'ए' or 'ओ' && IsHyphenatedTo(text, index, -1) && IsHyphenatedTo(text, index, 1));

    protected override IReadOnlyList<Candidate> RankWord(string word, int count) =>
        [.. _spellings.Get(word).Take(count)];

    protected override string ConvertBetween(string text) => text switch
    {
        // Persian's two linking vowels: the izafat, and "and".
        "-ए-" => $"{UrduChars.Zer} ",
        "-ओ-" => $" {UrduChars.Waw} ",
        _ => ConvertMarks(text),
    };

    private static bool IsHyphenatedTo(string text, int index, int side) =>
        text.At(index + side) == '-' && Devanagari.IsLetter(text.At(index + (2 * side)));

    private static string ConvertMarks(string text) => string.Concat(text.Select((c, at) => c switch
    {
        '।' or '॥' or '॰' => UrduChars.FullStop,
        ',' when EndsHindiClause(text, at) => UrduChars.Comma,
        ';' when EndsHindiClause(text, at) => UrduChars.Semicolon,
        '?' when EndsHindiClause(text, at) => UrduChars.QuestionMark,
        _ => Devanagari.ToAsciiDigit(c),
    }));

    private static List<Candidate> Spell(string word)
    {
        List<Candidate> spellings = UrduSpeller.Default.Spell(word);
        return UrduConventions.Spell(word) is { } conventional
            ? [new Candidate(conventional, spellings[0].Cost - ConventionBonus),
                .. spellings.Where(other => other.Text != conventional)]
            : spellings;
    }

    // The marks inside numbers and URLs, and those after English words, stay as they are.
    private static bool EndsHindiClause(string between, int at) =>
        at == 0
        || (!char.IsAsciiLetter(between[at - 1]) && (at + 1 == between.Length || char.IsWhiteSpace(between[at + 1])));
}
