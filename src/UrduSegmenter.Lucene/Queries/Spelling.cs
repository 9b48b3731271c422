namespace UrduSegmenter.Lucene.Queries;

/// <summary>One spelling of a reading that the index holds.</summary>
/// <param name="Terms">Terms that any of its inflected forms has: its stems or lemmas.</param>
/// <param name="Frequency">In how many documents to take them to be, which decides what a match scores.</param>
/// <param name="Weight">What a match is worth, beside 1 for the searcher's own spelling.</param>
/// <param name="Exact">What tells this very form from the others.</param>
internal sealed record Spelling(string[] Terms, int Frequency, float Weight, ExactForm? Exact = null)
{
    /// <summary>Its inflected forms as written. An index from an older lexicon may lack the lemma on them.</summary>
    public string[] Forms { get; init; } = [];

    /// <summary>English words on which its terms are stacked, and which it must not find.</summary>
    public string[] Rivals { get; init; } = [];

    /// <summary>The terms that stand for it in a phrase.</summary>
    public IEnumerable<string> PhraseTerms => Exact is { IsWord: true } ? Terms.Append(Exact.Term) : Terms;
}

/// <summary>The term that a word has where it is written in one very form.</summary>
/// <param name="Term">The term.</param>
/// <param name="Frequency">In how many documents to take it to be.</param>
/// <param name="StackedOn">The other words that have the term too.</param>
/// <param name="IsWord">Whether the term is the word itself, rather than V1's key and word.</param>
internal sealed record ExactForm(string Term, int Frequency, string[] StackedOn, bool IsWord = true);

/// <summary>A reading as a document may have it in several words: the terms that may stand for each.</summary>
internal sealed record Split(params string[][] Words)
{
    /// <summary>Whether a query for words in any order looks for it too, and not only a phrase.</summary>
    public bool StandsAlone { get; init; } = true;
}

/// <summary>All that stands for one reading in one field of an index. It is not changed once it is returned.</summary>
/// <param name="Spellings">Its spellings as one term.</param>
/// <param name="Splits">Its spellings as several.</param>
/// <param name="MayBeStopWord">It is a stop word, or sounds like one.</param>
internal sealed record Expansion(List<Spelling> Spellings, List<Split> Splits, bool MayBeStopWord = false);
