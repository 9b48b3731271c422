namespace UrduSegmenter.Morphology;

/// <summary>What the lexicon knows of a word, without its context. Immutable.</summary>
internal sealed class WordAnalysis
{
    /// <summary>The least share of a word's uses that a lemma needs to be among <see cref="Lemmas"/>.</summary>
    private const float LikelyShare = 0.2f;

    /// <param name="word">The word as written, normalized.</param>
    /// <param name="standard">Its standard spelling, if that is another.</param>
    /// <param name="readings">The likeliest first.</param>
    /// <param name="pieces">The words that it writes solid.</param>
    /// <param name="cue">What it is to its neighbours.</param>
    public WordAnalysis(ReadOnlySpan<char> word, string? standard, WordReading[] readings, string[] pieces, int cue)
    {
        Standard = standard;
        Readings = readings;
        Pieces = pieces;
        Cue = cue;
        string[] lemmas = RankLemmas(readings, out int likely);
        Lemmas = likely == lemmas.Length ? lemmas : lemmas[..likely];
        IsAmbiguous = lemmas.Length > 1;
        OnlyLemma = lemmas is [string only] && !word.SequenceEqual(only) ? only : null;
    }

    /// <summary>A word of which nothing is known. It also stands for a number or a Latin word.</summary>
    public static WordAnalysis Unknown { get; } = new([], null, [], [], ContextModel.CueOf(PartOfSpeech.Noun));

    /// <summary>Stands for punctuation.</summary>
    public static WordAnalysis Boundary { get; } = new([], null, [], [], ContextModel.BoundaryCue);

    /// <summary>The standard spelling; null where the word is written so.</summary>
    public string? Standard { get; }

    /// <summary>Every reading, the likeliest first.</summary>
    public WordReading[] Readings { get; }

    /// <summary>The lemmas that a search should find it by, the likeliest first. The word may be one of them.</summary>
    public string[] Lemmas { get; }

    /// <summary>The words of a future or a postposition that is written solid; otherwise empty.</summary>
    public string[] Pieces { get; }

    /// <summary>Whether its readings differ in their lemmas, so that the context must choose.</summary>
    public bool IsAmbiguous { get; }

    /// <summary>The lemma of all its readings; null where that is the word as written, or there are several.</summary>
    public string? OnlyLemma { get; }

    /// <summary>What it is to its neighbours: see <see cref="ContextModel"/>.</summary>
    public int Cue { get; }

    /// <summary>The model that chooses among its readings.</summary>
    public ContextModel? Context { get; init; }

    private static string[] RankLemmas(WordReading[] readings, out int likely)
    {
        var lemmas = new List<string>(readings.Length);
        var shares = new List<float>(readings.Length);
        foreach (WordReading reading in readings)
        {
            if (lemmas.Contains(reading.Lemma))
            {
                continue;
            }

            float share = 0;
            foreach (WordReading other in readings)
            {
                share += other.Lemma == reading.Lemma ? other.Share : 0;
            }

            int rank = shares.FindLastIndex(higher => higher >= share) + 1;
            lemmas.Insert(rank, reading.Lemma);
            shares.Insert(rank, share);
        }

        likely = shares.FindLastIndex(share => share >= Math.Min(LikelyShare, shares[0])) + 1;
        return [.. lemmas];
    }
}
