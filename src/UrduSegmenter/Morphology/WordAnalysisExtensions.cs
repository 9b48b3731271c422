namespace UrduSegmenter.Morphology;

/// <summary>Questions about a word's readings.</summary>
internal static class WordAnalysisExtensions
{
    private const float OftenShare = 0.3f;

    /// <summary>Whether the readings that pass a test make up a good share of the word's uses.</summary>
    public static bool IsOften(this WordAnalysis word, Func<WordReading, bool> test)
    {
        float share = 0;
        foreach (WordReading reading in word.Readings)
        {
            share += test(reading) ? reading.Share : 0;
        }

        return share >= OftenShare;
    }
}
