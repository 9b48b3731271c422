namespace UrduSegmenter.Evaluation;

/// <summary>How well one kind of unit was found. Figures are in percent.</summary>
public sealed class Score
{
    internal Score(Measure measure, Estimate f1) =>
        (Precision, Recall, F1, Interval, Difference) =
            (measure.Precision, measure.Recall, measure.F1, f1.Interval, f1.Difference);

    /// <summary>The share of the predicted units that the gold has.</summary>
    public double Precision { get; }

    /// <summary>The share of the gold's units that were predicted.</summary>
    public double Recall { get; }

    /// <summary>The harmonic mean of precision and recall.</summary>
    public double F1 { get; }

    /// <summary>The 95% confidence interval of <see cref="F1"/>, by a seeded bootstrap over sentences.</summary>
    public (double Low, double High) Interval { get; }

    /// <summary>How <see cref="F1"/> differs from that of <see cref="EvaluationOptions.Against"/>, if given.</summary>
    public Difference? Difference { get; }
}
