using UrduSegmenter.Text;

namespace UrduSegmenter.Transliteration.Engine.Lines;

/// <summary>A word to transliterate, or all that lies between two words.</summary>
internal readonly record struct TextRun(string Text, bool IsWord);

/// <summary>Finds the words of one script in a text.</summary>
internal static class TextRuns
{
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
        for (int at = 0; at < text.Length;)
        {
            if (EndOfAddress(text, at) is int addressEnd && addressEnd > at)
            {
                at = addressEnd;
                continue;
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
    private static bool ContinuesCode(char c) =>
        char.IsAsciiDigit(c) || (c is >= '\u00B5' and <= '\u052F' && char.IsLetter(c));

    // The end of the address or tag that starts at an index, with the ASCII that touches it; that index if none does.
    private static int EndOfAddress(string text, int at)
    {
        char before = at > 0 ? text[at - 1] : ' ';
        if (!IsVisibleAscii(text[at]) || char.IsAsciiLetterOrDigit(before))
        {
            return at;
        }

        var chunk = new TypedChunk(text, at);
        (AddressKind kind, int length) = char.IsAsciiLetterOrDigit(text[at]) ? WebAddresses.Measure(chunk) : default;

        // After an ampersand, # starts a character entity.
        bool isTag = text[at] is '@' or '#' && char.IsAsciiLetterOrDigit(chunk[1]) && before != '&';
        if (!isTag && kind is AddressKind.None or AddressKind.UrlOrWords)
        {
            return at;
        }

        // A page's name may be in any script, with marks and joiners that the detector stops at.
        return text.AsSpan(at, length).Contains("://", StringComparison.Ordinal)
            ? Skip(text, at, static (t, i) => !char.IsWhiteSpace(t[i]))
            : Skip(text, at + length, static (t, i) => IsVisibleAscii(t[i]));
    }
}
