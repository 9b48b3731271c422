using System.Runtime.CompilerServices;

namespace UrduSegmenter.Cli.Formats;

/// <summary>The only characters that segmenting adds or removes: white space and the ZWNJ.</summary>
internal static class Spacing
{
    public const char Zwnj = '\u200C';

    // The Arabic block has no spacing, and is tested first because nearly every character is in it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Is(char c) => (uint)(c - 0x600) > 0xFF && (c == Zwnj || char.IsWhiteSpace(c));

    /// <summary>The length of the spacing that a text starts with.</summary>
    public static int CountLeading(ReadOnlySpan<char> text)
    {
        var count = 0;
        while (count < text.Length && Is(text[count]))
        {
            count++;
        }

        return count;
    }
}
