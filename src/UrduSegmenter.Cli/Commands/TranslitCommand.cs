using System.CommandLine;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Cli.Records;
using UrduSegmenter.Cli.Records.Tables;
using UrduSegmenter.Transliteration;

namespace UrduSegmenter.Cli.Commands;

/// <summary><c>urduseg translit</c>: writes a line in another script for each line read.</summary>
internal static class TranslitCommand
{
    public static Command Create(Terminal terminal)
    {
        var from = ScriptOption("--from", "The input's script.");
        var to = ScriptOption(
            "--to",
            "The output's script. The directions are urdu-roman, urdu-turf and persian-dabire, both ways, "
                + "and hindi to dhvani, roman or urdu.");
        var top = CommonOptions.Count(
            "--top", "Write each line's N best candidates, separated by tabs.", 1, Transliterator.MaxCandidates);
        var method = CommonOptions.Value(
            "--method", "NAME", "Another algorithm than the default, such as tafseer from roman to urdu.");
        var keepEnglish = CommonOptions.Flag(
            "--keep-english", "Leave English words in Latin letters. Only from roman to urdu.");
        var path = CommonOptions.Output();
        var threads = CommonOptions.Threads();
        var command = new Command("translit", "Transliterate Urdu, Roman Urdu, Persian or Hindi.")
        {
            from, to, top, method, keepEnglish, path, threads,
        };
        var inputs = new TextInputOptions(command);
        var records = new RecordOptions(command);
        command.AddHelp(
            RecordOptions.RewritingHelp,
            "urduseg translit --from roman --to urdu --text \"meri kitab kahan hai\"",
            "urduseg translit --from roman --to urdu comments.csv --field text -o urdu.csv",
            "urduseg translit --from urdu --to roman film.srt -o roman.srt");
        command.SetAction(parsed =>
        {
            var options = new TransliterationOptions
            {
                Method = parsed.GetValue(method),
                KeepEnglish = parsed.GetValue(keepEnglish),
            };
            var transliterator = Choose(ParseScript(parsed, from), ParseScript(parsed, to), options);
            var fields = records.GetFields(parsed);
            var sources = inputs.OpenSources(parsed, terminal, records);
            inputs.CheckOutput(parsed, parsed.GetValue(path));
            var count = parsed.GetValue(top);
            string Change(string line) =>
                count == 1 ? transliterator.Transliterate(line) : Join(transliterator.GetCandidates(line, count));

            using var output = OutputFile.Open(parsed.GetValue(path), terminal);
            var tables = new TableOutput(parsed.GetValue(path));
            var rewriter = new Rewriter(() => Change, parsed.GetValue(threads), fields, tables)
            {
                InPlace = count == 1 || fields.Length > 0,
            };
            rewriter.Write(sources, output.Stream, terminal);
            output.Commit();
        });
        return command;
    }

    // A tab within a candidate would read as the start of the next.
    private static string Join(IEnumerable<Candidate> candidates) =>
        string.Join('\t', candidates.Select(c => c.Text.Replace('\t', ' ')));

    private static IEnumerable<string> ScriptNames => Enum.GetNames<Script>().Select(name => name.ToLowerInvariant());

    private static Option<string> ScriptOption(string name, string description) =>
        new(name) { Description = description, HelpName = string.Join('|', ScriptNames), Required = true };

    private static Script ParseScript(ParseResult parsed, Option<string> option)
    {
        var name = parsed.GetRequiredValue(option);
        return ScriptNames.Contains(name, StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<Script>(name, ignoreCase: true)
            : throw new UsageException($"{option.Name} takes one of {string.Join(", ", ScriptNames)}, not '{name}'.");
    }

    private static Transliterator Choose(Script from, Script to, TransliterationOptions options)
    {
        try
        {
            return Transliterator.CreateWith(from, to, options);
        }
        catch (NotSupportedException error)
        {
            throw new UsageException(error.Message);
        }
    }
}
