namespace UrduSegmenter.Training.Segmentation;

/// <summary>A named input, read once.</summary>
internal sealed record TrainingSource(string Name, IEnumerable<string> Lines);

/// <summary>All that a model is computed from.</summary>
internal sealed record TrainingInput
{
    /// <summary>A model to adapt.</summary>
    public SegmenterModel? Base { get; init; }

    /// <summary>Segmented text: a space between words and a ZWNJ between parts.</summary>
    public IReadOnlyList<TrainingSource> Gold { get; init; } = [];

    /// <summary>Text as it was typed.</summary>
    public IReadOnlyList<TrainingSource> Corpus { get; init; } = [];

    /// <summary>One or two words and a count on each line.</summary>
    public IReadOnlyList<TrainingSource> Counts { get; init; } = [];

    /// <summary>A word or a multiword expression on each line. The model will know them all.</summary>
    public IReadOnlyList<TrainingSource> Words { get; init; } = [];

    /// <summary>The same with typos among them, so that only what the text bears out is kept.</summary>
    public IReadOnlyList<TrainingSource> NoisyWords { get; init; } = [];

    /// <summary>Is told what was used of each source.</summary>
    public Action<string> Report { get; init; } = _ => { };
}
