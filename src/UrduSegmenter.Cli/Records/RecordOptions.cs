using System.CommandLine;

namespace UrduSegmenter.Cli.Records;

/// <summary>The options that say where in a file its text is: <c>--input-format</c> and <c>--field</c>.</summary>
internal sealed class RecordOptions
{
    /// <summary>What a command's help says of the formats that it rewrites.</summary>
    public const string RewritingHelp = """
        Reads, by the file's name or --input-format, plain or gzip:
          text, docx                     every line or paragraph
          csv, tsv, jsonl, json          only each --field changes; the rest is copied
          xlsx, parquet                  the same, written as CSV, or as JSON Lines with -o NAME.jsonl
          html, xml, markdown, srt, vtt  only the running text changes
        """;

    private readonly Option<string> _format = CommonOptions.OptionalChoice(
        "--input-format",
        $"The input's format: {string.Join(", ", InputFormats.Names)}. Default: by the file's name.",
        InputFormats.Names);

    private readonly Option<string[]> _fields = new("--field")
    {
        Description = "A column or key that holds text. May be repeated.",
        HelpName = "NAME",
    };

    /// <summary>Adds the options to a command.</summary>
    public RecordOptions(Command command)
    {
        command.Options.Add(_format);
        command.Options.Add(_fields);
    }

    /// <summary>Null leaves the format to each file's name.</summary>
    public InputFormat? GetFormat(ParseResult parsed) =>
        parsed.GetValue(_format) is { } name ? (InputFormat)Array.IndexOf(InputFormats.Names, name) : null;

    public string[] GetFields(ParseResult parsed)
    {
        // Asking for the value of an absent list would build an empty one by reflection, at every start.
        if (parsed.GetResult(_fields) is null)
        {
            return [];
        }

        var fields = parsed.GetRequiredValue(_fields);
        return Array.Exists(fields, string.IsNullOrWhiteSpace) ? throw new UsageException("--field needs a name.")
            : GetFormat(parsed) == InputFormat.Text ? throw new UsageException("Plain text has no --field.")
            : fields;
    }
}
