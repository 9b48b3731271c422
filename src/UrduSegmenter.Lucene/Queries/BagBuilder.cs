using Lucene.Net.Search;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>
/// Builds the query for words in any order. Each slot scores once, by the best reading that covers it, so a word
/// counts the same however many tokens are stacked on it.
/// </summary>
internal sealed class BagBuilder(QueryWords words, IndexedField[] fields, bool requireAll)
{
    // The share of a word's score that goes to its exact form rather than its stem or lemma.
    private const float ExactShare = 0.4f;

    // A joined word is rarer than its parts, and scores in each of their slots.
    private const float JoinedWeight = 0.7f;
    private const float NeighboursWeight = 0.4f;

    private const float AdjacentWeight = 0.2f;

    // Word order also tells which of its sound-alikes a Roman word stands for.
    private const float RomanAdjacentWeight = 0.6f;
    private const int MostAdjacentTerms = 3;

    private readonly ILookup<int, QueryReading> _covering = words.Readings
        .SelectMany(
            reading => Enumerable.Range(reading.From, reading.To - reading.From).Select(slot => (slot, reading)))
        .ToLookup(pair => pair.slot, pair => pair.reading);

    private readonly bool[] _isOptional =
        [.. words.Parts.Select(part => Array.Exists(fields, index => index.Expand(part).MayBeStopWord))];

    // The clauses that decide which documents match, and the queries that only add to their scores.
    private readonly List<BooleanClause> _clauses = [];
    private readonly List<Query> _rewards = [];

    public Query Build()
    {
        bool onlyStopWords = !_isOptional.Contains(false);
        foreach ((int from, int to) in words.ListTypedWords())
        {
            if (!words.HasStopWords)
            {
                AddAllParts(from, to);
            }
            else if (onlyStopWords || _isOptional.AsSpan(from..to).Contains(false))
            {
                AddWholeWord(from, to);
            }
            else
            {
                _rewards.AddRange(Enumerable.Range(from, to - from).Select(slot => ScoreSlot(slot, isMarked: false)));
            }
        }

        _rewards.AddRange(fields.Where(index => index.HasPositions).SelectMany(ScoreAdjacentPairs));
        Query bag = Clauses.Combine(_clauses), rewards = Clauses.Sum(_rewards);
        return Clauses.CanMatch(rewards)
            ? Clauses.Combine([new(bag, Occur.MUST), new(rewards, Occur.SHOULD)], disableCoord: true)
            : bag;
    }

    private static Query ScoreSpelling(Spelling spelling, IndexedField index, bool isMarked)
    {
        Query Find(string term, int frequency, string[] stackedOn) => isMarked && stackedOn.Length == 0
            ? new TermQuery(index.TermOf(term), frequency)
            : new WrittenTermQuery(index.TermOf(term), frequency, stackedOn);

        Query query = Clauses.Best(
            spelling.Terms.Concat(spelling.Forms).Select(term => Find(term, spelling.Frequency, spelling.Rivals)));
        if (spelling.Exact is { } exact)
        {
            Query written = Find(exact.Term, exact.Frequency, [.. exact.StackedOn, .. spelling.Rivals]);
            query = Clauses.Sum([query.Boosted(1 - ExactShare), written.Boosted(ExactShare)]);
        }

        return query.Boosted(spelling.Weight);
    }

    private static IEnumerable<Query> ScoreReading(QueryReading reading, IndexedField index, bool isMarked)
    {
        float weight =
            reading.Origin switch { Origin.Part => 1, Origin.Neighbours => NeighboursWeight, _ => JoinedWeight };
        Expansion expansion = index.Expand(reading);
        IEnumerable<Split> splits = expansion.Splits.Where(split => split.StandsAlone);
        return expansion.Spellings.Select(spelling => ScoreSpelling(spelling, index, isMarked))
            .Concat(splits.Select(split => ScoreAsOne([.. split.Words.Index()], index)))
            .Select(query => query.Boosted(weight));
    }

    // A phrase that scores as the average of its terms, where Lucene would take their sum.
    private static Query ScoreAsOne((int Position, string[] Terms)[] steps, IndexedField index) =>
        index.PhraseOf(steps).Boosted(1f / steps.Sum(step => step.Terms.Length));

    // Where the index has gaps for stop words, what was typed as one word needs all its other parts.
    private void AddAllParts(int from, int to)
    {
        List<BooleanClause> parts = [.. Enumerable.Range(from, to - from)
            .Select(slot => new BooleanClause(ScoreSlot(slot), _isOptional[slot] ? Occur.SHOULD : Occur.MUST))
            .Where(part => part.IsRequired || Clauses.CanMatch(part.Query))];
        if (parts.Count > 0)
        {
            bool required = requireAll && parts.Exists(part => part.IsRequired);
            _clauses.Add(new(Clauses.Combine(parts, disableCoord: true), required ? Occur.MUST : Occur.SHOULD));
        }
    }

    // What was typed as one word matches only whole, so that it does not find its accidental pieces. They still score.
    private void AddWholeWord(int from, int to)
    {
        Occur occur = requireAll ? Occur.MUST : Occur.SHOULD;
        if (to - from == 1)
        {
            _clauses.Add(new(ScoreSlot(from), occur));
            return;
        }

        // A known word is never a stop word and something else, even where those two stand side by side.
        QueryReading? known = !words.Slots[from..to].Exists(slot => slot.IsStop)
            ? null
            : _covering[from].FirstOrDefault(
            reading => (reading.From, reading.To, reading.Origin) == (from, to, Origin.Word)
                && CoreInternals.IsInLexicon(reading.Text));
        Query whole = Clauses.Sum(fields.Select(index => known is null
            ? new PhraseBuilder(words, index, 0).BuildSpacings(from, to)
            : Clauses.Best(ScoreReading(known, index, isMarked: true))));
        _clauses.Add(new(whole.Boosted(0), occur));
        _rewards.AddRange(Enumerable.Range(from, to - from).Select(slot => ScoreSlot(slot)));
    }

    // Highlighters pass over a WrittenTermQuery, which keeps them from marking every stop word.
    private Query ScoreSlot(int slot, bool isMarked = true) => Clauses.Sum(fields.Select(index => Clauses
        .Best(_covering[slot].SelectMany(reading => ScoreReading(reading, index, isMarked)))
        .Boosted(index.Boost)));

    // A small reward for words that a document has in the query's order, with only stop words between.
    private IEnumerable<Query> ScoreAdjacentPairs(IndexedField index)
    {
        (int Slot, string[] Terms)? previous = null;
        foreach (QueryReading part in words.Parts.Where(part => !index.Expand(part).MayBeStopWord))
        {
            string[] terms = [.. index.Expand(part).Spellings.Where(spelling => spelling.Rivals.Length == 0)
                .SelectMany(spelling => spelling.Terms)
                .Where(term => !SoundTerms.IsBareKey(term))
                .Distinct()
                .Take(MostAdjacentTerms)];
            if (previous is (_, [_, ..]) before && terms.Length > 0)
            {
                float weight = words.HasStopWords && SoundAlikes.CanSpell(part.Text)
                    ? RomanAdjacentWeight
                    : AdjacentWeight;
                yield return ScoreAsOne([before, (part.From, terms)], index).Boosted(weight * index.Boost);
            }

            previous = (part.From, terms);
        }
    }
}
