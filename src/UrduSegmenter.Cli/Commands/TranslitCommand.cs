using System.CommandLine;
using UrduSegmenter.Cli.IO;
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
        var path = CommonOptions.Output();
        var command = new Command("translit", "Transliterate Urdu, Roman Urdu, Persian or Hindi.")
        {
            from, to, top, method, path,
        };
        var inputs = new TextInputOptions(command);
        command.SetAction(parsed =>
        {
            var transliterator = Choose(ParseScript(parsed, from), ParseScript(parsed, to), parsed.GetValue(method));
            var files = inputs.Open(parsed, terminal);
            var count = parsed.GetValue(top);
            using var output = OutputFile.Open(parsed.GetValue(path), terminal);
            foreach (var input in files)
            {
                while (input.ReadLine() is { } line)
                {
                    output.Writer.WriteLine(count == 1
                        ? transliterator.Transliterate(line)
                        : Join(transliterator.GetCandidates(line, count)));

                    // A person or a program may be waiting for this line before sending the next.
                    if (input.FractionRead is null && parsed.GetValue(path) is null)
                    {
                        output.Writer.Flush();
                    }
                }
            }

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

    private static Transliterator Choose(Script from, Script to, string? method)
    {
        try
        {
            return Transliterator.Create(from, to, method);
        }
        catch (NotSupportedException error)
        {
            throw new UsageException(error.Message);
        }
    }
}
