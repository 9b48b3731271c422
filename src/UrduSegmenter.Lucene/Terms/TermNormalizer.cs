using System.Buffers;
using System.Text;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>
/// Gives a term its one spelling: the core's normal form, in lower case, numbers without digit grouping.
/// </summary>
internal static class TermNormalizer
{
    private const char FirstArabic = '\u0620', LastArabic = '\u06D3';
    private const char FirstHehShape = '\uFEE9', LastHehShape = '\uFEEC';
    private const char Nukta = '\u093C', FirstNuktaLetter = '\u0958';

    // The consonants of U+0958 to U+095F, which Unicode's NFC writes with a separate nukta.
    private const string NuktaBases = "\u0915\u0916\u0917\u091C\u0921\u0922\u092B\u092F";

    private static readonly bool[] PlainLetters = [.. Enumerable.Range(FirstArabic, LastArabic - FirstArabic + 1)
        .Select(c => UrduNormalizer.IsUrduLetter((char)c) && UrduNormalizer.IsNormalized([(char)c, Alef]))];

    /// <summary>Whether original text has the Arabic heh, in any of its shapes.</summary>
    public static bool HasArabicHeh(ReadOnlySpan<char> source) =>
        source.Contains(ArabicHeh) || source.ContainsAnyInRange(FirstHehShape, LastHehShape);

    public static int GetMaxLength(int length) => UrduNormalizer.GetMaxLength(length);

    /// <summary>Whether a normalized term starts with an Arabic-script letter.</summary>
    public static bool StartsUrdu(ReadOnlySpan<char> term) => !term.IsEmpty && IsArabicLetter(term[0]);

    public static bool IsArabicLetter(char c) => c is >= FirstArabic and <= LastArabic;

    /// <summary>Whether a term is made of Urdu letters that stay as they are, as nearly all are.</summary>
    public static bool IsPlainUrdu(ReadOnlySpan<char> term)
    {
        bool[] plain = PlainLetters;
        for (int i = 0; i < term.Length; i++)
        {
            uint letter = (uint)(term[i] - FirstArabic);
            if (letter >= (uint)plain.Length || !plain[letter])
            {
                return term[i] == BariYe && i == term.Length - 1;
            }
        }

        return true;
    }

    public static string Normalize(string term) => Normalize(term, UrduTermRules.V1);

    public static string Normalize(string term, UrduTermRules rules)
    {
        var buffer = new char[GetMaxLength(term.Length)];
        return new string(buffer, 0, Normalize(term, buffer, rules));
    }

    public static int Normalize(ReadOnlySpan<char> term, Span<char> destination, UrduTermRules rules)
    {
        int length = term.Length;
        if (IsPlainUrdu(term))
        {
            term.CopyTo(destination);
        }
        else
        {
            length = Normalize(term, destination);
        }

        // Inside a word, noon ghunna is written as noon. So two words that are joined have their solid spelling.
        for (int i = 1; i < length && rules != UrduTermRules.V1; i++)
        {
            if (destination[i - 1] == NoonGhunna && StartsUrdu(destination[i..]))
            {
                destination[i - 1] = Noon;
            }
        }

        return length;
    }

    public static int Normalize(ReadOnlySpan<char> term, Span<char> destination)
    {
        int length = UrduNormalizer.Normalize(term, destination);
        Span<char> text = destination[..length];
        if (length > 0 && char.IsAsciiDigit(text[0]))
        {
            text.Replace(DecimalPoint, '.');
            text = text[..(length = RemoveDigitGrouping(text))];
        }

        text.Replace('\u2019', '\'');
        LowerCase(text);
        return SeparateNuktas(destination, length);
    }

    private static void LowerCase(Span<char> text)
    {
        for (int at = 0; at < text.Length;)
        {
            if (Rune.DecodeFromUtf16(text[at..], out Rune rune, out int length) == OperationStatus.Done)
            {
                Rune.ToLowerInvariant(rune).EncodeToUtf16(text[at..]);
            }

            at += length;
        }
    }

    // 1,000 and the Indian 1,00,000 end in a group of three; the list 1,2 does not.
    private static int RemoveDigitGrouping(Span<char> number)
    {
        int last = number.LastIndexOfAny(',', ThousandsSeparator, Comma);
        ReadOnlySpan<char> lastGroup = number[(last + 1)..];
        int digits = lastGroup.IndexOfAnyExceptInRange('0', '9') is >= 0 and int end ? end : lastGroup.Length;
        if (last < 0 || digits != 3)
        {
            return number.Length;
        }

        int length = 0;
        foreach (char c in number)
        {
            if (c is not (',' or ThousandsSeparator or Comma))
            {
                number[length++] = c;
            }
        }

        return length;
    }

    private static int SeparateNuktas(Span<char> text, int length)
    {
        for (int i = 0; i < length; i++)
        {
            if ((uint)(text[i] - FirstNuktaLetter) < NuktaBases.Length)
            {
                text[(i + 1)..length++].CopyTo(text[(i + 2)..]);
                text[i] = NuktaBases[text[i] - FirstNuktaLetter];
                text[i + 1] = Nukta;
            }
        }

        return length;
    }
}
