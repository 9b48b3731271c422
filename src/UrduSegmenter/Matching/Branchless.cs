using System.Runtime.CompilerServices;

namespace UrduSegmenter.Matching;

/// <summary>Choices by arithmetic. Inside a loop the JIT compiles them to branches, which text would mispredict.</summary>
internal static class Branchless
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(bool condition) => Unsafe.BitCast<bool, byte>(condition);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Min(int a, int b) => b + ((a - b) & ((a - b) >> 31));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Min(long a, long b) => b + ((a - b) & ((a - b) >> 63));
}
