using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Search.Similarities;
using Lucene.Net.Util;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>
/// Finds a term where it is written, rather than stacked on certain other words. It reads no positions: in each
/// document it takes the others' counts from the term's own.
/// </summary>
/// <param name="term">The term.</param>
/// <param name="frequency">In how many documents to take it to be.</param>
/// <param name="stackedOn">The other words, of the same field.</param>
internal sealed class WrittenTermQuery(Term term, int frequency, string[] stackedOn) : Query
{
    private readonly Term _term = term;
    private readonly int _frequency = frequency;
    private readonly string[] _stackedOn = stackedOn;

    public override Weight CreateWeight(IndexSearcher searcher) => new WrittenWeight(this, searcher);

    public override void ExtractTerms(ISet<Term> terms) => terms.Add(_term);

    public override string ToString(string? field) =>
        $"written({(field == _term.Field ? _term.Text : _term)}){ToStringUtils.Boost(Boost)}";

    public override bool Equals(object? obj) => obj is WrittenTermQuery other
        && (_term, _frequency, Boost).Equals((other._term, other._frequency, other.Boost))
        && _stackedOn.SequenceEqual(other._stackedOn);

    public override int GetHashCode() => HashCode.Combine(_term, _frequency, Boost);

    private sealed class WrittenWeight : Weight
    {
        private readonly WrittenTermQuery _query;
        private readonly Similarity _similarity;
        private readonly Similarity.SimWeight _weight;

        public WrittenWeight(WrittenTermQuery query, IndexSearcher searcher)
        {
            (_query, _similarity) = (query, searcher.Similarity);
            _weight = _similarity.ComputeWeight(
                query.Boost,
                searcher.CollectionStatistics(query._term.Field),
                new TermStatistics(query._term.Bytes, query._frequency, totalTermFreq: -1));
        }

        public override Query Query => _query;

        public override float GetValueForNormalization() => _weight.GetValueForNormalization();

        public override void Normalize(float norm, float topLevelBoost) => _weight.Normalize(norm, topLevelBoost);

        public override Scorer? GetScorer(AtomicReaderContext context, IBits? acceptDocs)
        {
            TermsEnum? terms = context.AtomicReader.GetTerms(_query._term.Field)?.GetEnumerator();
            if (terms is null || !terms.SeekExact(_query._term.Bytes))
            {
                return null;
            }

            DocsEnum own = terms.Docs(acceptDocs, null);
            DocsEnum[] others = [.. _query._stackedOn
                .Where(word => terms.SeekExact(new BytesRef(word)))
                .Select(_ => terms.Docs(null, null))];
            return new WrittenScorer(this, own, others, _similarity.GetSimScorer(_weight, context));
        }

        public override Explanation Explain(AtomicReaderContext context, int doc)
        {
            if (GetScorer(context, context.AtomicReader.LiveDocs) is not { } scorer || scorer.Advance(doc) != doc)
            {
                return new ComplexExplanation(false, 0, $"{_query} is not in the document");
            }

            Explanation score = _similarity.GetSimScorer(_weight, context).Explain(doc, new(scorer.Freq, "termFreq"));
            var explanation = new ComplexExplanation(true, score.Value, $"weight({_query} in {doc}), result of:");
            explanation.AddDetail(score);
            return explanation;
        }
    }

    private sealed class WrittenScorer(Weight weight, DocsEnum own, DocsEnum[] others, Similarity.SimScorer scorer)
        : Scorer(weight)
    {
        private int _count;

        public override int DocID => own.DocID;

        public override int Freq => _count;

        public override float GetScore() => scorer.Score(own.DocID, _count);

        public override int NextDoc() => FindWritten(own.NextDoc());

        public override int Advance(int target) => FindWritten(own.Advance(target));

        public override long GetCost() => own.GetCost();

        private int FindWritten(int doc)
        {
            for (; doc != NO_MORE_DOCS; doc = own.NextDoc())
            {
                _count = own.Freq;
                foreach (DocsEnum other in others)
                {
                    _count -= (other.DocID < doc ? other.Advance(doc) : other.DocID) == doc ? other.Freq : 0;
                }

                if (_count > 0)
                {
                    break;
                }
            }

            return doc;
        }
    }
}
