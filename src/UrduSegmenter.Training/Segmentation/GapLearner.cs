using System.Numerics;
using System.Runtime.InteropServices;
using UrduSegmenter.Model;

namespace UrduSegmenter.Training.Segmentation;

/// <summary>
/// Fits the gap weights: three-way logistic regression by AdaGrad, which also learns from half-known labels.
/// </summary>
internal static class GapLearner
{
    private const int MaxTableLength = 1 << 18;
    private const int Epochs = 8;
    private const float LearningRate = 0.1f;

    public static Section<GapWeight> Fit(
        List<GapExample> examples, Section<GapWeight>? start, CancellationToken cancellation)
    {
        int wanted = (int)Math.Min(BitOperations.RoundUpToPowerOf2((uint)examples.Count * 8), MaxTableLength);
        int length = Math.Max(start?.Length ?? 2, wanted);
        var weights = new Vector2[length];
        var squares = new Vector2[length];
        Array.Fill(squares, new Vector2(0.5f));
        for (int i = 0; start is { } known && i < length; i++)
        {
            GapWeight weight = known[i / (length / known.Length)];
            weights[i] = new Vector2(weight.None, weight.Part) / GapWeight.Scale;
        }

        var random = new Random(1);
        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            cancellation.ThrowIfCancellationRequested();
            random.Shuffle(CollectionsMarshal.AsSpan(examples));
            examples.ForEach(example => Learn(example, weights, squares));
        }

        static sbyte Quantized(float weight) => (sbyte)Math.Clamp(MathF.Round(weight * GapWeight.Scale), -127, 127);
        return Section<GapWeight>.CopyOf(
            [.. weights.Select(weight => new GapWeight(Quantized(weight.X), Quantized(weight.Y)))]);
    }

    private static void Learn(GapExample example, Vector2[] weights, Vector2[] squares)
    {
        Vector2 score = default;
        foreach (uint feature in example.Features)
        {
            score += weights[GapModel.IndexOf(feature, weights.Length)];
        }

        var odds = new Vector2(MathF.Exp(Math.Clamp(score.X, -30, 30)), MathF.Exp(Math.Clamp(score.Y, -30, 30)));
        var allowed = new Vector2(
            example.Labels.HasFlag(Labels.None) ? odds.X : 0, example.Labels.HasFlag(Labels.Part) ? odds.Y : 0);
        Vector2 wanted = allowed / (allowed.X + allowed.Y + (example.Labels.HasFlag(Labels.Word) ? 1 : 0));
        Vector2 gradient = wanted - (odds / (odds.X + odds.Y + 1));
        foreach (uint feature in example.Features)
        {
            int at = GapModel.IndexOf(feature, weights.Length);
            squares[at] += gradient * gradient;
            weights[at] += LearningRate * gradient / Vector2.SquareRoot(squares[at]);
        }
    }
}
