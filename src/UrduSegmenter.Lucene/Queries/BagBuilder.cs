using Lucene.Net.Search;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>
/// Builds the query for words in any order. Each slot scores once, by the best reading that covers it, so a word
/// counts the same however many tokens are stacked on it.
/// </summary>
internal static class BagBuilder
{
    // The share of a word's score that goes to its exact form rather than its stem.
    private const float ExactShare = 0.4f;

    // A joined word is rarer than its parts, and scores in each of their slots.
    private const float JoinedWeight = 0.7f;
    private const float NeighboursWeight = 0.4f;

    private const float AdjacentWeight = 0.2f;
    private const int MostAdjacentTerms = 3;

    public static Query Build(QueryWords words, (FieldExpander Index, float Boost)[] fields, bool requireAll)
    {
        ILookup<int, QueryWord> covering = words.Readings
            .SelectMany(reading => Enumerable.Range(reading.From, reading.To - reading.From),
                (reading, slot) => (reading, slot))
            .ToLookup(pair => pair.slot, pair => pair.reading);
        var clauses = new List<BooleanClause>();
        for (int start = 0, end; start < words.Slots.Count; start = end)
        {
            for (end = start + 1; end < words.Slots.Count && words.Slots[end].ContinuesWord;)
            {
                end++;
            }

            // What was typed as one word needs all its parts.
            List<BooleanClause> parts =
                [.. Enumerable.Range(start, end - start).Select(slot => ClauseOf(slot, covering[slot], fields))
                .Where(part => part.IsRequired || Clauses.CanMatch(part.Query))];
            if (parts.Count > 0)
            {
                bool required = requireAll && parts.Exists(part => part.IsRequired);
                clauses.Add(new(Clauses.Combine(parts, disableCoord: true), required ? Occur.MUST : Occur.SHOULD));
            }
        }

        Query bag = Clauses.Combine(clauses);
        Query adjacent = Clauses.Sum(
            fields.SelectMany(field => AdjacentPairs(words, field.Index).Select(pair => pair.Boosted(field.Boost))));
        return Clauses.CanMatch(adjacent)
            ? Clauses.Combine([new(bag, Occur.MUST), new(adjacent, Occur.SHOULD)], disableCoord: true)
            : bag;
    }

    private static BooleanClause ClauseOf(
        int slot, IEnumerable<QueryWord> readings, (FieldExpander Index, float Boost)[] fields)
    {
        QueryWord part = readings.First(reading => reading.From == slot && reading.Origin == Origin.Part);
        bool optional = Array.Exists(fields, field => field.Index.Expand(part).MayBeStopWord);
        return new(
            Clauses.Sum(
                fields.Select(field => Clauses.Best(readings.SelectMany(reading => QueriesOf(reading, field.Index)))
                    .Boosted(field.Boost))),
            optional ? Occur.SHOULD : Occur.MUST);
    }

    private static IEnumerable<Query> QueriesOf(QueryWord reading, FieldExpander index)
    {
        float weight = reading.Origin switch { Origin.Part => 1, Origin.Word => JoinedWeight, _ => NeighboursWeight };
        Expansion expansion = index.Expand(reading);
        return expansion.Spellings.Select(spelling => QueryOf(spelling, index))
            .Concat(expansion.Splits.Select(split => Pair(split.First, split.Second, index)))
            .Select(query => query.Boosted(weight));
    }

    private static Query QueryOf(Spelling spelling, FieldExpander index)
    {
        Query stems =
            Clauses.Best(spelling.Stems.Select(stem => new TermQuery(index.TermOf(stem), spelling.Frequency)));
        Query query = spelling.Exact is (string exact, int frequency)
            ? Clauses.Sum(
                [stems.Boosted(1 - ExactShare), new TermQuery(index.TermOf(exact), frequency).Boosted(ExactShare)])
            : stems;
        return query.Boosted(spelling.Weight);
    }

    // A small reward for words that a document has in the query's order, with only stop words between.
    private static IEnumerable<Query> AdjacentPairs(QueryWords words, FieldExpander index)
    {
        (int Slot, string[] Stems)? previous = null;
        foreach (QueryWord part in words.Readings.Where(
            reading => reading.Origin == Origin.Part && !index.Expand(reading).MayBeStopWord))
        {
            string[] stems = [.. index.Expand(part).Spellings.SelectMany(spelling => spelling.Stems)
                .Where(term => term[0] != SoundTerms.Marker).Distinct().Take(MostAdjacentTerms)];
            if (previous is (int slot, [_, ..] before) && stems.Length > 0)
            {
                yield return Pair(before, stems, index, part.From - slot).Boosted(AdjacentWeight);
            }

            previous = (part.From, stems);
        }
    }

    // Scores as the average of its terms, where Lucene would take their sum.
    private static Query Pair(string[] first, string[] second, FieldExpander index, int distance = 1) =>
        index.PhraseOf([(0, first), (distance, second)]).Boosted(1f / (first.Length + second.Length));
}
