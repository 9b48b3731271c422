using UrduSegmenter.Transliteration.Engine.Lines;

namespace UrduSegmenter.Transliteration.Hindi;

/// <summary>Writes Hindi in Urdu's letters and punctuation.</summary>
internal sealed class HindiToUrdu : WordTransliterator
{
    private const char FullStop = '\u06D4';
    private const char Comma = '\u060C';
    private const char Semicolon = '\u061B';
    private const char QuestionMark = '\u061F';
    private const string Izafat = "\u0650 ";
    private const string And = " \u0648 ";
    private const double ConventionBonus = 3;

    private readonly WordCache<List<Candidate>> _spellings = new(Spell);

    protected override bool IsLetter(string text, int index) =>
        Devanagari.IsInWord(text, index) && !(text[index] is 'ए' or 'ओ' && IsHyphenatedTo(text, index, -1) && IsHyphenatedTo(text, index, 1));

    protected override IReadOnlyList<Candidate> RankWord(string word, int count) => [.. _spellings.Get(word).Take(count)];

    protected override string ConvertBetween(string text) => text switch
    {
        // Persian's two linking vowels: the izafat, and "and".
        "-ए-" => Izafat,
        "-ओ-" => And,
        _ => ConvertMarks(text),
    };

    private static bool IsHyphenatedTo(string text, int index, int side) =>
        text.At(index + side) == '-' && Devanagari.IsLetter(text.At(index + (2 * side)));

    private static string ConvertMarks(string text) => string.Concat(text.Select((c, at) => c switch
    {
        '।' or '॥' or '॰' => FullStop,
        ',' when EndsHindiClause(text, at) => Comma,
        ';' when EndsHindiClause(text, at) => Semicolon,
        '?' when EndsHindiClause(text, at) => QuestionMark,
        _ => Devanagari.ToAsciiDigit(c),
    }));

    private static List<Candidate> Spell(string word)
    {
        List<Candidate> spellings = UrduSpeller.Default.Spell(word);
        return UrduConventions.Spell(word) is { } conventional
            ? [new Candidate(conventional, spellings[0].Cost - ConventionBonus), .. spellings.Where(other => other.Text != conventional)]
            : spellings;
    }

    // The marks inside numbers and URLs, and those after English words, stay as they are.
    private static bool EndsHindiClause(string between, int at) =>
        at == 0 || (!char.IsAsciiLetter(between[at - 1]) && (at + 1 == between.Length || char.IsWhiteSpace(between[at + 1])));
}
