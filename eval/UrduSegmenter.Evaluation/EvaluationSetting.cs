namespace UrduSegmenter.Evaluation;

/// <summary>What was scored, in words for a reader.</summary>
/// <param name="Gold">The gold file.</param>
/// <param name="System">The segmenter and its settings, or the file of predictions.</param>
/// <param name="Input">What the segmenter was given; null for a file of predictions.</param>
/// <param name="IsClosedVocabulary">Whether the word list came from the gold file.</param>
/// <param name="Against">The name of a second system's output, if there is one.</param>
internal sealed record EvaluationSetting(
    SegmentedFile Gold, string System, string? Input, bool IsClosedVocabulary, string? Against)
{
    /// <summary>What a reader must know to trust the figures, such as how the gold was understood.</summary>
    public IEnumerable<string> Notes()
    {
        if (IsClosedVocabulary)
        {
            yield return "closed vocabulary: the word list was built from the gold file, so no word is unknown; "
                + "real text scores lower";
        }

        if (Gold.Layout == GoldLayout.TokenLines)
        {
            yield return "the gold was read as a token on each line";
        }
        else if (Gold.Lines.Count > 1 && Gold.Lines.All(line => line.WordCount == 1))
        {
            yield return "each sentence of the gold is one word, so the ends of words were given away; "
                + "if its lines are tokens, put a blank line after each sentence";
        }

        if (Gold.Lines.Any(line => line.WithBarsAsText is not null))
        {
            yield return "a | inside a word of the gold was read as standing between its parts";
        }

        if (Gold.Lines.Count < Resampling.EnoughSentences)
        {
            yield return $"with fewer than {Resampling.EnoughSentences} sentences, the intervals are too narrow";
        }
    }
}
