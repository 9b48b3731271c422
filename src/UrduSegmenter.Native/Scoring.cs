using UrduSegmenter.Evaluation;

namespace UrduSegmenter.Native;

/// <summary>What <c>urduseg_evaluate</c> does.</summary>
internal static class Scoring
{
    public static readonly string[] OptionNames = ["normalize", .. OptionList.ForFiles("gold", "predicted", "typed")];

    /// <summary>The report, as JSON.</summary>
    public static string Evaluate(Segmenter segmenter, OptionList options)
    {
        SegmentedFile gold = options.ParseFile("gold", SegmentedFile.Read)
            ?? throw new ArgumentException("The option 'gold' is required.");
        SegmentedFile? predicted = options.ParseFile("predicted", SegmentedFile.Read);
        SegmentedFile? typed = options.ParseFile("typed", SegmentedFile.Read);
        var settings = new EvaluationOptions { Normalize = options.GetFlag("normalize") };
        EvaluationReport report = (predicted, typed) switch
        {
            (null, _) => Evaluator.Run(gold, segmenter.Options, typed, settings),
            (_, null) => Evaluator.Score(gold, predicted, settings),
            _ => throw new ArgumentException("Give predicted or typed, not both."),
        };
        return report.ToJson();
    }
}
