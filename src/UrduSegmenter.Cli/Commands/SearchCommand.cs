using System.CommandLine;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Cli.Search;

namespace UrduSegmenter.Cli.Commands;

internal static class SearchCommand
{
    private const int MaxHits = 1_000_000;

    public static Command Create(Terminal terminal)
    {
        var index = new IndexArgument();
        var words = new QueryArgument(
            "QUERY",
            "Words in Urdu, Roman or Devanagari; "
            + "also \"phrases\", +required, -excluded, AND, OR, prefix* and fuzzy~1.");
        var queriesPath = new Option<string>("--queries")
        {
            Description = "Records with an id and a text, each text taken as plain words.",
            HelpName = "FILE",
        };
        var top = CommonOptions.Count("--top", "The most hits for a query.", 10, MaxHits);
        Option<int> offset = OffsetOption();
        var format = CommonOptions.Choice("--format", "How to write the hits.", "text", "jsonl", "trec");
        var encoding = CommonOptions.Encoding();
        var outputPath = CommonOptions.Output();
        var command = new Command("search", "Search an index.")
        {
            index, words, queriesPath, top, offset, format, encoding, outputPath,
        };
        command.AddHelp(
            formats: "Reads --queries from JSON Lines, JSON, CSV, TSV, xlsx or Parquet. "
                + "Writes text, JSON Lines or a TREC run.",
            "urduseg search my-index 'zaroorat mand log'",
            "urduseg search my-index kitab --top 10 --offset 10",
            "urduseg search my-index --queries queries.jsonl --format trec -o run.txt");
        command.SetAction(parsed =>
        {
            (string folder, string? query) = (index.Read(parsed), words.Read(parsed));
            string? path = parsed.GetValue(queriesPath);
            if (query is null == path is null)
            {
                throw new UsageException("Give either a QUERY or --queries FILE.");
            }

            using var searcher = new Searcher(folder);
            List<TextRecord>? queries = path is null
                ? null
                : QueryFile.Read(path, terminal, CommonOptions.ParseEncoding(parsed.GetValue(encoding)));
            using var output = OutputFile.Open(parsed.GetValue(outputPath), terminal);
            var run = new Run(searcher, terminal, output.Writer)
            {
                Top = parsed.GetValue(top),
                Offset = parsed.GetValue(offset),
                Format = parsed.GetRequiredValue(format),
                ToScreen = parsed.GetValue(outputPath) is null && terminal.OutputIsScreen,
            };
            if (queries is not null)
            {
                run.AnswerAll(queries);
            }
            else
            {
                run.AnswerOne(query!);
            }

            output.Commit();
        });
        return command;
    }

    private static Option<int> OffsetOption()
    {
        var offset = new Option<int>("--offset")
        {
            Description = "Pass over the best N hits, for a later page.",
            HelpName = "N",
        };
        offset.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && !(int.TryParse(token.Value, out int number) && number >= 0))
            {
                result.AddError($"--offset takes a whole number from 0, not '{token.Value}'.");
            }
        });
        return offset;
    }

    private sealed class Run(Searcher searcher, Terminal terminal, TextWriter output)
    {
        public required int Top { get; init; }

        public required int Offset { get; init; }

        public required string Format { get; init; }

        public required bool ToScreen { get; init; }

        public void AnswerOne(string query)
        {
            int total = Answer(query, null);
            if (total == 0)
            {
                terminal.Note("no document matches.");
                if (searcher.DidYouMean(query, terminal.Cancellation) is string corrected)
                {
                    terminal.Note($"did you mean: {Printable.Of(corrected)}");
                }
            }
            else if (total <= Offset)
            {
                terminal.Note($"the offset is past the last hit: the query finds {Plurals.Of(total, "document")}.");
            }
        }

        public void AnswerAll(List<TextRecord> queries)
        {
            var progress = new ProgressBar(terminal);
            foreach ((int done, TextRecord query) in queries.Index())
            {
                if (!ToScreen && progress.IsDue)
                {
                    progress.Show((double)done / queries.Count, "searching");
                }

                if (Format == "text")
                {
                    output.WriteLine(Printable.Of($"# {query.Id}: {query.Body}"));
                }

                Answer(query.Body, query.Id);
            }
        }

        private int Answer(string query, string? queryId)
        {
            bool inColour = ToScreen && Environment.GetEnvironmentVariable("NO_COLOR") is null or "";
            (bool plainWords, bool highlight) = (queryId is not null, Format != "trec");
            SearchResults results = searcher.Search(query, Top, plainWords, highlight, Offset, terminal.Cancellation);
            foreach ((int index, SearchHit hit) in results.Hits.Index())
            {
                int rank = Offset + index + 1;
                output.WriteLine(Format switch
                {
                    "jsonl" => HitWriter.JsonLine(hit, rank, queryId),
                    "trec" => HitWriter.Trec(hit, rank, queryId),
                    _ => HitWriter.Text(hit, rank, inColour),
                });
            }

            return results.TotalHits;
        }
    }
}
