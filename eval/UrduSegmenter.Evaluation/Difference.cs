namespace UrduSegmenter.Evaluation;

/// <summary>How a figure differs between two systems on the same sentences.</summary>
public sealed class Difference
{
    internal Difference(double value, (double Low, double High) interval, double pValue) =>
        (Value, Interval, PValue) = (value, interval, pValue);

    /// <summary>The scored system's figure minus the other's.</summary>
    public double Value { get; }

    /// <summary>The 95% confidence interval of <see cref="Value"/>, by a paired bootstrap over sentences.</summary>
    public (double Low, double High) Interval { get; }

    /// <summary>
    /// The chance of so large a difference, either way, between two systems that are equally good. It comes from a
    /// paired permutation test, and is never below 0.001.
    /// </summary>
    public double PValue { get; }
}
