using System.Runtime.CompilerServices;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>The parts of one line, in a reusable buffer.</summary>
internal sealed class PartList
{
    private MatchedPart[] _items = [];
    private int[] _selection = [];

    public int Count { get; set; }

    public Span<MatchedPart> Span => _items.AsSpan(0, Count);

    /// <summary>The places after the last part, for the caller to fill and count.</summary>
    public Span<MatchedPart> Room => _items.AsSpan(Count);

    /// <summary>Room for a stage to list the indexes that it has work at.</summary>
    public int[] Selection => _selection;

    public ref MatchedPart this[int index] => ref _items[index];

    /// <summary>
    /// Empties the list and makes room for a text of this length, which cannot have more parts than characters.
    /// </summary>
    public void Reset(int textLength)
    {
        Buffers.Reserve(ref _items, textLength + 1);
        Buffers.Reserve(ref _selection, textLength + 1);
        Count = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int start, int end, int word, TokenKind kind = TokenKind.Urdu) =>
        _items[Count++] = new MatchedPart { Start = start, End = end, Word = word, Kind = kind };

    public void AddRange(ReadOnlySpan<MatchedPart> parts)
    {
        parts.CopyTo(_items.AsSpan(Count));
        Count += parts.Length;
    }

    /// <summary>
    /// Turns <paramref name="count"/> parts at an index into <paramref name="newCount"/> for the caller to fill.
    /// </summary>
    public void Resize(int index, int count, int newCount)
    {
        if (count != newCount)
        {
            Array.Copy(_items, index + count, _items, index + newCount, Count - index - count);
            Count += newCount - count;
        }
    }
}
