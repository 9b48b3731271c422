using UrduSegmenter.Text;

namespace UrduSegmenter;

/// <summary>
/// Gives each Urdu word one spelling: folds Arabic keyboard letters, presentation forms and digits, composes hamza
/// and madda, and drops diacritics, the izafat hamza, tatweel and invisible marks. Odd spaces become plain ones.
/// </summary>
/// <remarks>
/// A bari ye with a letter straight after it is read as choti ye, so segment text first if it may lack spaces.
/// </remarks>
public static class UrduNormalizer
{
    private const int LargestKeptBuffer = 1 << 16;

    [ThreadStatic]
    private static NormalizedText? _buffer;

    /// <summary>Normalizes a string.</summary>
    /// <param name="text">Any text.</param>
    /// <returns>The normalized text.</returns>
    public static string Normalize(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (IsNormalized(text))
        {
            return text;
        }

        int capacity = GetMaxLength(text.Length);
        Span<char> result = capacity <= 256 ? stackalloc char[256] : new char[capacity];
        return new string(result[..Write(text, result, [])]);
    }

    /// <summary>Normalizes a string and tells where each character came from.</summary>
    /// <param name="text">Any text.</param>
    /// <param name="offsets">
    /// For each character of the result its offset in <paramref name="text"/>, then the text's length.
    /// </param>
    /// <returns>The normalized text.</returns>
    public static string Normalize(string text, out int[] offsets)
    {
        ArgumentNullException.ThrowIfNull(text);
        var result = new char[GetMaxLength(text.Length)];
        offsets = new int[result.Length + 1];
        int length = Write(text, result, offsets);
        offsets[length] = text.Length;
        Array.Resize(ref offsets, length + 1);
        return new string(result, 0, length);
    }

    /// <summary>Normalizes into a buffer.</summary>
    /// <param name="text">Any text.</param>
    /// <param name="destination">A separate buffer; <see cref="GetMaxLength"/> characters always suffice.</param>
    /// <returns>The number of characters written.</returns>
    /// <exception cref="ArgumentException">The result does not fit.</exception>
    public static int Normalize(ReadOnlySpan<char> text, Span<char> destination) => Write(text, destination, []);

    /// <summary>The longest result that a text of this length can have, since ligatures expand.</summary>
    /// <param name="length">The text's length.</param>
    /// <returns>A buffer length.</returns>
    public static int GetMaxLength(int length) => checked(length * Ligatures.MaxLength);

    /// <summary>Tells, quickly, that normalizing would change nothing.</summary>
    /// <param name="text">Any text.</param>
    /// <returns>True only if the text is normalized. Text with a zero-width joiner always gives false.</returns>
    public static bool IsNormalized(ReadOnlySpan<char> text)
    {
        byte previous = Letters.None;
        foreach (char c in text)
        {
            CharacterInfo info = CharacterTable.Lookup(c);
            bool stays = info.Treatment == Treatment.Keep ? info.Folded == c : IsKeptSpacing(c);
            if (!stays || (previous == Letters.BariYe && info.Code != Letters.None))
            {
                return false;
            }

            previous = info.Code;
        }

        return true;
    }

    /// <summary>Tells whether a character is an Arabic-script letter, in any keyboard or presentation form.</summary>
    /// <param name="c">Any character.</param>
    /// <returns>False for digits, diacritics, punctuation and other scripts.</returns>
    public static bool IsUrduLetter(char c) => CharacterTable.Lookup(LastLetter(c)).Code != Letters.None;

    /// <summary>Tells whether a letter connects to the one after it, by Unicode's joining types.</summary>
    /// <param name="letter">Any character.</param>
    /// <returns>True where only a space or a ZWNJ keeps the next letter apart.</returns>
    public static bool JoinsNext(char letter) => CharacterTable.JoinsNext(LastLetter(letter));

    private static char LastLetter(char c)
    {
        char last = c;
        foreach (char letter in Ligatures.Expand(c) ?? "")
        {
            last = CharacterTable.Lookup(letter).Treatment == Treatment.Diacritic ? last : LastLetter(letter);
        }

        return last;
    }

    private static bool IsKeptSpacing(char c) =>
        c is ' ' or '\t' || CharacterTable.Lookup(c).Treatment == Treatment.LineBreak;

    private static int Write(ReadOnlySpan<char> source, Span<char> destination, Span<int> offsets)
    {
        NormalizedText text = source.Length > LargestKeptBuffer ? new() : _buffer ??= new();
        text.Load(source);
        int length = 0;
        for (int i = 0; i <= text.Length; i++)
        {
            if ((text.Gaps[i] & Gap.Spacing) != 0)
            {
                for (int at = i == 0 ? 0 : text.Offsets[i - 1]; at < text.Offsets[i]; at++)
                {
                    if (char.IsWhiteSpace(source[at]))
                    {
                        Put(IsKeptSpacing(source[at]) ? source[at] : ' ', at, destination, offsets, ref length);
                    }
                }
            }

            if (i < text.Length && (text.Gaps[i] & Gap.Placeholder) == 0)
            {
                if (text.Codes[i] == Letters.BariYe && !HasWhiteSpace(source[text.Offsets[i]..text.Offsets[i + 1]]))
                {
                    text.FoldMedialYe(i, i + 2);
                }

                Put(text.Chars[i], text.Offsets[i], destination, offsets, ref length);
            }
        }

        return length;
    }

    private static bool HasWhiteSpace(ReadOnlySpan<char> text)
    {
        foreach (char c in text)
        {
            if (char.IsWhiteSpace(c))
            {
                return true;
            }
        }

        return false;
    }

    private static void Put(char c, int offset, Span<char> destination, Span<int> offsets, ref int length)
    {
        if (length == destination.Length)
        {
            throw new ArgumentException("The normalized text does not fit.", nameof(destination));
        }

        if (!offsets.IsEmpty)
        {
            offsets[length] = offset;
        }

        destination[length++] = c;
    }
}
