using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace UrduSegmenter.Transliteration.Engine.Models;

/// <summary>
/// Arithmetic on rows whose length is a multiple of 16. The lane count is fixed and nothing is fused, so that sums
/// round alike on every processor.
/// </summary>
internal static class Vectors
{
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

    public static void AddScaled(Span<float> target, ReadOnlySpan<float> addend, float scale)
    {
        Span<Vector256<float>> a = MemoryMarshal.Cast<float, Vector256<float>>(target);
        ReadOnlySpan<Vector256<float>> b = MemoryMarshal.Cast<float, Vector256<float>>(addend)[..a.Length];
        for (int i = 0; i < a.Length; i++)
        {
            a[i] += b[i] * scale;
        }
    }

    /// <summary>Sets the negative values to zero.</summary>
    public static void Rectify(Span<float> values)
    {
        foreach (ref Vector256<float> lanes in MemoryMarshal.Cast<float, Vector256<float>>(values))
        {
            lanes &= Vector256.GreaterThan(lanes, Vector256<float>.Zero);
        }
    }

    /// <summary>Turns scores, of any number, into probabilities.</summary>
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
