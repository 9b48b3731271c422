using System.CommandLine;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Cli.Search;
using UrduSegmenter.Lucene;

namespace UrduSegmenter.Cli.Commands;

internal static class SuggestCommand
{
    private const int MaxSuggestions = 100;

    public static Command Create(Terminal terminal)
    {
        var index = new IndexArgument();
        var words = new QueryArgument(
            "TEXT", "What has been typed, in Urdu, Roman or Devanagari. Default: each line of standard input.");
        var top = CommonOptions.Count("--top", "The most suggestions for a text.", 10, MaxSuggestions);
        var correctionsOnly = new Option<bool>("--corrections")
        {
            Description = "Take the text as finished: correct it, and complete nothing.",
        };
        var encoding = CommonOptions.Encoding();
        var outputPath = CommonOptions.Output();
        var command = new Command("suggest", "Complete and correct a query with the words of an index.")
        {
            index, words, top, correctionsOnly, encoding, outputPath,
        };
        command.AddHelp(
            formats: "Writes a suggestion a line, best first. For each line of standard input, it writes one line "
                + "with tabs between the suggestions.",
            "urduseg suggest my-index pakis",
            "urduseg suggest my-index --corrections --top 1 < queries.txt");
        command.SetAction(parsed =>
        {
            (string folder, string? text) = (index.Read(parsed), words.Read(parsed));
            using var searcher = new Searcher(folder);
            using var output = OutputFile.Open(parsed.GetValue(outputPath), terminal);
            IEnumerable<string> Suggest(string typed) => (parsed.GetValue(correctionsOnly)
                ? searcher.Correct(typed, parsed.GetValue(top), terminal.Cancellation)
                : searcher.Suggest(typed, parsed.GetValue(top), terminal.Cancellation)).Select(Printable.Of);

            IEnumerable<string> lines = text is not null
                ? Suggest(text)
                : InputFile.ReadLines(
                        "-",
                        terminal,
                        CommonOptions.ParseEncoding(parsed.GetValue(encoding)),
                        UrduQueryParser.MaxQueryLength)
                    .Select(line => string.Join('\t', Suggest(line)));
            foreach (string line in lines)
            {
                output.Writer.WriteLine(line);
            }

            output.Commit();
        });
        return command;
    }
}
