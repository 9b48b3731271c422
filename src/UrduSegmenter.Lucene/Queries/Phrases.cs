using Lucene.Net.Index;
using Lucene.Net.Search;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>Makes phrase queries that all of Lucene's highlighters can read.</summary>
internal static class Phrases
{
    // FastVectorHighlighter compares every phrase with every other.
    private const int MostHighlighted = 32;

    /// <summary>The query for one of each place's terms, at the places' positions.</summary>
    /// <param name="places">At least two, the first at position 0, each with its likeliest term first.</param>
    /// <param name="slop">How far the words may be from their places.</param>
    /// <param name="hasTermVectors">Whether the field can be given to FastVectorHighlighter.</param>
    public static Query Create((int Position, Term[] Terms)[] places, int slop, bool hasTermVectors)
    {
        Query phrase = Array.TrueForAll(places, place => place.Terms.Length == 1)
            ? CreateSimple(places.Select(place => (place.Position, place.Terms[0])), slop)
            : CreateMulti(places, slop);
        int gaps = places[^1].Position + 1 - places.Length;
        if (!hasTermVectors || (phrase is PhraseQuery && gaps == 0))
        {
            return phrase;
        }

        // That highlighter knows neither a choice of terms nor a gap, so it is shown simple phrases with more slop.
        List<(int Rank, (int, Term)[] Words)> choices = [(0, [])];
        foreach ((int position, Term[] terms) in places)
        {
            choices = [.. choices
                .SelectMany(choice => terms.Select(
                    (term, rank) => (Rank: choice.Rank + rank, ((int, Term)[])[.. choice.Words, (position, term)])))
                .OrderBy(choice => choice.Rank)
                .Take(MostHighlighted)];
        }

        return new HighlightedAs(phrase, [.. choices.Select(choice => CreateSimple(choice.Words, slop + gaps))]);
    }

    private static PhraseQuery CreateSimple(IEnumerable<(int Position, Term Term)> words, int slop)
    {
        var phrase = new PhraseQuery { Slop = slop };
        foreach ((int position, Term term) in words)
        {
            phrase.Add(term, position);
        }

        return phrase;
    }

    /// <summary>The same query, of a kind that FastVectorHighlighter passes over.</summary>
    public static MultiPhraseQuery CreateMulti((int Position, Term[] Terms)[] places, int slop)
    {
        var phrase = new MultiPhraseQuery { Slop = slop };
        foreach ((int position, Term[] terms) in places)
        {
            phrase.Add(terms, position);
        }

        return phrase;
    }

    /// <summary>Searches as one query, and shows a highlighter that looks inside it some others as well.</summary>
    private sealed class HighlightedAs : DisjunctionMaxQuery
    {
        private readonly Query _searched;

        public HighlightedAs(Query searched, Query[] shown)
            : base([searched, .. shown], 0) => _searched = searched;

        public override Query Rewrite(IndexReader reader) => this;

        public override Weight CreateWeight(IndexSearcher searcher) =>
            ((Query)_searched.Clone()).Boosted(Boost).CreateWeight(searcher);
    }
}
