using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;
using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Search.Highlight;

namespace UrduSegmenter.Cli.Search;

/// <summary>Matched letters, as UTF-16 offsets into a fragment's text.</summary>
internal readonly record struct Highlight(int Start, int End);

/// <summary>A stretch of a document as it was written, with its highlights in order and apart.</summary>
internal sealed record Fragment(
    string Text, IReadOnlyList<Highlight> Highlights, bool CutBefore = false, bool CutAfter = false)
{
    public static Fragment Empty { get; } = new("", []);
}

/// <summary>Finds where a query matches in a text, with Lucene's highlighter, and picks the stretch to show.</summary>
internal sealed class Snippets(Analyzer analyzer, IndexSearcher searcher, Query query, CancellationToken cancellation)
{
    private const int SnippetLength = 200;

    // The characters shown before a snippet's first match.
    private const int LeadIn = 40;

    // How far a snippet's edge may move so as not to cut a word.
    private const int MaxEdgeShift = 20;

    // A document is analyzed again to be highlighted, so a long one is taken a block at a time.
    private const int BlockLength = 50_000;

    private HashSet<string>? _terms;

    /// <summary>All of a title with its matches, or the best stretch of one that is very long.</summary>
    public Fragment Whole(string text) =>
        text.Length > BlockLength ? Best(text) : Cut(text, Matches(text, 0, text.Length), 0, text.Length);

    /// <summary>The start of a text, up to a length, with all its matches.</summary>
    public Fragment Start(string text, int length)
    {
        int end = text.Length <= length ? text.Length : WordEdge(text, length, -1);
        return Cut(text, [.. Blocks(text[..end]).SelectMany(block => Matches(text, block.From, block.To))], 0, end);
    }

    /// <summary>The stretch with the most different matches, from the most promising block that has any.</summary>
    public Fragment Best(string text)
    {
        List<Match> matches = Blocks(text)
            .OrderByDescending(block => text.Length > BlockLength ? CountQueryTerms(text[block.From..block.To]) : 0)
            .Select(block => Matches(text, block.From, block.To))
            .FirstOrDefault(found => found.Count > 0, []);
        int best = Enumerable.Range(0, Math.Max(1, matches.Count)).MaxBy(first => CountDistinctTerms(matches, first));
        int start = Math.Min(matches.Count == 0 ? 0 : matches[best].Start - LeadIn, text.Length - SnippetLength);
        return Cut(text, matches, WordEdge(text, start, -1), WordEdge(text, Math.Max(start, 0) + SnippetLength, 1));
    }

    private static IEnumerable<(int From, int To)> Blocks(string text)
    {
        for (int from = 0, to; from < text.Length; from = to)
        {
            yield return (from, to = WordEdge(text, from + BlockLength, 1));
        }
    }

    // How many different terms a snippet would show if it began at this match.
    private static int CountDistinctTerms(List<Match> matches, int first) => matches.Skip(first)
        .TakeWhile(match => match.End - matches[first].Start <= SnippetLength - LeadIn)
        .DistinctBy(match => match.Term)
        .Count();

    // The nearest white space in one direction, or failing that any place between two characters.
    private static int WordEdge(string text, int at, int step)
    {
        for (int edge = at; Math.Abs(edge - at) <= MaxEdgeShift; edge += step)
        {
            if (edge <= 0 || edge >= text.Length || char.IsWhiteSpace(text[edge]))
            {
                return Math.Clamp(edge, 0, text.Length);
            }
        }

        return char.IsLowSurrogate(text[at]) ? at + step : at;
    }

    private static Fragment Cut(string text, List<Match> matches, int start, int end)
    {
        ReadOnlySpan<char> stretch = text.AsSpan(start..end);
        start = end - stretch.TrimStart().Length;
        end = start + stretch.Trim().Length;
        return new(
            text[start..end],
            [.. matches.Where(match => match.End > start && match.Start < end)
                .Select(match => new Highlight(
                    Math.Max(match.Start, start) - start, Math.Min(match.End, end) - start))],
            !text.AsSpan(..start).IsWhiteSpace(),
            !text.AsSpan(end..).IsWhiteSpace());
    }

    // Ranks blocks for highlighting. It is many times quicker than that, but ignores phrases and most wildcards.
    private int CountQueryTerms(string block)
    {
        cancellation.ThrowIfCancellationRequested();
        if (_terms is null)
        {
            var terms = new HashSet<Term>();
            searcher.Rewrite(query).ExtractTerms(terms);
            _terms = [.. terms.Select(term => term.Text)];
        }

        var found = new HashSet<string>();
        var lookup = _terms.GetAlternateLookup<ReadOnlySpan<char>>();
        using TokenStream tokens = analyzer.GetTokenStream(IndexFormat.BodyField, block);
        ICharTermAttribute token = tokens.AddAttribute<ICharTermAttribute>();
        tokens.Reset();
        while (tokens.IncrementToken())
        {
            if (lookup.TryGetValue(token.Buffer.AsSpan(0, token.Length), out string? term))
            {
                found.Add(term);
            }
        }

        return found.Count;
    }

    private List<Match> Matches(string text, int from, int to)
    {
        cancellation.ThrowIfCancellationRequested();
        List<Match> matches = [];
        if (from == to)
        {
            return matches;
        }

        using TokenStream source = analyzer.GetTokenStream(IndexFormat.BodyField, text[from..to]);
        var tokens = new CachingTokenFilter(source);
        IOffsetAttribute offsets = tokens.AddAttribute<IOffsetAttribute>();
        ICharTermAttribute term = tokens.AddAttribute<ICharTermAttribute>();
        var scorer = new QueryScorer(query, IndexFormat.BodyField);
        scorer.SetMaxDocCharsToAnalyze(int.MaxValue);
        source.Reset();
        try
        {
            scorer.Init(tokens);
        }
        catch (BooleanQuery.TooManyClausesException)
        {
            // A wildcard matches over a thousand different words here. Marks would say nothing.
            return matches;
        }

        scorer.StartFragment(null);
        tokens.Reset();
        while (tokens.IncrementToken())
        {
            if (scorer.GetTokenScore() <= 0)
            {
                continue;
            }

            if (matches is [.., Match last] && from + offsets.StartOffset < last.End)
            {
                matches[^1] = last with { End = Math.Max(last.End, from + offsets.EndOffset) };
            }
            else
            {
                matches.Add(new(from + offsets.StartOffset, from + offsets.EndOffset, term.ToString()));
            }
        }

        return matches;
    }

    private readonly record struct Match(int Start, int End, string Term);
}
