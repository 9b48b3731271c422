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
        output.WriteLine(
            Invariant($"Gold:   {setting.Gold} ({report.Lines.Count:N0} sentences, {scores.Words.Gold:N0} tokens)"));
        output.WriteLine($"System: {setting.System}");
        if (setting.Input is not null)
        {
            output.WriteLine($"Input:  {setting.Input}");
        }

        if (setting.IsClosedVocabulary)
        {
            output.WriteLine($"Note:   closed vocabulary: {EvaluationSetting.ClosedVocabularyWarning}");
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
        WriteMistakes(report, output);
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
