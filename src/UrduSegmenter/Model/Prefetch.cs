using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace UrduSegmenter.Model;

/// <summary>Starts loading memory that is soon to be read, so that several cache misses overlap.</summary>
internal static class Prefetch
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Of<T>(ref readonly T item)
    {
        // It never faults, so it does no harm if the collector has moved the item.
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(Unsafe.AsPointer(in item));
        }
    }
}
