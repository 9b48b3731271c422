using Lucene.Net.Index;
using Lucene.Net.Search;

namespace UrduSegmenter.Lucene.Queries;

internal static class AnyMatch
{
    /// <summary>
    /// Whether a query matches any document. It stops at the first, where a search would visit them all.
    /// </summary>
    public static bool Exists(IndexSearcher searcher, Query query)
    {
        Weight weight = searcher.CreateNormalizedWeight(query);
        foreach (AtomicReaderContext segment in searcher.TopReaderContext.Leaves)
        {
            if (weight.GetScorer(segment, null) is Scorer scorer && scorer.NextDoc() != DocIdSetIterator.NO_MORE_DOCS)
            {
                return true;
            }
        }

        return false;
    }
}
