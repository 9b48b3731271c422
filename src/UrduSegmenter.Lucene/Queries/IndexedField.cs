using Lucene.Net.Index;
using Lucene.Net.Search;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>One field of one index, while a query is rewritten for it.</summary>
/// <remarks>
/// Filters and deletions rewrite a query for each segment. So what an index holds may decide weights, and may drop a
/// clause that cannot match, but never which documents match.
/// </remarks>
internal sealed class IndexedField(SearchField searched, IndexReader reader, CancellationToken cancellation)
{
    private readonly Dictionary<QueryReading, Expansion> _expansions = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, int> _frequencies = [];

    public string Name => searched.Name;

    public float Boost => searched.Boost;

    public IndexReader Reader => reader;

    /// <summary>Null where no document has the field.</summary>
    public global::Lucene.Net.Index.Terms? Terms { get; } = MultiFields.GetTerms(reader, searched.Name);

    /// <summary>Whether the field keeps positions. Without them, a phrase can only ask for all its words.</summary>
    public bool HasPositions => Terms?.HasPositions ?? true;

    public int DocumentCount => Math.Max(reader.MaxDoc, 1);

    // Lucene's postings highlighter rewrites a query against an empty reader, to learn all the terms that it may match.
    private bool IsUnknown => reader.Leaves.Count == 0;

    private bool HasTermVectors => reader.Leaves.Any(
        leaf => leaf.Reader is SegmentReader segment && segment.FieldInfos.FieldInfo(Name) is { HasVectors: true });

    public Term TermOf(string text) => new(Name, text);

    public string ExactTermOf(string word) => searched.Rules.GetExactTerm(word, Name);

    public int FrequencyOf(string term) =>
        _frequencies.TryGetValue(term, out int known) ? known
        : _frequencies[term] = IsUnknown ? 1 : reader.DocFreq(TermOf(term));

    /// <summary>Those of the terms that some document has.</summary>
    public string[] Held(IEnumerable<string> terms) => [.. terms.Distinct().Where(term => FrequencyOf(term) > 0)];

    public Expansion Expand(QueryReading reading)
    {
        cancellation.ThrowIfCancellationRequested();
        return _expansions.TryGetValue(reading, out Expansion? known) ? known
            : _expansions[reading] = searched.Rules.Expand(reading, this);
    }

    /// <summary>Whether any document has these words in a row. It stops at the first.</summary>
    public bool Holds(Split split)
    {
        if (IsUnknown || !HasPositions || split.Words.Any(terms => terms.Length == 0))
        {
            return false;
        }

        Weight weight = new IndexSearcher(reader).CreateNormalizedWeight(PhraseOf([.. split.Words.Index()]));
        return reader.Leaves.Any(
            leaf => weight.GetScorer(leaf, null) is { } scorer && scorer.NextDoc() != DocIdSetIterator.NO_MORE_DOCS);
    }

    /// <summary>The query for one of each step's terms, at the steps' positions.</summary>
    /// <param name="steps">The positions, each with its terms.</param>
    /// <param name="slop">How far the words may be from their positions.</param>
    /// <param name="isShown">
    /// False hides it from FastVectorHighlighter, which tries only one term at a position.
    /// </param>
    public Query PhraseOf(IReadOnlyList<(int Position, string[] Terms)> steps, int slop = 0, bool isShown = true)
    {
        if (steps.Count == 1 || !HasPositions)
        {
            IEnumerable<Query> words =
                steps.Select(step => Clauses.Sum(step.Terms.Select(term => new TermQuery(TermOf(term)))));
            return Clauses.Combine([.. words.Select(word => new BooleanClause(word, Occur.MUST))], disableCoord: true);
        }

        (int Position, Term[] Terms)[] places =
            [.. steps.Select(step => (step.Position - steps[0].Position, Array.ConvertAll(step.Terms, TermOf)))];
        return !HasTermVectors ? Phrases.Create(places, slop, hasTermVectors: false)
            : isShown ? Phrases.Create(places, slop, hasTermVectors: true)
            : Phrases.CreateMulti(places, slop);
    }
}
