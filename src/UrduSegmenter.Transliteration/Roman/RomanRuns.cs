using System.Text.RegularExpressions;
using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.Lines;
using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>Finds the Roman words of a text that may hold markup, emoticons and words typed against numbers.</summary>
internal static partial class RomanRuns
{
    private static readonly HashSet<string> Units =
        new(Resources.ReadRows("roman.units.txt").Select(row => row[0]), StringComparer.OrdinalIgnoreCase);

    /// <summary>Cuts a text into words and what lies between them, which is written as it stands here.</summary>
    /// <param name="text">The text.</param>
    /// <param name="isKnown">Whether some letters that touch a number are a word, and not part of a code.</param>
    public static List<TextRun> Split(string text, Func<string, bool> isKnown)
    {
        var runs = new List<TextRun>();
        int copied = 0;
        foreach (ValueMatch match in Verbatim().EnumerateMatches(text))
        {
            AddPlain(runs, text[copied..match.Index], isKnown);
            runs.Add(new TextRun(text.Substring(match.Index, match.Length), IsWord: false));
            copied = match.Index + match.Length;
        }

        AddPlain(runs, text[copied..], isKnown);
        return runs;
    }

    // Every repetition is bounded or cannot backtrack, so time is linear.
    [GeneratedRegex("""
        </?[A-Za-z][\w:.-]{0,30}                                     # A tag. It has no attribute, or one with a value,
            (?:\s(?=[^<>]{0,200}=)(?>"[^"]{0,2000}"|'[^']{0,2000}'|[^<>]){1,500})? \s?/?>   # unlike "a <b aur c> d".
        | <[!?][^<>]{0,500}>                                         # A comment or a declaration.
        | \[/?(?:[biusBIUS]|url|img|quote|code|color|size)(?:=[^\[\]]{1,500})?\]            # BBCode.
        | &(?:[A-Za-z][A-Za-z0-9]{1,9}|\#[xX][0-9A-Fa-f]{1,6});      # An entity.
        | (?<![\w:]):[a-z][a-z_]{1,30}:(?!\w)                        # An emoji's name.
        | (?: [:;]['-]?(?:D{1,9}|[Pp]{1,9}|[OoSsvxX]) | =[DP]        # Faces.
            | (?<![\w@\#./-])(?:[xX]D{1,9}|xd|xP|[oO0T][_.][oOT0]|B-\)) ) (?![\w@/]|\.\w)
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Verbatim();

    // Letters on one side of a number, with nothing of an address or a longer code around the two.
    [GeneratedRegex("""
        (?<=^|[\s(\["',])
        (?: (?<number>[0-9]{1,12}(?:[.,:/-][0-9]{1,12}){0,3}) (?<word>[A-Za-z]{1,20})
            | (?<word>[A-Za-z]{3,20}) (?<number>[0-9]{1,12}) )
        (?=$|[\s)\]"',!?]|[.:;]{1,20}(?:$|\s))
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex AgainstNumber();

    private static void AddPlain(List<TextRun> runs, string text, Func<string, bool> isKnown)
    {
        bool hasDigit = text.AsSpan().ContainsAnyInRange('0', '9');
        string spaced = hasDigit ? AgainstNumber().Replace(text, match => Separate(match, isKnown)) : text;
        runs.AddRange(TextRuns.Split(spaced, RomanLetters.IsLetter));
    }

    private static string Separate(Match match, Func<string, bool> isKnown)
    {
        (Group number, string word) = (match.Groups["number"], match.Groups["word"].Value);
        bool isNumberFirst = number.Index == match.Index;
        if (isNumberFirst && word is "AD" or "CE" or "AH" or "H" && number.Length is 3 or 4)
        {
            // Urdu writes the era's sign against the year.
            return number.Value + (word[^1] == 'H' ? UrduChars.DoChashmiHeh : UrduChars.Hamza);
        }

        bool isCode = word.Length == 1 || Units.Contains(word) || (word.Length <= 3 && !word.Any(char.IsLower));
        return isCode || !isKnown(word) ? match.Value : isNumberFirst ? $"{number} {word}" : $"{word} {number}";
    }
}
