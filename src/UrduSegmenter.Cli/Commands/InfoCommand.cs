using System.CommandLine;
using System.Text.Json.Nodes;
using Lucene.Net.Index;
using Lucene.Net.Store;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Cli.Search;

namespace UrduSegmenter.Cli.Commands;

internal static class InfoCommand
{
    public static Command Create(Terminal terminal)
    {
        var index = new IndexArgument();
        var json = new Option<bool>("--json") { Description = "Write one JSON object." };
        var outputPath = CommonOptions.Output();
        var command = new Command("info", "Show what an index holds and how it was built.") { index, json, outputPath };
        command.AddHelp(formats: "Writes a line for each fact, or JSON.", "urduseg info my-index");
        command.SetAction(parsed =>
        {
            string folder = IndexFolder.CheckExists(index.Read(parsed));
            using var directory = FSDirectory.Open(folder);
            (DirectoryReader reader, IndexFormat format) = IndexFolder.OpenCommit(directory, folder);
            using (reader)
            {
                using var output = OutputFile.Open(parsed.GetValue(outputPath), terminal);
                Write(ListFacts(reader, format, folder), parsed.GetValue(json), output.Writer);
                output.Commit();
            }

            if (format.TermRules < TermRulesOption.Newest)
            {
                string newest = TermRulesOption.NameOf(TermRulesOption.Newest);
                terminal.Note($"'urduseg upgrade' moves this index to the term rules {newest}.");
            }
        });
        return command;
    }

    private static (string Key, string Label, JsonNode Value)[] ListFacts(
        DirectoryReader reader, IndexFormat format, string folder)
    {
        int files = IndexFields.ValuesOf(reader, IndexFields.Source).Count(source => source.Value != "-");
        int entries = format.UserDictionary.Split('\n').Count(line => line is not ([] or ['#', ..]));
        return
        [
            ("documents", "documents", reader.NumDocs),
            ("files", "source files", files),
            ("termRules", "term rules", TermRulesOption.NameOf(format.TermRules)),
            ("model", "model", format.Model.Length > 0 ? format.Model : "default"),
            ("userDictionary", "user dictionary entries", entries),
            ("format", "index format", format.Version),
            ("bytes", "bytes on disk", new DirectoryInfo(folder).EnumerateFiles().Sum(file => file.Length)),
        ];
    }

    private static void Write((string Key, string Label, JsonNode Value)[] facts, bool asJson, TextWriter output)
    {
        if (asJson)
        {
            var json = new JsonObject(facts.Select(fact => KeyValuePair.Create(fact.Key, (JsonNode?)fact.Value)));
            output.WriteLine(json.ToJsonString());
            return;
        }

        foreach ((_, string label, JsonNode value) in facts)
        {
            output.WriteLine($"{label}: {value}");
        }
    }
}
