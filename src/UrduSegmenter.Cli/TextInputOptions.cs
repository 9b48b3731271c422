using System.CommandLine;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Cli.Records;

namespace UrduSegmenter.Cli;

/// <summary>The input of a command that filters text: files, <c>--text</c>, or else standard input.</summary>
internal sealed class TextInputOptions
{
    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "Files, plain or gzip. Default: standard input.",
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

    /// <summary>Whether any input is markup, by its name or by <c>--input-format</c>.</summary>
    public bool HasMarkup(ParseResult parsed, RecordOptions records) => records.GetFormat(parsed) is { } format
        ? format.IsMarkup()
        : Array.Exists(parsed.GetValue(_files) ?? [], path => InputFormats.OfName(path)?.IsMarkup() == true);

    /// <summary>Refuses to write text over an input that is a document or a workbook, which would be lost.</summary>
    public void CheckOutput(ParseResult parsed, string? output)
    {
        if (output is not null && InputFormats.OfName(output) is { } format && format.IsBinary()
            && Array.Exists(parsed.GetValue(_files) ?? [], path => InputFormats.OfName(path) == format))
        {
            throw new UsageException(
                $"The tool cannot write {format.Describe()}. Give -o a name that ends in .txt, .csv or .jsonl.");
        }
    }

    /// <summary>The inputs in order, each open only during its turn. A missing file is refused at once.</summary>
    public IEnumerable<InputSource> OpenSources(ParseResult parsed, Terminal terminal, RecordOptions records)
    {
        var format = records.GetFormat(parsed);
        var paths = CommonOptions.CheckPaths(parsed.GetValue(_files));
        var encoding = CommonOptions.ParseEncoding(parsed.GetValue(Encoding));
        if (parsed.GetValue(_text) is { } given)
        {
            return paths.Length == 0
                ? [new InputSource(InputFile.FromText(given), format, terminal.Note)]
                : throw new UsageException(
                    $"Give files or --text, not both. If '{paths[0]}' belongs to the text, put the text in quotes.");
        }

        InputFile.CheckExist(paths);
        return OpenEach();

        IEnumerable<InputSource> OpenEach()
        {
            foreach (var path in paths.Length > 0 ? paths : ["-"])
            {
                using var input = InputSource.Open(path, terminal, encoding, format);
                yield return input;
            }
        }
    }
}
