using System.Globalization;
using System.Text;

namespace UrduSegmenter.Text;

/// <summary>Cuts normalized text into runs of Urdu letters, and the numbers, words and signs between them.</summary>
internal static class RunCutter
{
    /// <summary>Finds the run that begins at <paramref name="start"/>.</summary>
    public static (TokenKind Kind, int End) Next(NormalizedText text, int start)
    {
        if (text.Codes[start] != Letters.None)
        {
            int length = text.Codes.AsSpan(start).IndexOf(Letters.None);
            int lineBreak = IndexOfLineBreak(text, start + 1, length - 1);
            return (TokenKind.Urdu, lineBreak < 0 ? start + length : lineBreak);
        }

        if ((text.Gaps[start] & Gap.Placeholder) != 0)
        {
            return (TokenKind.Symbol, start + 1);
        }

        // Most runs end at an Urdu full stop or comma, and the next begins right after it.
        if (text.Chars[start] is UrduChars.FullStop or UrduChars.Comma
            && (start + 1 == text.Length || text.Codes[start + 1] != Letters.None))
        {
            return (TokenKind.Punctuation, start + 1);
        }

        if (PlainNumberEnd(text, start) is int end && end > start)
        {
            return (TokenKind.Number, end);
        }

        if (!text.KeepsV1Tokens && Tags.Length(text, start) is > 0 and int tag)
        {
            return (text.Chars[start] == '#' ? TokenKind.Hashtag : TokenKind.Mention, start + tag);
        }

        var chunk = new Chunk(text, start);
        (TokenKind kind, int taken) = Classify(chunk);
        return (kind, start + taken);
    }

    // Most numbers are digits before a space, which can be nothing else. Knowing that gains the analyzer about 1%.
    // Gives the start for any other text.
    private static int PlainNumberEnd(NormalizedText text, int start)
    {
        for (int end = start; char.IsAsciiDigit(text.Chars[end]);)
        {
            if (++end == text.Length || (text.Gaps[end] & Gap.Space) != 0)
            {
                return end;
            }

            if (text.Gaps[end] != Gap.None)
            {
                break;
            }
        }

        return start;
    }

    private static int IndexOfLineBreak(NormalizedText text, int start, int length)
    {
        for (int i = start; text.HasLineBreak && i < start + length; i++)
        {
            if ((text.Gaps[i] & Gap.LineBreak) != 0)
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>The token at the start of a chunk that begins with no Urdu letter and no tag.</summary>
    internal static (TokenKind Kind, int Length) Classify(Chunk chunk)
    {
        if (char.IsAsciiLetterOrDigit(chunk[0]))
        {
            switch (WebAddresses.Measure(chunk))
            {
                case (AddressKind.Email, int email):
                    return (TokenKind.Email, email);
                case (AddressKind.Url or AddressKind.UrlOrWords, int url):
                    return (TokenKind.Url, url);
            }
        }

        if (Emoji.Length(chunk) is > 0 and int emoji)
        {
            return (TokenKind.Emoji, emoji);
        }

        if (Numbers.Length(chunk) is > 0 and int digits)
        {
            return IsLatinLetter(chunk[digits])
                ? (TokenKind.Latin, LatinLength(chunk, digits))
                : (TokenKind.Number, digits);
        }

        if (IsLatinLetter(chunk[0]) || (chunk[0] == '_' && IsLatinLetter(chunk[1])))
        {
            return (TokenKind.Latin, LatinLength(chunk, 1));
        }

        Rune first = chunk.RuneAt(0);
        if (IsOtherScript(first))
        {
            return (Rune.IsDigit(first) ? TokenKind.Number : TokenKind.OtherScript, OtherScriptLength(chunk));
        }

        // A repeated sign is one token: an ellipsis, or a double quote typed as two single ones.
        int length = first.Utf16SequenceLength;
        bool repeats = first.Value != 0 && Rune.GetUnicodeCategory(first)
            is not (UnicodeCategory.OpenPunctuation or UnicodeCategory.ClosePunctuation);
        while ((repeats && chunk[length] == first.Value) || IsCombining(chunk[length]))
        {
            length++;
        }

        return (Rune.IsPunctuation(first) ? TokenKind.Punctuation : TokenKind.Symbol, length);
    }

    private static int LatinLength(Chunk chunk, int length)
    {
        while (true)
        {
            char c = chunk[length];
            bool links = c is '-' or '.' or '\'' or '\u2019' or '&' && IsLatinOrDigit(chunk[length + 1]);
            if (!links && !IsLatinOrDigit(c) && c != '_' && !IsCombining(c))
            {
                break;
            }

            length++;
        }

        // C++ and C#.
        int signs = (chunk[length], chunk[length + 1]) switch
        {
            ('+', '+') => 2,
            ('#', _) when length == 1 => 1,
            _ => 0,
        };
        return IsLatinLetter(chunk[length + signs]) ? length : length + signs;
    }

    private static int OtherScriptLength(Chunk chunk)
    {
        int length = 0;
        while (chunk.RuneAt(length) is var rune && (IsOtherScript(rune) || IsCombining(chunk[length]))
            && !chunk.IsUrduLetter(length))
        {
            length += rune.Utf16SequenceLength;
        }

        return length;
    }

    private static bool IsLatinLetter(char c) => char.IsAsciiLetter(c)
        || (c is (>= '\u00C0' and <= '\u02AF') or (>= '\u1E00' and <= '\u1EFF') && char.IsLetter(c));

    private static bool IsLatinOrDigit(char c) => char.IsAsciiDigit(c) || IsLatinLetter(c);

    // The honorific ligatures are letters to Unicode, and symbols to us.
    private static bool IsOtherScript(Rune rune) => !rune.IsAscii && Rune.IsLetterOrDigit(rune)
        && !(rune.IsBmp && (IsLatinLetter((char)rune.Value) || rune.Value is >= 0xFB50 and <= 0xFDFF));

    private static bool IsCombining(char c) => c >= '\u0300' && char.GetUnicodeCategory(c)
        is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark or UnicodeCategory.EnclosingMark;
}
