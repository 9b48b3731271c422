using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace UrduSegmenter.Model;

/// <summary>
/// An array that never moves, so that pointers into it stay valid: a table of a model that is used in place, or a
/// pinned buffer. Only builds with assertions check its bounds.
/// </summary>
internal readonly unsafe struct Section<T>
    where T : unmanaged
{
    private const int CacheLine = 64;

    private readonly T* _items;

    private Section(T* items, int length, object? owner)
    {
        _items = items;
        Length = length;
        Owner = owner;
    }

    public int Length { get; }

    public ReadOnlySpan<T> Span => new(_items, Length);

    public T* Pointer => _items;

    // Holding it keeps a pinned array alive.
    private object? Owner { get; }

    /// <summary>Unchecked: callers rely on what was verified when the model was loaded.</summary>
    public ref readonly T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Debug.Assert((uint)index < (uint)Length, "The index is inside the section.");
            return ref _items[(uint)index];
        }
    }

    public static Section<T> Create(int length)
    {
        T[] pinned = GC.AllocateArray<T>(length, pinned: true);
        fixed (T* first = pinned)
        {
            return new(first, length, pinned);
        }
    }

    /// <summary>One that starts on a cache line, so that no entry of a table spans two.</summary>
    public static Section<T> CreateAligned(int length)
    {
        Section<byte> room = Section<byte>.Create((length * sizeof(T)) + CacheLine);
        return room.Slice<T>((int)(-(nint)room.Pointer & (CacheLine - 1)), length * sizeof(T));
    }

    /// <summary>A copy that starts on a cache line.</summary>
    public static Section<T> CopyOf(ReadOnlySpan<T> items)
    {
        Section<T> copy = CreateAligned(items.Length);
        items.CopyTo(new Span<T>(copy._items, copy.Length));
        return copy;
    }

    /// <summary>Wraps memory that lives as long as this assembly.</summary>
    public static Section<T> InPlace(T* items, int length) => new(items, length, null);

    /// <summary>Some of the items, read as another type. Bytes that do not fill a last item are left out.</summary>
    public Section<TItem> Slice<TItem>(int start, int length)
        where TItem : unmanaged
    {
        Debug.Assert(start >= 0 && length >= 0 && start <= Length - length, "The slice is inside the section.");
        return new((TItem*)(_items + start), length * sizeof(T) / sizeof(TItem), Owner);
    }
}
