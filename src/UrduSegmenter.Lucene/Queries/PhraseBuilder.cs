using Lucene.Net.Search;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>
/// Builds the query for a phrase. Lucene 4.8 ignores position length, so each way to space the phrase becomes a
/// phrase query of its own. Only spacings that the index has are tried, which leaves few.
/// </summary>
internal sealed class PhraseBuilder(QueryWords words, IndexedField index, int slop)
{
    private const int MostPaths = 32;

    // What each word that is written as in the query adds to a phrase's score.
    private const float WrittenWeight = 0.2f;

    public Query Build()
    {
        Query spacings = BuildSpacings(0, words.Slots.Count);
        if (!Clauses.CanMatch(spacings))
        {
            return spacings;
        }

        // A lemma's term is stacked on its other forms, so the phrase as spelled finds those too.
        Query phrase = Clauses.Sum([spacings, BuildAsSpelled(0, words.Slots.Count)]);
        Query written = Clauses.Sum(words.Parts.SelectMany(part => index.Expand(part).Spellings
            .Select(spelling => spelling.Exact)
            .Where(exact => exact is { StackedOn: [_, ..] } && exact.Term == part.Text)
            .Select(exact => new WrittenTermQuery(index.TermOf(exact!.Term), exact.Frequency, exact.StackedOn))));
        return Clauses.CanMatch(written)
            ? Clauses.Combine([new(phrase, Occur.MUST), new(written.Boosted(WrittenWeight), Occur.SHOULD)], true)
            : phrase;
    }

    /// <summary>
    /// The query for the slots from one index up to another, in any spacing, spelling and inflection.
    /// </summary>
    public Query BuildSpacings(int from, int to)
    {
        var paths = new List<Path>?[to - from + 1];
        paths[0] = [new(null, [], 0, 0)];
        int mostPaths = Math.Clamp(MostPaths * MostPaths / (to - from), 2, MostPaths);
        QueryReading[] readings = [.. words.Readings.Where(reading => reading.From >= from && reading.To <= to)];
        foreach (IGrouping<int, QueryReading> starting in readings.GroupBy(reading => reading.From).OrderBy(g => g.Key))
        {
            foreach (Path path in Closest(paths[starting.Key - from], mostPaths))
            {
                foreach (QueryReading reading in starting)
                {
                    (paths[reading.To - from] ??= []).AddRange(Extend(path, reading));
                }
            }
        }

        Query spacings = Clauses.Best(Closest(paths[^1], mostPaths).Select(path => Score(path.Steps())));
        Query rivals = Clauses.Sum(readings.SelectMany(reading => index.Expand(reading).Spellings)
            .SelectMany(spelling => spelling.Rivals)
            .Distinct()
            .Select(rival => new TermQuery(index.TermOf(rival))));

        // A document with another English word of the same sound must have the phrase as it was typed.
        return Clauses.CanMatch(spacings) && Clauses.CanMatch(rivals)
            ? Clauses.Best(
                [Clauses.Combine([new(spacings, Occur.MUST), new(rivals, Occur.MUST_NOT)]), BuildAsSpelled(from, to)])
            : spacings;
    }

    private static IEnumerable<Path> Closest(List<Path>? paths, int count) =>
        (paths ?? []).OrderBy(path => path.Changes).Take(count);

    private IEnumerable<Path> Extend(Path path, QueryReading reading)
    {
        Expansion expansion = index.Expand(reading);
        int changes = reading.Origin == Origin.Part ? 0 : 1;
        if (expansion.MayBeStopWord && reading.Origin == Origin.Part && !words.HasStopWords)
        {
            // A gap takes any word. The spellings are still needed where the phrase has nothing else.
            yield return path.Then([], 0);
            changes = 1;
        }

        string[] terms = [.. expansion.Spellings.SelectMany(spelling => spelling.PhraseTerms).Distinct()];
        if (terms.Length > 0)
        {
            yield return path.Then(terms, changes);
        }

        foreach (Split split in expansion.Splits)
        {
            yield return split.Words[1..]
                .Aggregate(path.Then(split.Words[0], changes + 1), (p, next) => p.Then(next, 0));
        }
    }

    // The searcher's own spelling, so that it outranks inflections and sound-alikes.
    private Query BuildAsSpelled(int from, int to)
    {
        IEnumerable<QueryReading> parts = words.Parts.Where(part => part.From >= from && part.To <= to)
            .Where(part => words.HasStopWords || !words.Slots[part.From].IsStop);
        return Score([.. parts.Select(part => (part.From, new[] { index.ExactTermOf(part.Text) }))], isShown: false);
    }

    // Lucene scores a phrase by the sum of all its terms' rarities, however many share a position.
    private Query Score(List<(int Position, string[] Terms)> steps, bool isShown = true) => steps.Count == 0
        ? new BooleanQuery()
        : index.PhraseOf(steps, slop, isShown).Boosted((float)steps.Count / steps.Sum(step => step.Terms.Length));

    /// <summary>A way to space the start of the phrase, as a list that grows at its end. A gap has no terms.</summary>
    private sealed class Path(Path? before, string[] terms, int length, int changes)
    {
        private readonly Path? _before = before;
        private readonly string[] _terms = terms;
        private readonly int _length = length;

        /// <summary>In how many places it differs from the query's own parts.</summary>
        public int Changes { get; } = changes;

        public Path Then(string[] next, int moreChanges) => new(this, next, _length + 1, Changes + moreChanges);

        public List<(int Position, string[] Terms)> Steps()
        {
            var steps = new List<(int, string[])>();
            for (Path? path = this; path is not null; path = path._before)
            {
                if (path._terms.Length > 0)
                {
                    steps.Add((path._length, path._terms));
                }
            }

            steps.Reverse();
            return steps;
        }
    }
}
