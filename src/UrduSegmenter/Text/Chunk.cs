using System.Runtime.CompilerServices;
using System.Text;

namespace UrduSegmenter.Text;

/// <summary>A view of normalized text from some start. It reads as NUL at a space, so every scan stops there.</summary>
internal readonly struct Chunk(NormalizedText text, int start)
{
    /// <summary>The character at an index, or NUL where spacing precedes it. Read indexes in order.</summary>
    public char this[int index] =>
        start + index >= text.Length || (index > 0 && IsApart(start + index)) ? '\0' : text.Chars[start + index];

    public bool IsUrduLetter(int index) => this[index] != '\0' && text.Codes[start + index] != Letters.None;

    /// <summary>The code point at an index; a lone surrogate reads as U+FFFD.</summary>
    public Rune RuneAt(int index) =>
        Rune.TryCreate(this[index], out Rune rune) || Rune.TryCreate(this[index], this[index + 1], out rune) ? rune : Rune.ReplacementChar;

    public bool StartsWith(string lowerCase, int index = 0)
    {
        for (int i = 0; i < lowerCase.Length; i++)
        {
            if (char.ToLowerInvariant(this[index + i]) != lowerCase[i])
            {
                return false;
            }
        }

        return true;
    }

    // Indic scripts spell with ZWNJ inside their words.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsApart(int at) => (text.Gaps[at] & (Gap.Spacing | Gap.Placeholder)) is not Gap.None and var gap
        && !(gap == Gap.Zwnj && text.Chars[at] is >= '\u0900' and <= '\u0DFF');
}
