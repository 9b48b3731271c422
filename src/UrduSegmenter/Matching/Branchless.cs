using System.Runtime.CompilerServices;

namespace UrduSegmenter.Matching;

/// <summary>Minimums by arithmetic. Inside a loop the JIT compiles Math.Min to a branch, which costs would mispredict.</summary>
internal static class Branchless
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Min(int a, int b) => b + ((a - b) & ((a - b) >> 31));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Min(long a, long b) => b + ((a - b) & ((a - b) >> 63));
}
