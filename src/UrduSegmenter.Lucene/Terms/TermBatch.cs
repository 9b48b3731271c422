using System.Runtime.CompilerServices;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>The types that <see cref="UrduTokenTypes"/> names.</summary>
internal enum TermType : byte
{
    Urdu,
    Latin,
    OtherScript,
    Number,
    Address,
    Emoji,
    Joined,
    AsTyped,
    Transliterated,
    Standard,
    Lemma,
    Acronym,
    Digits,
    Repeat,
}

/// <summary>A token on its way to Lucene's attributes. Its text lies in its batch.</summary>
internal struct BatchTerm
{
    public int TextStart, TextLength;
    public int Start, End;
    public int Increment, PositionLength;

    /// <summary>Its id in the model, or that of the unknown word.</summary>
    public int Word;
    public TermType Type;
    public bool IsKeyword;

    /// <summary>Under V2: it was typed with the Arabic heh, which its normalized text no longer shows.</summary>
    public bool HadArabicHeh;

    /// <summary>Which one of part, word and chunk it was read as.</summary>
    public Starts Unit;
}

/// <summary>
/// Some tokens in a row, in reusable buffers. A block of <see cref="ShortCopy"/> can be read at any term's start.
/// </summary>
internal sealed class TermBatch
{
    private BatchTerm[] _terms = new BatchTerm[256];

    public char[] Text { get; set; } = [];

    /// <summary>How much of <see cref="Text"/> is in use.</summary>
    public int TextLength { get; set; }

    public int Count { get; set; }

    /// <summary>How many more terms follow the batch's own, as a preview of the next batch.</summary>
    public int PreviewCount { get; set; }

    public Span<BatchTerm> TermsAndPreview => _terms.AsSpan(0, Count + PreviewCount);

    public Span<BatchTerm> Terms => _terms.AsSpan(0, Count);

    public ref BatchTerm this[int index] => ref _terms[index];

    public void Clear() => Count = TextLength = 0;

    public ReadOnlySpan<char> TextOf(in BatchTerm term) => Text.AsSpan(term.TextStart, term.TextLength);

    /// <summary>The places after the last term, at least this many, for the caller to fill and count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<BatchTerm> Reserve(int count)
    {
        if (Count + count > _terms.Length)
        {
            Array.Resize(ref _terms, 2 * (Count + count));
        }

        return _terms.AsSpan(Count, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref BatchTerm Add()
    {
        ref BatchTerm term = ref Reserve(1)[0];
        Count++;
        return ref term;
    }

    /// <summary>Room for the next term's text, of at least this length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<char> ReserveText(int length)
    {
        if (TextLength + length + ShortCopy.Block > Text.Length)
        {
            GrowText(length);
        }

        return Text.AsSpan(TextLength);
    }

    /// <summary>Adds a term whose text was just written to <see cref="ReserveText"/>.</summary>
    public void Add(in BatchTerm term, int textLength)
    {
        ref BatchTerm added = ref Add();
        added = term;
        (added.TextStart, added.TextLength) = (TextLength, textLength);
        TextLength += textLength;
    }

    private void GrowText(int length)
    {
        char[] text = Text;
        Array.Resize(ref text, 2 * (TextLength + length + ShortCopy.Block));
        Text = text;
    }
}
