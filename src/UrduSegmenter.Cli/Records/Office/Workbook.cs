using System.Text;
using ExcelDataReader;
using UrduSegmenter.Cli.Records.Tables;

namespace UrduSegmenter.Cli.Records.Office;

/// <summary>
/// Reads an xlsx file with ExcelDataReader. The table is the first sheet with the most expected columns, and the other
/// sheets that have the same header. A formula gives its last computed value.
/// </summary>
internal sealed class Workbook(IExcelDataReader reader, string name, string[] expected)
{
    // The library pads every row to the sheet's width, so one far cell can make a small file take hours.
    private const long MaxCells = 1 << 28;

    public static TypedTable Open(Stream bytes, string name, string[] expected, Action<string> note)
    {
        // The library asks for Windows-1252 even where it has no use for it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        Guard(name, () => OfficeArchive.Open(bytes, name)).Dispose();
        bytes.Position = 0;
        var configuration = new ExcelReaderConfiguration { LeaveOpen = true };
        var reader = Guard(name, () => ExcelReaderFactory.CreateOpenXmlReader(bytes, configuration));
        return Guard(name, () => new Workbook(reader, name, expected).FindTable(note));
    }

    private static T Guard<T>(string name, Func<T> read) => BinaryInput.Guard(name, "xlsx", read);

    private static string[] TextsOf(TypedCell[] cells) => Array.ConvertAll(cells, cell => cell.Text ?? "");

    private TypedTable FindTable(Action<string> note)
    {
        var sheets = new List<Sheet>();
        do
        {
            sheets.Add(ReadStartOfSheet());
        }
        while (reader.NextResult());

        var first = sheets.MaxBy(sheet => (sheet.Header.Matches, sheet.HasText, sheet.IsVisible))!;
        bool IsUsed(Sheet sheet) => sheet == first || (sheet.IsVisible && sheet.Header.FirstDataRow > 0
            && sheet.Header.Names.SequenceEqual(first.Header.Names, StringComparer.OrdinalIgnoreCase));
        if (sheets.FindAll(sheet => sheet.HasText && !IsUsed(sheet)) is [_, ..] others)
        {
            var titles = FieldNames.List(others.Select(sheet => sheet.Name));
            note($"left out the sheets that are hidden or have other columns: {titles}.");
        }

        var rows = ReadRows(sheets.ConvertAll(sheet => IsUsed(sheet) ? sheet.Header : null));
        return new TypedTable(name, first.Header.Names, first.Heading, rows);
    }

    private Sheet ReadStartOfSheet()
    {
        if ((long)reader.RowCount * reader.FieldCount > MaxCells)
        {
            throw new InputFormatException(name, 0, $"a sheet spans more than the limit of {MaxCells:N0} cells.");
        }

        var rows = new List<TypedCell[]>();
        while (rows.Count < TableHeader.SampleRows && ReadRow() is { } row)
        {
            rows.Add(row);
        }

        var header = TableHeader.Find(rows.ConvertAll(TextsOf), expected);
        var hasText = rows.Exists(row => row.Length > 0);
        List<TypedCell[]> heading = [.. rows.Take(header.FirstDataRow).Where(row => row.Length > 0)];
        return new Sheet(reader.Name, reader.VisibleState == "visible", hasText, header, heading);
    }

    // A sheet that is left out has no header in the list.
    private IEnumerable<TypedRow> ReadRows(List<TableHeader?> headers)
    {
        using var owned = reader;
        reader.Reset();
        foreach (var header in headers)
        {
            for (var number = 1; header is not null && Guard(name, ReadRow) is { } cells; number++)
            {
                if (number > header.FirstDataRow && !TableHeader.IsEmpty(TextsOf(cells)))
                {
                    yield return new TypedRow(number, cells);
                }
            }

            Guard(name, reader.NextResult);
        }
    }

    // The cells up to the last that holds something. Null after the sheet's last row.
    private TypedCell[]? ReadRow()
    {
        if (!reader.Read())
        {
            return null;
        }

        var width = reader.FieldCount;
        while (width > 0 && reader.GetValue(width - 1) is null)
        {
            width--;
        }

        return [.. Enumerable.Range(0, width).Select(ReadCell)];
    }

    // Excel has one type for dates and times, so a time of midnight stands for a date alone.
    private TypedCell ReadCell(int column) => reader.GetValue(column) switch
    {
        DateTime { TimeOfDay.Ticks: 0 } day => TypedCell.Of(DateOnly.FromDateTime(day)),
        var value => TypedCell.Of(value),
    };

    private sealed record Sheet(
        string Name, bool IsVisible, bool HasText, TableHeader Header, List<TypedCell[]> Heading);
}
