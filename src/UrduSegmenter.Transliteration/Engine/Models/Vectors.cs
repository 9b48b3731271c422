using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace UrduSegmenter.Transliteration.Engine.Models;

/// <summary>
/// Arithmetic on rows whose length is a multiple of 16. The lane count is fixed and nothing is fused, so that sums
/// round alike on every processor.
/// </summary>
/// <remarks>
/// Precompiling skips these vectors, and unoptimized they took a twentieth of a run of some seconds. So each method is
/// optimized at its first call.
/// </remarks>
internal static class Vectors
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.AggressiveInlining)]
    public static float Dot(ReadOnlySpan<float> left, ReadOnlySpan<float> right)
    {
        ReadOnlySpan<Vector256<float>> a = MemoryMarshal.Cast<float, Vector256<float>>(left);
        ReadOnlySpan<Vector256<float>> b = MemoryMarshal.Cast<float, Vector256<float>>(right)[..a.Length];
        Vector256<float> even = default;
        Vector256<float> odd = default;
        for (int i = 1; i < a.Length; i += 2)
        {
            even += a[i - 1] * b[i - 1];
            odd += a[i] * b[i];
        }

        even += odd;
        Vector128<float> half = even.GetLower() + even.GetUpper();
        return half[0] + half[1] + (half[2] + half[3]);
    }

    /// <summary>Gives <see cref="Dot"/> of a row and each of a matrix's first rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void DotRows(ReadOnlySpan<float> row, ReadOnlySpan<float> matrix, Span<float> products)
    {
        for (int at = 0; at < products.Length; at++)
        {
            products[at] = Dot(row, matrix.Slice(at * row.Length, row.Length));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(Span<float> target, ReadOnlySpan<float> addend, float scale)
    {
        Span<Vector256<float>> a = MemoryMarshal.Cast<float, Vector256<float>>(target);
        ReadOnlySpan<Vector256<float>> b = MemoryMarshal.Cast<float, Vector256<float>>(addend)[..a.Length];
        for (int i = 0; i < a.Length; i++)
        {
            a[i] += b[i] * scale;
        }
    }

    /// <summary>Adds some rows of a matrix to the target, in their order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddRows(Span<float> target, ReadOnlySpan<float> matrix, ReadOnlySpan<int> rows)
    {
        Span<Vector256<float>> sums = MemoryMarshal.Cast<float, Vector256<float>>(target);
        ReadOnlySpan<Vector256<float>> all = MemoryMarshal.Cast<float, Vector256<float>>(matrix);
        for (int column = 0; column < sums.Length; column += 2)
        {
            (Vector256<float> a, Vector256<float> b) = (sums[column], sums[column + 1]);
            foreach (int row in rows)
            {
                ReadOnlySpan<Vector256<float>> part = all.Slice((row * sums.Length) + column, 2);
                (a, b) = (a + part[0], b + part[1]);
            }

            (sums[column], sums[column + 1]) = (a, b);
        }
    }

    /// <summary>
    /// Multiplies a row that has no negative value by a matrix. It gives what <see cref="AddScaled"/> gives for each
    /// positive value in turn, but keeps the sums in registers and finds those values without a branch for each.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void MultiplyRectified(ReadOnlySpan<float> row, ReadOnlySpan<float> matrix, Span<float> product)
    {
        Span<int> positive = stackalloc int[row.Length];
        int count = 0;
        for (int at = 0; at < row.Length; at++)
        {
            positive[count] = at;
            count += BitConverter.SingleToInt32Bits(row[at]) > 0 ? 1 : 0;
        }

        Span<Vector256<float>> sums = MemoryMarshal.Cast<float, Vector256<float>>(product);
        ReadOnlySpan<Vector256<float>> all = MemoryMarshal.Cast<float, Vector256<float>>(matrix);
        int column = 0;
        for (; column + 4 <= sums.Length; column += 4)
        {
            Vector256<float> a = default, b = default, c = default, d = default;
            foreach (int at in positive[..count])
            {
                ReadOnlySpan<Vector256<float>> part = all.Slice((at * sums.Length) + column, 4);
                var scale = Vector256.Create(row[at]);
                a += part[0] * scale;
                b += part[1] * scale;
                c += part[2] * scale;
                d += part[3] * scale;
            }

            (sums[column], sums[column + 1], sums[column + 2], sums[column + 3]) = (a, b, c, d);
        }

        for (; column < sums.Length; column++)
        {
            sums[column] = default;
            foreach (int at in positive[..count])
            {
                sums[column] += all[(at * sums.Length) + column] * row[at];
            }
        }
    }

    /// <summary>Sets the negative values to zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Rectify(Span<float> values)
    {
        foreach (ref Vector256<float> lanes in MemoryMarshal.Cast<float, Vector256<float>>(values))
        {
            lanes &= Vector256.GreaterThan(lanes, Vector256<float>.Zero);
        }
    }

    /// <summary>Turns scores, of any number, into probabilities.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Softmax(Span<float> scores)
    {
        float best = float.MinValue;
        foreach (float score in scores)
        {
            best = score > best ? score : best;
        }

        float total = 0;
        foreach (ref float score in scores)
        {
            total += score = MathF.Exp(score - best);
        }

        foreach (ref float score in scores)
        {
            score /= total;
        }
    }
}
