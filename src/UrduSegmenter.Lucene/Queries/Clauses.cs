using Lucene.Net.Search;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>Combines queries that were made for the purpose: their boosts are changed in place.</summary>
internal static class Clauses
{
    private const int WaysToOccur = 3;

    public static Query Boosted(this Query query, float boost)
    {
        query.Boost *= boost;
        return query;
    }

    /// <summary>Matches any of the queries, and scores as the best of them.</summary>
    public static Query Best(IEnumerable<Query> queries) => queries.Where(CanMatch).ToList() switch
    {
        [] => new BooleanQuery(),
        [Query only] => only,
        var several => new DisjunctionMaxQuery(several, 0),
    };

    /// <summary>Matches any of the queries, and adds up their scores.</summary>
    public static Query Sum(IEnumerable<Query> queries) => Combine(
        [.. queries.Where(CanMatch).Select(query => new BooleanClause(query, Occur.SHOULD))], disableCoord: true);

    /// <summary>A Boolean query of any number of clauses. Those beyond Lucene's limit are nested.</summary>
    public static Query Combine(List<BooleanClause> clauses, bool disableCoord = false)
    {
        if (clauses is [{ IsProhibited: false } only])
        {
            return only.Query;
        }

        // Nesting leaves a clause for each way to occur, so it cannot meet a limit below their number.
        int limit = Math.Max(BooleanQuery.MaxClauseCount, WaysToOccur);
        while (clauses.Count > limit)
        {
            clauses = [.. clauses.GroupBy(clause => clause.Occur).SelectMany(alike => alike.Chunk(limit)).Select(Nest)];
        }

        var query = new BooleanQuery(disableCoord);
        clauses.ForEach(query.Add);
        return query;
    }

    public static bool CanMatch(Query query) => query is not BooleanQuery { Clauses.Count: 0 };

    private static BooleanClause Nest(BooleanClause[] alike)
    {
        Occur inner = alike[0].IsRequired ? Occur.MUST : Occur.SHOULD;
        Query nested = Combine([.. alike.Select(clause => new BooleanClause(clause.Query, inner))], disableCoord: true);
        return new(nested, alike[0].Occur);
    }
}
