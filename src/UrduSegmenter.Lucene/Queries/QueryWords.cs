namespace UrduSegmenter.Lucene.Queries;

/// <summary>A position of a query: one part.</summary>
/// <param name="Text">Its normalized form.</param>
/// <param name="IsStop">It is a stop word.</param>
/// <param name="ContinuesWord">It and the part before it were typed as one word.</param>
internal sealed record Slot(string Text, bool IsStop, bool ContinuesWord);

/// <summary>How a reading came about.</summary>
internal enum Origin
{
    Part,

    /// <summary>The segmenter or the searcher joined its parts.</summary>
    Word,

    /// <summary>Its parts are only neighbours, which the author may have joined.</summary>
    Neighbours,

    /// <summary>It is the digits, the Latin acronym or a synonym of its parts.</summary>
    Equivalent,
}

/// <summary>What to look for, beside a reading's own forms.</summary>
[Flags]
internal enum Reach
{
    None = 0,

    /// <summary>The spellings that the analyzer gives it in Urdu script.</summary>
    Spellings = 1,

    /// <summary>The index's own words that sound like it.</summary>
    SoundAlikes = 2,

    /// <summary>The ways to write it as two words.</summary>
    Splits = 4,

    All = Spellings | SoundAlikes | Splits,
}

/// <summary>One word that a document may have for the slots from one index up to another.</summary>
internal sealed record QueryReading(int From, int To, string Text, Origin Origin, Reach Reach = Reach.None)
{
    /// <summary>Where the second slot starts, in a reading of two; otherwise 0.</summary>
    public int Cut { get; init; }

    /// <summary>It was typed in capitals, so it is no stop word.</summary>
    public bool IsCapitals { get; init; }
}

/// <summary>A query's text as slots, with every way to read a run of them as one word.</summary>
/// <param name="text">The text as typed.</param>
/// <param name="hasStopWords">Whether the index holds the stop words. Otherwise it has gaps for them.</param>
internal sealed class QueryWords(string text, bool hasStopWords)
{
    public string Text => text;

    public bool HasStopWords => hasStopWords;

    public List<Slot> Slots { get; } = [];

    /// <summary>Each slot has at least one whose origin is <see cref="Origin.Part"/>, in the slots' order.</summary>
    public List<QueryReading> Readings { get; } = [];

    /// <summary>Each slot's own reading.</summary>
    public IEnumerable<QueryReading> Parts =>
        Readings.Where(reading => reading.Origin == Origin.Part).DistinctBy(reading => reading.From);

    /// <summary>The runs of slots that were typed as one word.</summary>
    public IEnumerable<(int From, int To)> ListTypedWords()
    {
        for (int from = 0, to = 1; from < Slots.Count; to++)
        {
            if (to == Slots.Count || !Slots[to].ContinuesWord)
            {
                yield return (from, to);
                from = to;
            }
        }
    }
}
