namespace UrduSegmenter.Evaluation;

/// <summary>Scores a segmenter, or another tool's output, against gold.</summary>
internal static class Evaluator
{
    /// <summary>Scores another tool's output.</summary>
    public static EvaluationReport Score(SegmentedFile gold, SegmentedFile predicted, bool normalize = false) => new(
        new EvaluationSetting(gold.Name, predicted.Name, null, false),
        Alignment.Pair(gold, predicted, null, normalize));

    /// <summary>Segments the typed text or, without one, the gold's own, and scores the result.</summary>
    public static EvaluationReport Run(
        SegmentedFile gold,
        SegmentedFile? typed,
        SegmenterOptions options,
        bool closedVocabulary = false,
        bool normalize = false,
        int threads = 1)
    {
        if (closedVocabulary)
        {
            var parts = gold.Lines.SelectMany(line => line.Parts(), (_, part) => part.Text);
            options = options with { Lexicon = Lexicon.FromWords(parts.Distinct()) };
        }

        var segmenter = new Segmenter(options);
        var input = typed ?? gold;
        var predicted = input.Lines.AsParallel().AsOrdered().WithDegreeOfParallelism(threads)
            .Select(line => SegmentedLine.Predict(segmenter, line.ToString(), line.LineNumber)).ToList();
        var setting = new EvaluationSetting(
            gold.Name, Describe(options), DescribeInput(typed, options), closedVocabulary);
        return new EvaluationReport(
            setting, Alignment.Pair(gold, new SegmentedFile(input.Name, predicted), typed, normalize));
    }

    private static string Describe(SegmenterOptions options)
    {
        string?[] facts =
        [
            options.Algorithm == Algorithm.DmmBigram ? "dmm-bigram" : options.Algorithm.ToString().ToLowerInvariant(),
            options.Model is null ? "shipped model" : "your model",
            options.Lexicon is null ? null : "word list",
            options.UserDictionary is null ? null : "user dictionary",
            options.Skip == MergePasses.None ? null : $"skipping {options.Skip.ToString().ToLowerInvariant()}",
        ];
        return string.Join(", ", facts.OfType<string>());
    }

    private static string DescribeInput(SegmentedFile? typed, SegmenterOptions options) =>
        (typed, UsesSpaces: !options.IgnoreSpaces && options.Algorithm == Algorithm.Lattice) switch
        {
            (null, true) => "the gold text with its own spaces as evidence, which gives the answer away",
            (null, false) => "the gold text, spaces ignored",
            (_, true) => $"{typed.Name}, spaces as evidence",
            (_, false) => $"{typed.Name}, spaces ignored",
        };
}
