using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>
/// Indexes without a bounds check, for loops whose spans' lengths would not fit in the registers. That gains about 1%
/// on news. Only builds with assertions check.
/// </summary>
internal static class Unchecked
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T At<T>(this Span<T> items, int index)
    {
        Debug.Assert((uint)index < (uint)items.Length, "The index is inside the span.");
        return ref Unsafe.Add(ref MemoryMarshal.GetReference(items), (uint)index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref readonly T At<T>(this ReadOnlySpan<T> items, int index)
    {
        Debug.Assert((uint)index < (uint)items.Length, "The index is inside the span.");
        return ref Unsafe.Add(ref MemoryMarshal.GetReference(items), (uint)index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> At<T>(this Span<T> items, int start, int length)
    {
        Debug.Assert(start >= 0 && length >= 0 && start <= items.Length - length, "The slice is inside the span.");
        return MemoryMarshal.CreateSpan(ref Unsafe.Add(ref MemoryMarshal.GetReference(items), (uint)start), length);
    }
}
