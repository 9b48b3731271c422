using System.CommandLine;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Cli.Search;

namespace UrduSegmenter.Cli.Commands;

internal static class SearchCommand
{
    private const int MostHits = 1_000_000;

    public static Command Create(Terminal terminal)
    {
        var index = new IndexArgument("A folder that 'urduseg index' made.");
        var words = new Argument<string[]>("QUERY")
        {
            Description = "Words in Urdu, Roman or Devanagari; "
                + "also \"phrases\", +required, -excluded, AND, OR, prefix* and fuzzy~1.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var queriesPath = new Option<string>("--queries")
        {
            Description = "JSON Lines with _id and text, each text taken as plain words.",
            HelpName = "FILE",
        };
        var top = CommonOptions.Count("--top", "The most hits for a query.", 10, MostHits);
        var format = CommonOptions.Choice("--format", "How to write the hits.", "text", "jsonl", "trec");
        var encoding = CommonOptions.Encoding();
        var outputPath = CommonOptions.Output();
        var command = new Command("search", "Search an index.")
        {
            index, words, queriesPath, top, format, encoding, outputPath,
        };
        command.SetAction(parsed =>
        {
            string folder = index.Read(parsed);
            string? query = QueryOf(parsed.GetValue(words));
            string? path = parsed.GetValue(queriesPath);
            if (query is null == path is null)
            {
                throw new UsageException("Give either a QUERY or --queries FILE.");
            }

            using var searcher = new Searcher(folder);
            using var queries = path is null
                ? null
                : InputFile.Open(path, terminal, CommonOptions.ParseEncoding(parsed.GetValue(encoding)));
            using var output = OutputFile.Open(parsed.GetValue(outputPath), terminal);
            bool toScreen = parsed.GetValue(outputPath) is null && terminal.OutputIsScreen;
            var run = new Run(searcher, parsed.GetValue(top), parsed.GetRequiredValue(format), output.Writer, toScreen);
            if (queries is not null)
            {
                run.AnswerAll(JsonRecords.ReadQueries(queries), terminal);
            }
            else if (run.Answer(query!, null) == 0)
            {
                terminal.Note("no document matches.");
            }

            output.Commit();
        });
        return command;
    }

    private static string? QueryOf(string[]? words)
    {
        if (words is null or [])
        {
            return null;
        }

        return Array.Find(words, LooksLikeOption) is string option
            ? throw new UsageException($"Unrecognized option '{option}'.")
            : string.Join(' ', words);
    }

    // One dash excludes a word from a query; two begin an option.
    private static bool LooksLikeOption(string word) =>
        word is ['-', '-', >= 'a' and <= 'z', ..] && !word.Contains(' ', StringComparison.Ordinal);

    private sealed record Run(Searcher Searcher, int Top, string Format, TextWriter Output, bool ToScreen)
    {
        public void AnswerAll(List<TextRecord> queries, Terminal terminal)
        {
            var progress = new ProgressBar(terminal);
            foreach ((int done, TextRecord query) in queries.Index())
            {
                terminal.Cancellation.ThrowIfCancellationRequested();
                if (!ToScreen && progress.IsDue)
                {
                    progress.Show((double)done / queries.Count, "searching");
                }

                if (Format == "text")
                {
                    Output.WriteLine(Printable.Of($"# {query.Id}: {query.Body}"));
                }

                Answer(query.Body, query.Id);
            }
        }

        public int Answer(string query, string? queryId)
        {
            bool inColour = ToScreen && Environment.GetEnvironmentVariable("NO_COLOR") is null or "";
            SearchResults results = Searcher.Search(
                query, Top, plainWords: queryId is not null, highlight: Format != "trec");
            foreach ((int index, SearchHit hit) in results.Hits.Index())
            {
                Output.WriteLine(Format switch
                {
                    "jsonl" => HitWriter.JsonLine(hit, index + 1, queryId),
                    "trec" => HitWriter.Trec(hit, index + 1, queryId),
                    _ => HitWriter.Text(hit, index + 1, inColour),
                });
            }

            return results.TotalHits;
        }
    }
}
