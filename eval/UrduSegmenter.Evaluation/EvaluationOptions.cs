namespace UrduSegmenter.Evaluation;

/// <summary>How <see cref="Evaluator"/> scores.</summary>
public sealed class EvaluationOptions
{
    /// <summary>A second system's output for the same sentences, to test the difference from.</summary>
    public SegmentedFile? Against { get; init; }

    /// <summary>Lets the files differ in diacritics and letter variants. Otherwise only spacing may.</summary>
    public bool Normalize { get; init; }

    /// <summary>Gives the segmenter a word list made from the gold, so that no word is unknown to it.</summary>
    public bool ClosedVocabulary { get; init; }

    /// <summary>The threads to segment on; 1 by default. The report is the same for any number.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>Lets the segmenter see the gold's own spaces where there is no typed text.</summary>
    internal bool ShowsGoldSpaces { get; init; }

    /// <summary>Brings two spellings of a part that Unicode holds equal to one form.</summary>
    internal Func<string, string> Compose { get; init; } = ArabicComposition.Compose;
}
