namespace UrduSegmenter.Lucene.Terms;

/// <summary>Does the work of an analyzer's whole chain of filters, a batch of terms at a time.</summary>
internal interface IBatchFilter
{
    TermBatch Output { get; }

    /// <summary>The positions that were left empty since the last term.</summary>
    int Skipped { get; }

    /// <summary>What it reads for each of the model's words, by id.</summary>
    ReadOnlySpan<ulong> WordEntries { get; }

    /// <summary>Forgets the last text.</summary>
    void Reset();

    /// <summary>Fills <see cref="Output"/>, perhaps with nothing.</summary>
    void Apply(TermBatch input);
}
