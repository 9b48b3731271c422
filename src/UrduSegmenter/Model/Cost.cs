namespace UrduSegmenter.Model;

/// <summary>Costs are negative log probabilities, as whole eighths of a nat.</summary>
internal static class Cost
{
    public const int Nat = 8;

    /// <summary>Above any real path, and still safe to add to.</summary>
    public const int Impossible = 1 << 28;

    public static int Of(double probability) => (int)Math.Round(-Math.Log(Math.Max(probability, 1e-30)) * Nat);

    public static double ToProbability(int cost) => Math.Exp(-cost / (double)Nat);
}
