namespace UrduSegmenter.Lucene.Queries;

/// <summary>One spelling of a reading that the index holds.</summary>
/// <param name="Stems">Terms that any of its inflected forms has.</param>
/// <param name="Frequency">In how many documents to take them to be, which decides what a match scores.</param>
/// <param name="Weight">What a match is worth, beside 1 for the searcher's own spelling.</param>
/// <param name="Exact">The term that only this form has, with its own frequency.</param>
internal sealed record Spelling(
    string[] Stems, int Frequency, float Weight, (string Term, int Frequency)? Exact = null);

/// <summary>A reading as a document may have it: spaced as two words.</summary>
internal sealed record Split(string[] First, string[] Second);

/// <summary>All that stands for one reading in one field of an index.</summary>
/// <param name="Spellings">Its spellings as one term.</param>
/// <param name="Splits">Its spellings as two.</param>
/// <param name="MayBeStopWord">It is a stop word, or sounds like one, so a document may have a gap for it.</param>
internal sealed record Expansion(List<Spelling> Spellings, List<Split> Splits, bool MayBeStopWord);
