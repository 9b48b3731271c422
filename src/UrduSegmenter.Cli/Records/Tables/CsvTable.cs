using UrduSegmenter.Cli.IO;

namespace UrduSegmenter.Cli.Records.Tables;

/// <summary>A CSV or TSV file. Its first rows show its separator and its header.</summary>
internal sealed class CsvTable
{
    private const int SampleLength = 1 << 16;

    // Stands in for the separator of a table with one column, whose commas are text.
    private const char NoSeparator = '\uFFFF';

    private readonly InputFile _input;
    private readonly InputFormat _format;
    private readonly string[] _expected;
    private readonly Action<string> _note;
    private readonly TableHeader _header;
    private readonly char _separator;
    private readonly bool _isPadded;

    public CsvTable(InputFile input, InputFormat format, string[] expected, Action<string> note)
    {
        (_input, _format, _expected, _note) = (input, format, expected, note);
        var sample = input.PeekBlock(SampleLength).ToString();
        (_separator, _header, _) = (format == InputFormat.Tsv ? "\t,;|" : ",;\t|")
            .Select(separator => Try(sample, separator))
            .MaxBy(trial => (trial.Header.Matches, trial.EvenRows));
        _isPadded = _header.Names.Length > 1 && CsvRows.IsPadded(sample, _separator);
    }

    public IEnumerable<Record> ReadRecords()
    {
        long number = 0;
        return ReadRows().Skip(_header.FirstDataRow).Where(row => !TableHeader.IsEmpty(row.Values)).Select(
            row => new FlatRecord(new RecordPlace(_input.Name, ++number, row.Line), _header.Names, row.Values));
    }

    public IEnumerable<FileFragment> ReadFragments(TableOutput output)
    {
        if (_header.Names.Length == 0)
        {
            yield break;
        }

        var selected = TableHeader.Select(_header.Names, _expected, _input.Name);
        var isFirstTable = output.Start(_header.Names, _separator, _input.Name);
        var separator = new FileFragment(_separator.ToString());
        long rows = 0;
        foreach (var row in ReadRows())
        {
            var isData = rows++ >= _header.FirstDataRow;
            if (!isData && !isFirstTable)
            {
                continue;
            }

            for (var i = 0; i < row.Values.Length; i++)
            {
                var (source, value) = (row.Sources[i], row.Values[i]);
                yield return isData && i < selected.Length && selected[i]
                    ? new FileFragment(source, value, changed => CsvText.Replace(source, value, changed, _separator))
                    : new FileFragment(source);
                yield return i + 1 < row.Values.Length ? separator : new FileFragment(row.LineBreak);
            }
        }
    }

    // EvenRows counts the rows that the separator cuts into the usual number of cells, if that is more than one.
    private (char Separator, TableHeader Header, int EvenRows) Try(string sample, char separator)
    {
        using var text = new StringReader(sample);
        var rows = CsvRows.Read(text, _input.Name, separator, CsvRows.IsPadded(sample, separator))
            .Take(TableHeader.SampleRows).Select(row => row.Values).ToList();
        var header = TableHeader.Find(rows, _expected);
        var width = header.Names.Length;
        return (separator, header, width > 1 ? rows.Count(row => row.Length == width) : 0);
    }

    private IEnumerable<CsvRow> ReadRows()
    {
        var width = _header.Names.Length;
        var isOneColumn = width == 1 && _header.FirstDataRow > 0;
        var (rows, wideRows, firstWideLine) = (0L, 0L, 0L);
        foreach (var row in CsvRows.Read(_input, _input.Name, isOneColumn ? NoSeparator : _separator, _isPadded))
        {
            var isData = rows++ >= _header.FirstDataRow && !TableHeader.IsEmpty(row.Values);

            // TSV often has no quoting at all. In CSV a stray quote is text only if the row then has the right cells.
            if (isData && row.HasStrayQuote && _separator != '\t' && !FitsWithoutQuotes(row))
            {
                throw new InputFormatException(_input.Name, row.Line, $"this row of {_format.Describe()} has a quote "
                    + "that is not closed, or not doubled inside a quoted cell.");
            }

            if (isData && _header.FirstDataRow > 0 && !TableHeader.IsEmpty([.. row.Values.Skip(width)]))
            {
                firstWideLine = wideRows++ == 0 ? row.Line : firstWideLine;
            }

            yield return row;
        }

        if (wideRows > 0)
        {
            _note($"rows with more cells than the header: {wideRows:N0}, the first at line {firstWideLine}. "
                + "A cell that holds the separator needs quotes around it.");
        }
    }

    // A row with an odd number of quotes may be the start of a quoted cell in a file that was cut short.
    private bool FitsWithoutQuotes(CsvRow row) =>
        row.Values.Length == _header.Names.Length
        && !row.Values.Any(cell => cell is ['"', ..] && cell.AsSpan().Count('"') % 2 == 1);
}
