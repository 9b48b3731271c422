namespace UrduSegmenter.Lucene.Queries;

/// <summary>A field to search, what a match in it is worth, and how its analyzer reads a query.</summary>
internal readonly record struct SearchField(string Name, float Boost, QueryRules Rules);

/// <summary>What a query has to know of the analyzer that indexed a field. Threads may share one.</summary>
internal abstract class QueryRules
{
    /// <summary>Cuts a text into slots and readings.</summary>
    /// <param name="text">Plain words.</param>
    /// <param name="budget">What the whole query may still spend.</param>
    /// <param name="isExcluded">Whether the documents that match are to be left out.</param>
    public abstract QueryWords Read(string text, WorkBudget budget, bool isExcluded);

    /// <summary>Finds what stands for a reading among a field's terms.</summary>
    public abstract Expansion Expand(QueryReading reading, IndexedField field);

    /// <summary>Spells a wildcard, fuzzy or range term as the index would, without cutting or stemming it.</summary>
    public abstract string Normalize(string term);

    /// <summary>The term that tells a word best from its inflections and sound-alikes.</summary>
    public virtual string GetExactTerm(string word, string field) => word;

    /// <summary>The patterns that find the words which a normalized wildcard pattern matches.</summary>
    public virtual IEnumerable<string> ListWildcards(string pattern, string field) => [pattern];

    /// <summary>The terms to compare with the index's, for a normalized fuzzy word.</summary>
    public virtual IEnumerable<string> ListFuzzyTerms(string word) => [word];
}
