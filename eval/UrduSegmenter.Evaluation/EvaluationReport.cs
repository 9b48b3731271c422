namespace UrduSegmenter.Evaluation;

/// <summary>A gold sentence beside its prediction. Both have the same number of characters.</summary>
internal sealed record ComparedLine(SegmentedLine Gold, SegmentedLine Predicted, IReadOnlyList<Mistake> Mistakes);

/// <summary>One mistake and how often it was made. In both texts, | stands between the parts of a word.</summary>
internal sealed record CommonMistake(MistakeKind Kind, string Gold, string Predicted, int Count, long FirstLine);

/// <summary>What was scored, in words for a reader.</summary>
/// <param name="Gold">The gold file's name.</param>
/// <param name="System">The segmenter and its settings, or the file of predictions.</param>
/// <param name="Input">What the segmenter was given; null for a file of predictions.</param>
/// <param name="IsClosedVocabulary">Whether the word list came from the gold file.</param>
internal sealed record EvaluationSetting(string Gold, string System, string? Input, bool IsClosedVocabulary)
{
    public const string ClosedVocabularyWarning =
        "the word list was built from the gold file, so no word is unknown; real text scores lower";
}

/// <summary>All that an evaluation found, as data for any kind of report.</summary>
internal sealed class EvaluationReport
{
    /// <summary>Scores sentences that <see cref="Alignment"/> has paired.</summary>
    public EvaluationReport(EvaluationSetting setting, IEnumerable<AlignedLine> lines)
    {
        Setting = setting;
        var compared = new List<ComparedLine>();
        foreach (var (gold, predicted, typed) in lines)
        {
            Scores.Add(gold, predicted, typed);
            compared.Add(new ComparedLine(gold, predicted, Mistake.Find(gold.Gaps, predicted.Gaps)));
        }

        Lines = compared;
        CommonMistakes = [.. compared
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
    }

    public EvaluationSetting Setting { get; }

    public Scores Scores { get; } = new();

    /// <summary>Every sentence, the right ones too.</summary>
    public IReadOnlyList<ComparedLine> Lines { get; }

    /// <summary>Every distinct mistake, the commonest first.</summary>
    public IReadOnlyList<CommonMistake> CommonMistakes { get; }

    /// <summary>The kinds that occurred, the commonest first.</summary>
    public IReadOnlyList<(MistakeKind Kind, int Count)> MistakesByKind { get; }
}
