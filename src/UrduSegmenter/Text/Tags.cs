using System.Globalization;

namespace UrduSegmenter.Text;

/// <summary>Measures hashtags and mentions, in any script.</summary>
internal static class Tags
{
    // Anything longer is a sign in front of text that has lost its spaces.
    private const int MaxLength = 100;

    /// <summary>The length of the tag at an index, with its # or @; 0 where there is none.</summary>
    public static int Length(NormalizedText text, int start)
    {
        char sign = text.Chars[start];
        char before = start > 0 && (text.Gaps[start] & Gap.Spacing) == 0 ? text.Chars[start - 1] : ' ';

        // "&#x27;" is a character entity, and "ali@home" no mention.
        if (sign == '#' ? before == '&' : sign != '@' || char.IsAsciiLetterOrDigit(before))
        {
            return 0;
        }

        int length = 1;
        bool hasLetter = false;
        for (; length <= MaxLength && Belongs(text, start + length, sign); length++)
        {
            hasLetter |= char.IsLetter(text.Chars[start + length]);
        }

        // With no letter it is a number: #1, @500.
        return hasLetter && length <= MaxLength && !IsMark(text.Chars[start + 1]) ? length : 0;
    }

    private static bool Belongs(NormalizedText text, int at, char sign)
    {
        char c = Touching(text, at);
        bool links = c == '-' || (sign == '@' && c is '.' or '@');
        return links
            ? char.IsAsciiLetterOrDigit(text.Chars[at - 1]) && char.IsAsciiLetterOrDigit(Touching(text, at + 1))
            : char.IsLetterOrDigit(c) || c == '_' || IsMark(c);
    }

    // NUL where a space comes first. A ZWNJ is none: it keeps the words of a tag from joining up.
    private static char Touching(NormalizedText text, int at) =>
        at < text.Length && (text.Gaps[at] & (Gap.Space | Gap.LineBreak | Gap.Placeholder)) == 0
            ? text.Chars[at]
            : '\0';

    private static bool IsMark(char c) =>
        char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
