using Lucene.Net.Search;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>How some words of a query are to be looked for.</summary>
/// <param name="Mode">Which of them a document needs.</param>
/// <param name="Slop">How far a phrase's words may be from their places.</param>
internal readonly record struct WordsRequest(WordsMode Mode, int Slop = 0)
{
    /// <summary>The documents that match are to be left out.</summary>
    public bool IsExcluded { get; init; }

    /// <summary>A sign or quotation marks ask for these very words, even if they are stop words.</summary>
    public bool IsExplicit { get; init; }

    /// <summary>The query has other words, so stop words alone are not worth a clause.</summary>
    public bool HasCompany { get; init; }
}

/// <summary>Makes the word queries of one parsed query, for fields that may have different analyzers.</summary>
internal sealed class WordsQueryFactory(CancellationToken cancellation)
{
    private readonly WorkBudget _budget = new();

    /// <summary>The query for plain words, or null where they give nothing to search for.</summary>
    public Query? Create(SearchField[] fields, string text, WordsRequest request)
    {
        SearchField[][] groups = [.. fields.GroupBy(field => field.Rules).Select(group => group.ToArray())];
        Query? whole = Sum(groups.Select(group => CreateForGroup(group, text, request)));
        string[] typed = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (whole is null || request.Mode == WordsMode.Phrase || typed.Length < 2)
        {
            return whole;
        }

        request = request with { HasCompany = true, IsExplicit = false };
        if (request.Mode == WordsMode.Any)
        {
            // A field of keywords takes the whole text for one term. Each word alone may be one of its values too.
            IEnumerable<SearchField[]> keywords = groups.Where(group => group[0].Rules is PlainQueryRules rules
                && rules.Read(text, _budget, request.IsExcluded).Slots is [Slot only]
                && only.Text.Any(char.IsWhiteSpace));
            return Sum(
                [whole, .. keywords.SelectMany(group => typed.Select(word => CreateForGroup(group, word, request)))]);
        }

        // All the words are needed, but each may be in another analyzer's field.
        return groups.Length == 1 ? whole : Clauses.Best([whole, RequireEach(groups, typed, request)]);
    }

    private static Query? Sum(IEnumerable<Query?> queries) =>
        queries.OfType<Query>().ToList() is [_, ..] present ? Clauses.Sum(present) : null;

    // A word that any of the analyzers drops is optional.
    private Query RequireEach(SearchField[][] groups, string[] typed, WordsRequest request) => Clauses.Combine([.. typed
        .Select(word => Array.ConvertAll(groups, group => CreateForGroup(group, word, request)))
        .Select(queries => Sum(queries) is { } word
            ? new BooleanClause(word, queries.Contains(null) ? Occur.SHOULD : Occur.MUST)
            : null)
        .OfType<BooleanClause>()]);

    private WordsQuery? CreateForGroup(SearchField[] group, string text, WordsRequest request)
    {
        cancellation.ThrowIfCancellationRequested();
        QueryWords words = group[0].Rules.Read(text, _budget, request.IsExcluded);

        // Stop words that are not indexed can demand nothing, though a document may hold one in capitals or joined.
        bool asksNothing = words.Slots.TrueForAll(slot => slot.IsStop) && !(words.HasStopWords && request.IsExplicit);
        if (words.Slots.Count == 0 || (asksNothing && request.HasCompany))
        {
            return null;
        }

        WordsMode mode = asksNothing && !words.HasStopWords ? WordsMode.Any : request.Mode;
        return new(group, words, mode, request.Slop, cancellation);
    }
}
