using Lucene.Net.Search;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>
/// Builds the query for a phrase. Lucene 4.8 ignores position length, so each way to space the phrase becomes a
/// phrase query of its own. Only spacings that the index has are tried, which leaves few.
/// </summary>
internal static class PhraseBuilder
{
    private const int MostPaths = 32;

    public static Query Build(QueryWords words, FieldExpander index, int slop)
    {
        var paths = new List<Path>[words.Slots.Count + 1];
        paths[0] = [new(null, [], 0, 0)];
        int mostPaths = Math.Clamp(MostPaths * MostPaths / words.Slots.Count, 2, MostPaths);
        foreach (IGrouping<int, QueryWord> readings in words.Readings.GroupBy(reading => reading.From)
            .OrderBy(group => group.Key))
        {
            foreach (Path path in Closest(paths[readings.Key], mostPaths))
            {
                foreach (QueryWord reading in readings)
                {
                    (paths[reading.To] ??= []).AddRange(Extend(path, reading, index));
                }
            }
        }

        Query spacings = Clauses.Best(Closest(paths[^1], mostPaths).Select(path => QueryOf(path.Steps(), index, slop)));
        return Clauses.CanMatch(spacings) ? Clauses.Sum([spacings, AsSpelled(words, index, slop)]) : spacings;
    }

    private static IEnumerable<Path> Closest(List<Path>? paths, int count) =>
        (paths ?? []).OrderBy(path => path.Changes).Take(count);

    private static IEnumerable<Path> Extend(Path path, QueryWord reading, FieldExpander index)
    {
        Expansion expansion = index.Expand(reading);
        int changes = reading.Origin == Origin.Part ? 0 : 1;
        if (expansion.MayBeStopWord && reading.Origin == Origin.Part)
        {
            // A gap takes any word. The spellings are still needed where the phrase has nothing else.
            yield return path.Then([], 0);
            changes = 1;
        }

        if (expansion.Spellings.Count > 0)
        {
            yield return path.Then([.. expansion.Spellings.SelectMany(spelling => spelling.Stems).Distinct()], changes);
        }

        foreach (Split split in expansion.Splits)
        {
            yield return path.Then(split.First, changes).Then(split.Second, 1);
        }
    }

    // The searcher's own spelling, so that it outranks inflections and sound-alikes.
    private static Query AsSpelled(QueryWords words, FieldExpander index, int slop) => QueryOf(
        [.. words.Readings.Where(reading => reading.Origin == Origin.Part && !words.Slots[reading.From].IsStop)
            .Select(part => (part.From, new[] { index.ExactTermOf(part.Text) }))],
        index,
        slop);

    // Lucene scores a phrase by the sum of all its terms' rarities, however many share a position.
    private static Query QueryOf(List<(int Position, string[] Terms)> steps, FieldExpander index, int slop) =>
        steps.Count == 0
            ? new BooleanQuery()
            : index.PhraseOf(steps, slop).Boosted((float)steps.Count / steps.Sum(step => step.Terms.Length));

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
