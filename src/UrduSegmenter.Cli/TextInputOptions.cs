using System.CommandLine;
using UrduSegmenter.Cli.IO;

namespace UrduSegmenter.Cli;

/// <summary>The input of a command that filters text: <c>[FILE...] [--text TEXT] [--encoding NAME]</c>, or else standard input.</summary>
internal sealed class TextInputOptions
{
    private readonly Argument<string[]> files = new("FILE") { Description = "Text files, plain or gzip. Default: standard input.", Arity = ArgumentArity.ZeroOrMore };
    private readonly Option<string> text = new("--text") { Description = "Read TEXT instead of files.", HelpName = "TEXT" };

    /// <summary>Adds the options to a command.</summary>
    public TextInputOptions(Command command)
    {
        command.Arguments.Add(files);
        command.Options.Add(text);
        command.Options.Add(Encoding);
    }

    public Option<string> Encoding { get; } = CommonOptions.Encoding();

    /// <summary>The inputs in order. Each is opened in its turn and closed when the loop moves on; a missing file is refused at once.</summary>
    public IEnumerable<InputFile> Open(ParseResult parsed, Terminal terminal)
    {
        var paths = CommonOptions.CheckPaths(parsed.GetValue(files));
        var encoding = CommonOptions.ParseEncoding(parsed.GetValue(Encoding));
        if (parsed.GetValue(text) is { } given)
        {
            return paths.Length == 0
                ? [InputFile.FromText(given)]
                : throw new UsageException($"Give files or --text, not both. If '{paths[0]}' belongs to the text, put the text in quotes.");
        }

        InputFile.CheckExist(paths);
        return OpenEach();

        IEnumerable<InputFile> OpenEach()
        {
            foreach (var path in paths.Length > 0 ? paths : ["-"])
            {
                using var input = InputFile.Open(path, terminal, encoding);
                yield return input;
            }
        }
    }
}
