using System.Text;
using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.PersoArabic;

/// <summary>The diacritics that Urdu and Persian share, and that writers mostly leave out.</summary>
internal static class Marks
{
    public const char Tanwin = '\u064B';
    public const char Zabar = '\u064E';
    public const char Pesh = '\u064F';
    public const char Zer = '\u0650';
    public const char Tashdid = '\u0651';
    public const char Jazm = '\u0652';
    public const char KhariZabar = '\u0670';
    public const char Tatweel = '\u0640';

    private const char Madda = '\u0653';
    private const char HamzaAbove = '\u0654';
    private const int MostMarksOnALetter = 32;

    private static readonly Lazy<Dictionary<char, char[]>> PresentationForms = new(() =>
        Resources.ReadRows("presentation-forms.tsv").ToDictionary(row => FromHex(row[0]), row => Array.ConvertAll(row[1].Split(' '), FromHex)));

    public static bool IsVowel(char c) => c is Zabar or Pesh or Zer;

    public static bool IsOptional(char c) => c is >= Zabar and <= Jazm;

    /// <summary>Whether a character is a diacritic or tatweel, which belong to a word only after a letter.</summary>
    public static bool IsAttached(char c) => c is (>= Tanwin and <= '\u065F') or KhariZabar or Tatweel or '\u06E1';

    /// <summary>Whether the mark at an index sits on a letter, with at most a few other marks between.</summary>
    public static bool FollowsLetter(string text, int index, Func<char, bool> isLetter)
    {
        int earliest = Math.Max(0, index - MostMarksOnALetter);
        while (index > earliest && IsAttached(text[index]))
        {
            index--;
        }

        return isLetter(text[index]);
    }

    /// <summary>Whether a character is the presentation form of letters that all pass a test.</summary>
    public static bool IsFormOf(char c, Predicate<char> isLetter) => Expand(c) is { } letters && Array.TrueForAll(letters, isLetter);

    public static string Strip(string word) => word.AsSpan().ContainsAnyInRange(Zabar, Jazm) ? string.Concat(word.Where(c => !IsOptional(c))) : word;

    /// <summary>
    /// Spells out presentation forms, joins madda and hamza to their letters, and puts tashdid before a vowel.
    /// <see cref="string.Normalize()"/> would do nothing in programs that run with invariant globalization.
    /// </summary>
    public static string Compose(string word)
    {
        var letters = new StringBuilder(word.Length);
        foreach (char c in word.SelectMany(c => Expand(c) ?? [c]))
        {
            char last = letters.Length > 0 ? letters[^1] : default;
            if (c == Tashdid && (IsVowel(last) || last == Tanwin))
            {
                letters[^1] = c;
                letters.Append(last);
            }
            else if (Precomposed(last, c) is { } letter)
            {
                letters[^1] = letter;
            }
            else
            {
                letters.Append(c);
            }
        }

        return letters.ToString();
    }

    private static char? Precomposed(char letter, char mark) => (letter, mark) switch
    {
        ('\u0627', Madda) => '\u0622',
        ('\u0627', HamzaAbove) => '\u0623',
        ('\u0648', HamzaAbove) => '\u0624',
        ('\u064A' or '\u06CC' or '\u0649', HamzaAbove) => '\u0626',
        ('\u06C1', HamzaAbove) => '\u06C2',
        ('\u06D2', HamzaAbove) => '\u06D3',
        ('\u0647' or '\u06D5', HamzaAbove) => '\u06C0',
        _ => null,
    };

    private static char[]? Expand(char c) => c is >= '\uFB50' and <= '\uFEFC' ? PresentationForms.Value.GetValueOrDefault(c) : null;

    private static char FromHex(string code) => (char)Convert.ToInt32(code, 16);
}
