using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Hindi;

/// <summary>Says numbers in Hindi, in Indian grouping.</summary>
internal static class NumberWords
{
    // 99 shankh has 19 digits, and no scale word is larger.
    private const int MaxDigits = 19;

    private static readonly Dictionary<string, string> Words =
        Resources.ReadRows("hindi.numbers.tsv").ToDictionary(row => row[0], row => row[1], StringComparer.Ordinal);

    /// <summary>
    /// Gives the Devanagari words for ASCII digits with an optional decimal point. A fraction, and a number that starts
    /// with zero or is too large for the scale words, is said digit by digit.
    /// </summary>
    public static IEnumerable<string> Say(string number)
    {
        string whole = number.Split('.')[0];
        return whole.Length > MaxDigits || whole[0] == '0'
            ? SayEach(number)
            : SayGroups(whole).Concat(SayEach(number[whole.Length..]));
    }

    private static IEnumerable<string> SayEach(string characters) =>
        characters.Select(character => Words[$"{character}"]);

    private static IEnumerable<string> SayGroups(string digits)
    {
        for (int left = digits.Length; left > 0;)
        {
            int power = left switch
            {
                <= 2 => 0,
                3 => 2,
                _ => left - 1 - (left % 2),
            };
            string group = digits[^left..^power].TrimStart('0');
            left = power;
            if (group.Length > 0)
            {
                yield return Words[group];
                if (power > 0)
                {
                    yield return Words[$"1e{power}"];
                }
            }
        }
    }
}
