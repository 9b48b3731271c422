using static System.FormattableString;

namespace UrduSegmenter.Evaluation;

/// <summary>Writes an evaluation for a terminal.</summary>
internal static class TextReport
{
    private const int MistakesShown = 20;
    private const int MaxExcerptLength = 80;

    public static void Write(EvaluationReport report, TextWriter output)
    {
        var (setting, scores) = (report.Setting, report.Scores);
        output.Write($"Gold:   {setting.Gold.Name} ");
        output.WriteLine(Invariant($"({report.Lines.Count:N0} sentences, {scores.Words.Gold:N0} tokens)"));
        output.WriteLine($"System: {setting.System}");
        if (setting.Input is not null)
        {
            output.WriteLine($"Input:  {setting.Input}");
        }

        foreach (var note in setting.Notes())
        {
            output.WriteLine($"Note:   {note}");
        }

        output.WriteLine();
        foreach (var (name, measure) in scores.Measures)
        {
            output.WriteLine(
                Invariant($"{name,-9} P {measure.Precision,6:F2}  R {measure.Recall,6:F2}  F1 {measure.F1,6:F2}"));
        }

        if (scores.Repair is { } repair)
        {
            output.WriteLine(Invariant($"restored {repair.RestoredPercent:F2}"));
            output.WriteLine(Invariant($"false-spaces {repair.FalsePerThousandWords:F2}"));
        }

        output.WriteLine();
        WriteIntervals(report, output);
        if (setting.Against is not null)
        {
            WriteComparison(report, output);
        }

        WriteMistakes(report, output);
    }

    /// <summary>A difference, with its sign.</summary>
    public static string Signed(double value) => Invariant($"{value:+0.00;-0.00;0.00}");

    // Here and in the comparison a figure's name comes last, because scripts find the lines above by their first word.
    private static void WriteIntervals(EvaluationReport report, TextWriter output)
    {
        output.WriteLine(Invariant($"95% confidence intervals, from {Resampling.Rounds:N0} bootstrap samples"));
        foreach (var estimate in report.Estimates)
        {
            var (low, high) = estimate.Interval;
            output.WriteLine(Invariant($"{low,7:F2} to {high,6:F2}  {estimate.Label}"));
        }

        output.WriteLine();
    }

    private static void WriteComparison(EvaluationReport report, TextWriter output)
    {
        output.WriteLine($"Against {report.Setting.Against}");
        output.WriteLine("   this   other  difference        95% interval      p");
        foreach (var estimate in report.Estimates)
        {
            var (ours, difference) = (estimate.Value, estimate.Difference!);
            var interval = $"{Signed(difference.Interval.Low)} to {Signed(difference.Interval.High)}";
            output.Write(Invariant($"{ours,7:F2} {ours - difference.Value,7:F2} {Signed(difference.Value),11} "));
            output.WriteLine(Invariant($"{interval,19}  {difference.PValue:F3}  {estimate.Label}"));
        }

        output.WriteLine();
    }

    private static void WriteMistakes(EvaluationReport report, TextWriter output)
    {
        if (report.CommonMistakes.Count == 0)
        {
            output.WriteLine("No errors.");
            return;
        }

        output.WriteLine("Errors by kind");
        foreach (var (kind, count) in report.MistakesByKind)
        {
            output.WriteLine(Invariant($"{count,7}  {Mistake.NameOf(kind)}"));
        }

        // Labels in Latin letters keep a right-to-left display from swapping the two texts.
        output.WriteLine();
        output.WriteLine("Commonest errors (| joins the parts of a word)");
        foreach (var mistake in report.CommonMistakes.Take(MistakesShown))
        {
            output.Write(Invariant($"{mistake.Count,7}  {Mistake.NameOf(mistake.Kind),-12}"));
            output.WriteLine($"  gold: {Shorten(mistake.Gold)}  predicted: {Shorten(mistake.Predicted)}");
        }
    }

    private static string Shorten(string text) => text.Length <= MaxExcerptLength
        ? text
        : string.Concat(text.EnumerateRunes().Take(MaxExcerptLength)) + "...";
}
