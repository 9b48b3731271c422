using UrduSegmenter.Cli.Records.Json;

namespace UrduSegmenter.Cli.Records.Tables;

/// <summary>A row of typed cells, and its number in its sheet or file.</summary>
internal readonly record struct TypedRow(long Number, TypedCell[] Cells);

/// <summary>The rows of a workbook or a Parquet file, which are written as CSV, TSV or JSON Lines.</summary>
/// <param name="fileName">The file's name, for messages.</param>
/// <param name="names">The columns' names.</param>
/// <param name="heading">The rows above the data: any title, and the header if there is one.</param>
/// <param name="rows">The data, which is read once.</param>
internal sealed class TypedTable(string fileName, string[] names, List<TypedCell[]> heading, IEnumerable<TypedRow> rows)
{
    private readonly List<string> _keys = [];
    private readonly HashSet<string> _usedKeys = [];

    public IEnumerable<JsonRecord> ReadRecords()
    {
        long number = 0;
        foreach (var row in ReadRows())
        {
            var cells = Pad(row.Cells).Select((cell, column) => $"{KeyOf(column)}: {cell.ToJson()}");
            yield return new JsonRecord(
                new RecordPlace(fileName, ++number, row.Number), $"{{{string.Join(", ", cells)}}}");
        }
    }

    public IEnumerable<FileFragment> ReadFragments(string[] fields, TableOutput output, Action<string> note) =>
        output.Format == InputFormat.JsonLines ? AsJsonLines(fields) : AsSeparatedValues(fields, output, note);

    private IEnumerable<FileFragment> AsJsonLines(string[] fields)
    {
        // A nested field is checked by its column here, so that a mistyped name fails before any output.
        string[] columns = [.. fields.Select(name => FieldNames.IndexOf(names, name) < 0 ? name.Split('.')[0] : name)];
        _ = TableHeader.Select(names, columns, fileName);
        var check = new FieldCheck(fileName, fields);
        foreach (var record in ReadRecords())
        {
            check.Add(record);
            foreach (var fragment in record.ReadFragments(fields).Append(new FileFragment("\n")))
            {
                yield return fragment;
            }
        }

        check.ThrowIfMissing();
    }

    // Text that starts like a formula was safe in a typed cell, and would not be in CSV.
    private IEnumerable<FileFragment> AsSeparatedValues(string[] fields, TableOutput output, Action<string> note)
    {
        var separator = output.Format == InputFormat.Tsv ? '\t' : ',';
        var selected = TableHeader.Select(names, fields, fileName);
        Func<string, string> write = text => CsvText.QuoteIfNeeded(CsvText.KeepAsText(text), separator);
        var top = output.Start(names, separator, fileName) ? heading : [];
        var formulas = 0L;
        foreach (var row in top.Select(cells => new TypedRow(0, cells)).Concat(ReadRows()))
        {
            var cells = Pad(row.Cells);
            for (var i = 0; i < cells.Length; i++)
            {
                var text = cells[i].Text ?? "";
                var isSelected = row.Number > 0 && i < selected.Length && selected[i];
                if (isSelected && cells[i].IsJson && text is ['[' or '{', ..])
                {
                    throw new InputFormatException(
                        fileName, 0, "a named field holds lists or objects. Write JSON Lines, with -o NAME.jsonl.");
                }

                formulas += CsvText.IsFormula(text) ? 1 : 0;
                yield return new FileFragment(write(text), isSelected && !cells[i].IsJson ? text : null, write);
                yield return new FileFragment(i + 1 < cells.Length ? separator.ToString() : "\n");
            }
        }

        if (formulas > 0)
        {
            note($"cells of text that start like a formula: {formulas:N0}. Each now starts with an apostrophe, so "
                + "that a spreadsheet does not run it. JSON Lines (-o NAME.jsonl) needs none.");
        }
    }

    private IEnumerable<TypedRow> ReadRows() => rows.Select(row =>
        row.Cells.Sum(cell => (long)(cell.Text?.Length ?? 0)) <= RecordLimits.MaxLength
            ? row
            : throw new InputFormatException(fileName, row.Number, RecordLimits.TooLong("the row")));

    private TypedCell[] Pad(TypedCell[] cells) =>
        cells.Length >= names.Length ? cells : [.. cells, .. new TypedCell[names.Length - cells.Length]];

    // A column with no name, or with an earlier column's, gets its number, so that no cell is lost to a double key.
    private string KeyOf(int column)
    {
        while (_keys.Count <= column)
        {
            var key = names.ElementAtOrDefault(_keys.Count) is { Length: > 0 } name ? name : $"{_keys.Count + 1}";
            while (!_usedKeys.Add(key))
            {
                key += $"_{_keys.Count + 1}";
            }

            _keys.Add(JsonText.Quote(key));
        }

        return _keys[column];
    }
}
