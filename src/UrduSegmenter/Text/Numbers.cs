namespace UrduSegmenter.Text;

/// <summary>Measures numbers and dates. Digits of every kind are ASCII by now.</summary>
internal static class Numbers
{
    private const int YearDigits = 4;

    private static readonly string[] Months =
        ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

    /// <summary>The length of the number at the start of a chunk, with its separators and signs; 0 if none.</summary>
    public static int Length(Chunk chunk)
    {
        if (chunk.KeepsV1Tokens)
        {
            return char.IsAsciiDigit(chunk[0]) ? DigitGroupsEnd(chunk, 0) : 0;
        }

        int start = IsSpanningSign(chunk[0]) ? 1 : 0;
        if (!char.IsAsciiDigit(chunk[start]))
        {
            return 0;
        }

        int end = HyphenatedDateEnd(chunk, start) is > 0 and int dateEnd ? dateEnd : DigitGroupsEnd(chunk, start);

        // Unicode puts the year sign first, but many type it after the year, or after the era's letter.
        int era = chunk[end] is UrduChars.Hamza or UrduChars.DoChashmiHeh ? 1 : 0;
        bool endsInSign = chunk[end + era] == UrduChars.YearSign && !char.IsAsciiDigit(chunk[end + era + 1]);
        return endsInSign ? end + era + 1 : end;
    }

    // The signs of a number, year, footnote, page or verse, which are drawn under or around the digits after them.
    private static bool IsSpanningSign(char c) => c is (>= '\u0600' and <= '\u0605') or '\u06DD';

    private static int DigitGroupsEnd(Chunk chunk, int start)
    {
        int end = start, group = 0;
        while (true)
        {
            bool isDigit = char.IsAsciiDigit(chunk[end]);
            if (!isDigit && !Separates(chunk, end, group))
            {
                return end;
            }

            group = isDigit ? group + 1 : 0;
            end++;
        }
    }

    private static bool Separates(Chunk chunk, int at, int digitsBefore) => chunk[at] switch
    {
        '.' or ',' or ':' or '/' or UrduChars.DecimalPoint or UrduChars.ThousandsSeparator =>
            char.IsAsciiDigit(chunk[at + 1]),

        // The Urdu comma lists numbers, unless exactly three digits follow a short group.
        UrduChars.Comma => digitsBefore <= 3 && DigitsAt(chunk, at + 1) == 3,
        _ when chunk.KeepsV1Tokens => false,
        UrduChars.FullStop or UrduChars.DateSeparator => char.IsAsciiDigit(chunk[at + 1]),

        // A hamza is a decimal sign, but between two years it is the first one's era.
        UrduChars.Hamza => (digitsBefore, DigitsAt(chunk, at + 1)) is not ((_, 0) or (YearDigits, YearDigits)),
        _ => false,
    };

    // Only a date's shape counts, so that a range (60-70) or a score (3-1-0) stays apart. Gives 0 for no date.
    private static int HyphenatedDateEnd(Chunk chunk, int start)
    {
        int first = DigitsAt(chunk, start), secondAt = start + first + 1;
        if (!IsHyphen(chunk[secondAt - 1]))
        {
            return 0;
        }

        int second = DigitsAt(chunk, secondAt) is 1 or 2 ? DigitsAt(chunk, secondAt) : MonthLength(chunk, secondAt);
        if (second == 0 || !IsHyphen(chunk[secondAt + second]))
        {
            return 0;
        }

        int third = DigitsAt(chunk, secondAt + second + 1), end = secondAt + second + 1 + third;
        bool isDate = (first, third) is (1 or 2, 2 or YearDigits) or (YearDigits, 1 or 2);
        return isDate && !(IsHyphen(chunk[end]) && char.IsAsciiDigit(chunk[end + 1])) ? end : 0;
    }

    private static bool IsHyphen(char c) => c is '-' or (>= '\u2010' and <= '\u2013');

    // An English month, whole or shortened.
    private static int MonthLength(Chunk chunk, int start)
    {
        Span<char> name = stackalloc char["september".Length];
        int length = 0;
        for (; length < name.Length && char.IsAsciiLetter(chunk[start + length]); length++)
        {
            name[length] = char.ToLowerInvariant(chunk[start + length]);
        }

        foreach (string month in Months)
        {
            if (name[..length].StartsWith(month))
            {
                return length;
            }
        }

        return 0;
    }

    // Counts no further than one more than a year has.
    private static int DigitsAt(Chunk chunk, int start)
    {
        int count = 0;
        while (count <= YearDigits && char.IsAsciiDigit(chunk[start + count]))
        {
            count++;
        }

        return count;
    }
}
