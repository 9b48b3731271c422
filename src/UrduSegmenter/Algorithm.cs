namespace UrduSegmenter;

/// <summary>How a run of letters is matched against the word list.</summary>
public enum Algorithm
{
    /// <summary>
    /// The likeliest parts by bigrams and a model of unknown words, then a learned decision for each gap.
    /// </summary>
    Lattice,

    /// <summary>Forward maximum matching: always the longest word. Ignores typed spaces.</summary>
    Fmm,

    /// <summary>
    /// Dynamic maximum matching: the fewest tokens, then the fewest unmatched letters. Ignores typed spaces.
    /// </summary>
    Dmm,

    /// <summary><see cref="Dmm"/>, with ties broken by bigram probability.</summary>
    DmmBigram,
}
