using System.Runtime.CompilerServices;
using System.Text;

namespace UrduSegmenter.Text;

/// <summary>The text from some start up to the next space. It reads as NUL there, so every scan stops.</summary>
internal interface IChunk
{
    /// <inheritdoc cref="NormalizedText.KeepsV1Tokens"/>
    bool KeepsV1Tokens { get; }

    /// <summary>The character at an index, or NUL at the chunk's end. Never read on past a NUL.</summary>
    char this[int index] { get; }

    bool IsUrduLetter(int index);
}

/// <summary>A chunk of normalized text.</summary>
internal readonly struct Chunk(NormalizedText text, int start) : IChunk
{
    public bool KeepsV1Tokens => text.KeepsV1Tokens;

    public char this[int index] =>
        start + index >= text.Length || (index > 0 && IsApart(start + index)) ? '\0' : text.Chars[start + index];

    public bool IsUrduLetter(int index) => this[index] != '\0' && text.Codes[start + index] != Letters.None;

    /// <summary>The code point at an index; a lone surrogate reads as U+FFFD.</summary>
    public Rune RuneAt(int index) =>
        Rune.TryCreate(this[index], out Rune rune) || Rune.TryCreate(this[index], this[index + 1], out rune)
            ? rune
            : Rune.ReplacementChar;

    // Indic scripts spell with ZWNJ inside their words.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsApart(int at) => (text.Gaps[at] & (Gap.Spacing | Gap.Placeholder)) is not Gap.None and var gap
        && !(gap == Gap.Zwnj && text.Chars[at] is >= '\u0900' and <= '\u0DFF');
}

/// <summary>A chunk of text as it was typed.</summary>
internal readonly struct TypedChunk(string text, int start) : IChunk
{
    public bool KeepsV1Tokens => false;

    public char this[int index] =>
        start + index >= text.Length || char.IsWhiteSpace(text[start + index]) ? '\0' : text[start + index];

    public bool IsUrduLetter(int index) => CharacterTable.Lookup(this[index]).Code != Letters.None;
}
