using System.Buffers;

namespace UrduSegmenter.Transliteration.Engine.Lines;

/// <summary>A word to transliterate, or all that lies between two words.</summary>
internal readonly record struct TextRun(string Text, bool IsWord);

/// <summary>Finds the words of one script in a text.</summary>
internal static class TextRuns
{
    private static readonly SearchValues<char> DomainCharacters =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-.");

    // Endings such as .in and .me are left out: after a full stop with no space, they are Roman Urdu words.
    private static readonly string[] DomainEndings = [".com", ".org", ".net", ".edu", ".gov", ".info", ".pk", ".io", ".tv", ".uk"];

    /// <summary>
    /// Cuts a text into words and the stretches between them. URLs, e-mail addresses, @names, #tags and
    /// Latin letters that touch a digit (4G, mp3) or a foreign European letter (Straße) are never words.
    /// </summary>
    /// <param name="text">The text.</param>
    /// <param name="isLetter">Whether the character at an index of the text belongs to a word.</param>
    public static List<TextRun> Split(string text, Func<string, int, bool> isLetter)
    {
        var runs = new List<TextRun>();
        int copied = 0;
        int stretchEnd = 0;
        for (int at = 0; at < text.Length;)
        {
            if (at >= stretchEnd && IsVisibleAscii(text[at]))
            {
                stretchEnd = Skip(text, at, static (t, i) => IsVisibleAscii(t[i]));
                if (IsAddress(text.AsSpan(at, stretchEnd - at)))
                {
                    bool mayHaveAnyLetter = text.AsSpan(at, stretchEnd - at).Contains("://", StringComparison.Ordinal);
                    at = mayHaveAnyLetter ? Skip(text, at, static (t, i) => !char.IsWhiteSpace(t[i])) : stretchEnd;
                    continue;
                }
            }

            int end = Skip(text, at, isLetter);
            if (end > at && !IsPartOfCode(text, at, end))
            {
                AddBetween(at);
                runs.Add(new TextRun(text[at..end], IsWord: true));
                copied = end;
            }

            at = Math.Max(end, at + 1);
        }

        AddBetween(text.Length);
        return runs;

        void AddBetween(int end)
        {
            if (end > copied)
            {
                runs.Add(new TextRun(text[copied..end], IsWord: false));
            }
        }
    }

    private static int Skip(string text, int at, Func<string, int, bool> belongs)
    {
        while (at < text.Length && belongs(text, at))
        {
            at++;
        }

        return at;
    }

    private static bool IsVisibleAscii(char c) => c is > ' ' and <= '~';

    private static bool IsPartOfCode(string text, int start, int end) =>
        (start > 0 && char.IsAsciiLetter(text[start]) && ContinuesCode(text[start - 1]))
        || (end < text.Length && char.IsAsciiLetter(text[end - 1]) && ContinuesCode(text[end]));

    // The range runs from the micro sign through Latin, Greek and Cyrillic.
    private static bool ContinuesCode(char c) => char.IsAsciiDigit(c) || (c is >= '\u00B5' and <= '\u052F' && char.IsLetter(c));

    private static bool IsAddress(ReadOnlySpan<char> stretch)
    {
        stretch = stretch.TrimStart("([{<\"'").TrimEnd(")]}>\"'.,;:!?");
        if (stretch.Contains("://", StringComparison.Ordinal) || stretch.StartsWith("www.", StringComparison.OrdinalIgnoreCase)
            || (stretch.Length > 1 && stretch[0] is '@' or '#' && char.IsAsciiLetterOrDigit(stretch[1])))
        {
            return true;
        }

        int sign = stretch.IndexOf('@');
        if (sign > 0 && stretch[sign..].Contains('.'))
        {
            return true;
        }

        int hostEnd = stretch.IndexOfAnyExcept(DomainCharacters);
        ReadOnlySpan<char> host = hostEnd < 0 ? stretch : stretch[..hostEnd];
        foreach (string ending in DomainEndings)
        {
            if (host.Length > ending.Length && host.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }
}
