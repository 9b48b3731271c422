namespace UrduSegmenter.Evaluation;

/// <summary>Scores a segmenter, or another tool's output, against gold.</summary>
public static class Evaluator
{
    /// <summary>Scores a finished segmentation.</summary>
    /// <param name="gold">The right segmentation.</param>
    /// <param name="predicted">The same sentences, as a system segmented them.</param>
    /// <param name="options">How to score; null for the defaults.</param>
    /// <exception cref="InputFormatException">The files differ in more than their spacing.</exception>
    public static EvaluationReport Score(SegmentedFile gold, SegmentedFile predicted, EvaluationOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(gold);
        ArgumentNullException.ThrowIfNull(predicted);
        options ??= new();
        var setting = new EvaluationSetting(gold, predicted.Name, null, false, options.Against?.Name);
        return Report(setting, predicted, null, options);
    }

    /// <summary>Segments the gold's sentences, and scores the result.</summary>
    /// <param name="gold">The right segmentation.</param>
    /// <param name="segmenter">The segmenter's settings.</param>
    /// <param name="typed">
    /// The same sentences as their author spaced them. Without it the segmenter gets the gold, with its spaces hidden.
    /// </param>
    /// <param name="options">How to score; null for the defaults.</param>
    /// <exception cref="InputFormatException">The files differ in more than their spacing.</exception>
    public static EvaluationReport Run(
        SegmentedFile gold, SegmenterOptions segmenter, SegmentedFile? typed = null, EvaluationOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(gold);
        ArgumentNullException.ThrowIfNull(segmenter);
        options ??= new();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        if (typed is null && !options.ShowsGoldSpaces)
        {
            segmenter = segmenter with { IgnoreSpaces = true };
        }

        if (options.ClosedVocabulary)
        {
            var parts = gold.Lines.SelectMany(line => line.Parts(), (_, part) => part.Text);
            segmenter = segmenter with { Lexicon = Lexicon.FromWords(parts.Distinct()) };
        }

        var input = typed is null ? gold.Lines : new Alignment(gold, options).SentencesOf(typed);
        var predicted = Predict(new Segmenter(segmenter), input, options.Threads);
        var setting = new EvaluationSetting(
            gold,
            Describe(segmenter),
            DescribeInput(typed, segmenter),
            options.ClosedVocabulary,
            options.Against?.Name);
        return Report(setting, new SegmentedFile((typed ?? gold).Name, predicted), typed, options);
    }

    private static SegmentedLine[] Predict(Segmenter segmenter, IReadOnlyList<SegmentedLine> input, int threads)
    {
        var output = new SegmentedLine[input.Count];
        Parallel.For(
            0,
            input.Count,
            new ParallelOptions { MaxDegreeOfParallelism = threads },
            at => output[at] = SegmentedLine.Predict(segmenter, input[at].ToString(), input[at].LineNumber));
        return output;
    }

    private static EvaluationReport Report(
        EvaluationSetting setting, SegmentedFile predicted, SegmentedFile? typed, EvaluationOptions options)
    {
        var alignment = new Alignment(setting.Gold, options);
        var lines = alignment.Pair(predicted, typed);
        return new EvaluationReport(setting, lines, options.Against is { } other ? alignment.Pair(other, typed) : null);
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
