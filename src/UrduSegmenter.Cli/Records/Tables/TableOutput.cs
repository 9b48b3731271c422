namespace UrduSegmenter.Cli.Records.Tables;

/// <summary>
/// The output that tables are written to. Several tables share one header, so their columns must agree.
/// </summary>
internal sealed class TableOutput(string? path)
{
    private string[]? _columns;
    private char _separator;

    /// <summary>What a workbook or a Parquet file is written as.</summary>
    public InputFormat Format => InputFormats.OfName(path ?? "") switch
    {
        InputFormat.JsonLines or InputFormat.Json => InputFormat.JsonLines,
        InputFormat.Tsv => InputFormat.Tsv,
        _ => InputFormat.Csv,
    };

    /// <summary>Starts a table. Returns whether it is the first, which alone writes its header.</summary>
    public bool Start(string[] columns, char separator, string fileName)
    {
        if (_columns is null)
        {
            (_columns, _separator) = (columns, separator);
            return true;
        }

        return separator == _separator && columns.SequenceEqual(_columns, StringComparer.OrdinalIgnoreCase)
            ? false
            : throw new InputFormatException(
                fileName, 0, "its columns or its separator differ from the first table's. Give it a run of its own.");
    }
}
