using System.Globalization;

namespace UrduSegmenter.Cli.Records.Tables;

/// <summary>A table's column names, found among its first rows.</summary>
/// <param name="Names">The names. Without a header, they are the columns' numbers.</param>
/// <param name="FirstDataRow">How many rows the title and the header take.</param>
/// <param name="Matches">How many of the expected names are among them.</param>
internal sealed record TableHeader(string[] Names, int FirstDataRow, int Matches)
{
    /// <summary>How many rows are searched for the header.</summary>
    public const int SampleRows = 50;

    public static bool IsEmpty(string[] row) => Array.TrueForAll(row, string.IsNullOrWhiteSpace);

    /// <summary>The commonest width of the rows that are not empty, and how many have it.</summary>
    public static (int Width, int Rows) FindUsualWidth(IEnumerable<string[]> rows) =>
        rows.Select(WidthOf).Where(width => width > 0).CountBy(width => width)
            .Select(count => (Width: count.Key, Rows: count.Value))
            .DefaultIfEmpty()
            .MaxBy(count => (count.Rows, count.Width));

    /// <summary>
    /// Takes the row with the most expected names, or else the first that is as wide as the table. If only numbers are
    /// expected, and no row has them, they are the columns of a table without a header.
    /// </summary>
    public static TableHeader Find(List<string[]> rows, string[] expected)
    {
        var width = FindUsualWidth(rows).Width;
        var firstWide = Math.Max(0, rows.FindIndex(row => WidthOf(row) >= width));
        if (expected.Length > 0 && expected.All(IsColumnNumber) && !HasNumberedColumns(rows, expected))
        {
            var count = rows.Select(row => row.Length).DefaultIfEmpty().Max();
            string[] numbers = [.. Enumerable.Range(1, count).Select(n => n.ToString(CultureInfo.InvariantCulture))];
            return new TableHeader(numbers, 0, CountMatches(numbers, expected));
        }

        // Past the first wide row a name may be data, so it counts only after an empty row, or with all the others.
        bool MayBeHeader(int at) =>
            at <= firstWide || IsEmpty(rows[at - 1]) || CountMatches(rows[at], expected) == expected.Length;
        var best = Enumerable.Range(0, rows.Count)
            .Where(MayBeHeader)
            .Select(at => (At: at, Matches: CountMatches(rows[at], expected), Width: WidthOf(rows[at])))
            .DefaultIfEmpty()
            .MaxBy(row => (row.Matches, row.Width >= width));
        var header = best.Matches > 0 ? best.At : firstWide;
        string[] names = header < rows.Count ? [.. rows[header].Select(name => name.Trim())] : [];
        return new TableHeader(names, header + 1, best.Matches);
    }

    /// <summary>Which columns the fields name. Fails for a field that names none.</summary>
    public static bool[] Select(string[] names, string[] fields, string fileName)
    {
        var selected = new bool[names.Length];
        foreach (var field in fields)
        {
            var column = FieldNames.IndexOf(names, field);
            selected[column >= 0 ? column : throw FieldNames.NotFound(fileName, field, names)] = true;
        }

        return selected;
    }

    private static int WidthOf(string[] row) => Array.FindLastIndex(row, cell => !string.IsNullOrWhiteSpace(cell)) + 1;

    private static int CountMatches(string[] row, string[] expected) =>
        expected.Count(name => FieldNames.IndexOf(row, name) >= 0);

    private static bool IsColumnNumber(string name) => name.All(char.IsAsciiDigit);

    // pandas names columns 0, 1, 2, and a year can name one too. A first row that starts with id 1 is no such header.
    private static bool HasNumberedColumns(List<string[]> rows, string[] expected) =>
        rows is [var first, ..]
        && CountMatches(first, expected) == expected.Length
        && (first.All(IsColumnNumber) || expected.All(name => name.Length > 2));
}
