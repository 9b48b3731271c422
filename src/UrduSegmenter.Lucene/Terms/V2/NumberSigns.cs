namespace UrduSegmenter.Lucene.Terms;

/// <summary>Gives the signs inside a number one spelling.</summary>
internal static class NumberSigns
{
    /// <summary>Where a date is cut into its day, month and year.</summary>
    private const char Separator = '/';

    /// <summary>
    /// Copies a number, character for character. Any decimal sign becomes a point, and any sign between the numbers of
    /// a
    /// date a slash, so 14.08.1947 and 14-08-1947 have the same terms.
    /// </summary>
    public static void Unify(ReadOnlySpan<char> number, Span<char> destination)
    {
        int points = 0;
        foreach (char c in number)
        {
            points += IsPoint(c) ? 1 : 0;
        }

        for (int i = 0; i < number.Length; i++)
        {
            char c = number[i];
            destination[i] = IsPoint(c) ? (points > 1 ? Separator : '.')
                : c is '-' or DateSeparator || IsLeadingSign(c) ? Separator
                : c;
        }
    }

    private static bool IsPoint(char c) => c is '.' or FullStop or Hamza or DecimalPoint;

    // The signs of a number, a year, a page or a verse. As separators at the number's edge, they leave no trace.
    private static bool IsLeadingSign(char c) => c is (>= '\u0600' and <= '\u0605') or '\u06DD';
}
