namespace UrduSegmenter.Cli.Records;

/// <summary>The kinds of file that hold text, in the order of <see cref="InputFormats.Names"/>.</summary>
internal enum InputFormat
{
    Text,
    Csv,
    Tsv,
    JsonLines,
    Json,
    Xlsx,
    Parquet,
    Html,
    Xml,
    Markdown,
    Srt,
    Vtt,
    Docx,
}

/// <summary>The formats' names, and what kind of thing each one is.</summary>
internal static class InputFormats
{
    /// <summary>What <c>--input-format</c> takes.</summary>
    public static string[] Names =>
        ["text", "csv", "tsv", "jsonl", "json", "xlsx", "parquet", "html", "xml", "markdown", "srt", "vtt", "docx"];

    /// <summary>The format that a file's name shows, under any ".gz". Null if it shows none.</summary>
    public static InputFormat? OfName(string path)
    {
        var unpacked = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path;
        return Path.GetExtension(unpacked).ToLowerInvariant() switch
        {
            ".txt" or ".text" => InputFormat.Text,
            ".csv" => InputFormat.Csv,
            ".tsv" or ".tab" => InputFormat.Tsv,
            ".jsonl" or ".ndjson" => InputFormat.JsonLines,
            ".json" => InputFormat.Json,
            ".xlsx" or ".xlsm" => InputFormat.Xlsx,
            ".parquet" => InputFormat.Parquet,
            ".html" or ".htm" or ".xhtml" => InputFormat.Html,
            ".xml" => InputFormat.Xml,
            ".md" or ".markdown" => InputFormat.Markdown,
            ".srt" => InputFormat.Srt,
            ".vtt" => InputFormat.Vtt,
            ".docx" => InputFormat.Docx,
            _ => null,
        };
    }

    /// <summary>Whether a file is rows or records, with named fields.</summary>
    public static bool HasFields(this InputFormat format) => format is >= InputFormat.Csv and <= InputFormat.Parquet;

    /// <summary>Whether a file is running text between tags, timings or other marks.</summary>
    public static bool IsMarkup(this InputFormat format) => format is >= InputFormat.Html and <= InputFormat.Vtt;

    public static bool IsBinary(this InputFormat format) =>
        format is InputFormat.Xlsx or InputFormat.Parquet or InputFormat.Docx;

    /// <summary>What messages call the format.</summary>
    public static string Describe(this InputFormat format) => format switch
    {
        InputFormat.Text => "plain text",
        InputFormat.JsonLines => "JSON Lines",
        InputFormat.Xlsx => "an Excel workbook",
        InputFormat.Docx => "a Word document",
        InputFormat.Parquet => "Parquet",
        InputFormat.Markdown => "Markdown",
        _ => Names[(int)format].ToUpperInvariant(),
    };
}
