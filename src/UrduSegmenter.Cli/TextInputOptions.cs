using System.CommandLine;
using UrduSegmenter.Cli.IO;

namespace UrduSegmenter.Cli;

/// <summary>The input of a command that filters text: files, <c>--text</c>, or else standard input.</summary>
internal sealed class TextInputOptions
{
    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "Text files, plain or gzip. Default: standard input.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string> _text = CommonOptions.Value("--text", "TEXT", "Read TEXT instead of files.");

    /// <summary>Adds the options to a command.</summary>
    public TextInputOptions(Command command)
    {
        command.Arguments.Add(_files);
        command.Options.Add(_text);
        command.Options.Add(Encoding);
    }

    public Option<string> Encoding { get; } = CommonOptions.Encoding();

    /// <summary>The inputs in order, each open only during its turn. A missing file is refused at once.</summary>
    public IEnumerable<InputFile> Open(ParseResult parsed, Terminal terminal)
    {
        var paths = CommonOptions.CheckPaths(parsed.GetValue(_files));
        var encoding = CommonOptions.ParseEncoding(parsed.GetValue(Encoding));
        if (parsed.GetValue(_text) is { } given)
        {
            return paths.Length == 0
                ? [InputFile.FromText(given)]
                : throw new UsageException(
                    $"Give files or --text, not both. If '{paths[0]}' belongs to the text, put the text in quotes.");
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
