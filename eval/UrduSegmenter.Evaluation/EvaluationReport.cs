using System.Globalization;

namespace UrduSegmenter.Evaluation;

/// <summary>A gold sentence beside its prediction. Both have the same number of characters.</summary>
internal sealed record ComparedLine(SegmentedLine Gold, SegmentedLine Predicted, IReadOnlyList<Mistake> Mistakes);

/// <summary>One mistake and how often it was made. In both texts, | stands between the parts of a word.</summary>
internal sealed record CommonMistake(MistakeKind Kind, string Gold, string Predicted, int Count, long FirstLine);

/// <summary>All that an evaluation found.</summary>
public sealed class EvaluationReport
{
    private readonly Lazy<Estimate[]> _estimates;

    /// <summary>Scores sentences that <see cref="Alignment"/> has paired, and perhaps a second system's.</summary>
    internal EvaluationReport(EvaluationSetting setting, List<AlignedLine> lines, List<AlignedLine>? against)
    {
        Setting = setting;
        lines.ForEach(line => Scores.Add(line.Gold, line.Predicted, line.Typed));
        Lines = lines.ConvertAll(
            line => new ComparedLine(line.Gold, line.Predicted, Mistake.Find(line.Gold.Gaps, line.Predicted.Gaps)));
        CommonMistakes = [.. Lines
            .SelectMany(line => line.Mistakes, (line, mistake) => new CommonMistake(
                mistake.Kind,
                line.Gold.Format(mistake.Start, mistake.End),
                line.Predicted.Format(mistake.Start, mistake.End),
                Count: 1,
                line.Gold.LineNumber))
            .GroupBy(mistake => (mistake.Gold, mistake.Predicted))
            .Select(same => same.First() with { Count = same.Count() })
            .OrderByDescending(mistake => mistake.Count)];
        MistakesByKind = [.. CommonMistakes
            .GroupBy(mistake => mistake.Kind, (kind, same) => (Kind: kind, Count: same.Sum(mistake => mistake.Count)))
            .OrderByDescending(group => group.Count)];
        _estimates = new(() => EstimateFigures(lines, against));
    }

    /// <summary>Exact spans, cutting between words and between the parts of a word.</summary>
    public Score Parts => ScoreOf(Scores.PartsName);

    /// <summary>Exact spans, cutting between words only.</summary>
    public Score Words => ScoreOf(Scores.WordsName);

    /// <summary>The positions between two words.</summary>
    public Score WordGaps => ScoreOf(Scores.WordGapsName);

    /// <summary>The positions between two parts of a word.</summary>
    public Score PartGaps => ScoreOf(Scores.PartGapsName);

    /// <summary>The share of omitted spaces that were put back, in percent; null without typed text.</summary>
    public double? Restored => Scores.Repair?.RestoredPercent;

    /// <summary>Spaces that neither the author nor the gold has, per 1,000 words; null without typed text.</summary>
    public double? FalseSpaces => Scores.Repair?.FalsePerThousandWords;

    internal EvaluationSetting Setting { get; }

    internal Scores Scores { get; } = new();

    /// <summary>Each F1 and each figure of repair, with its interval.</summary>
    internal IReadOnlyList<Estimate> Estimates => _estimates.Value;

    /// <summary>Every sentence, the right ones too.</summary>
    internal IReadOnlyList<ComparedLine> Lines { get; }

    /// <summary>Every distinct mistake, the commonest first.</summary>
    internal IReadOnlyList<CommonMistake> CommonMistakes { get; }

    /// <summary>The kinds that occurred, the commonest first.</summary>
    internal IReadOnlyList<(MistakeKind Kind, int Count)> MistakesByKind { get; }

    /// <summary>Every figure and the commonest errors, as <c>urduseg eval --json</c> writes them.</summary>
    public string ToJson() => JsonReport.Of(this);

    /// <summary>The report for people, as <c>urduseg eval</c> writes it.</summary>
    public override string ToString()
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        TextReport.Write(this, text);
        return text.ToString();
    }

    internal Estimate EstimateOf(string name) => Estimates.First(estimate => estimate.Name == name);

    private static Estimate[] EstimateFigures(List<AlignedLine> lines, List<AlignedLine>? against)
    {
        var (ours, theirs) = (CountsByFigure(lines), against is null ? null : CountsByFigure(against));
        return [.. ours.Select(figure => Resampling.Estimate(figure.Key, [.. figure], theirs?[figure.Key].ToArray()))];
    }

    private static ILookup<string, Ratio> CountsByFigure(List<AlignedLine> lines) => lines
        .SelectMany(line =>
        {
            var scores = new Scores();
            scores.Add(line.Gold, line.Predicted, line.Typed);
            return scores.Ratios();
        })
        .ToLookup(figure => figure.Name, figure => figure.Ratio);

    private Score ScoreOf(string name) =>
        new(Scores.Measures.First(measure => measure.Name == name).Measure, EstimateOf(name));
}
