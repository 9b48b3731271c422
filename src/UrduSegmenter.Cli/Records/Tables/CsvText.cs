using System.Globalization;

namespace UrduSegmenter.Cli.Records.Tables;

/// <summary>Writes one cell of a CSV or TSV file.</summary>
internal static class CsvText
{
    public static string Quote(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    public static string QuoteIfNeeded(string text, char separator) =>
        text.AsSpan().ContainsAny([separator, '"', '\r', '\n']) ? Quote(text) : text;

    /// <summary>Whether a spreadsheet that opens the file would compute the cell.</summary>
    public static bool IsFormula(string text) =>
        text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', _, ..] && !IsNumber(text);

    /// <summary>Marks a cell as text with an apostrophe, as spreadsheets do, if it would be a formula.</summary>
    public static string KeepAsText(string text) => IsFormula(text) ? $"'{text}" : text;

    /// <summary>Writes a changed cell with the quotes and padding that it had, and any quotes it needs.</summary>
    public static string Replace(string source, string original, string changed, char separator)
    {
        if (source != original && source.Trim(' ') is var cell && cell != source)
        {
            var start = source.IndexOf(cell, StringComparison.Ordinal);
            return source[..start] + Replace(cell, original, changed, separator) + source[(start + cell.Length)..];
        }

        if (IsFormula(changed) && !IsFormula(original))
        {
            // Splitting a number such as -5 would make a formula of it, and a number needs no change.
            changed = IsNumber(original) ? original : KeepAsText(changed);
        }

        // A file with bare quotes in a cell is read by a program that takes them for text.
        var staysBare = original.Contains('"') && !changed.AsSpan().ContainsAny(separator, '\r', '\n')
            && (original[0] == '"' || changed is not ['"', ..]);
        return source != original ? Quote(changed) : staysBare ? changed : QuoteIfNeeded(changed, separator);
    }

    private static bool IsNumber(string text) =>
        double.TryParse(text, NumberStyles.Float | NumberStyles.AllowThousands, CultureInfo.InvariantCulture, out var n)
        && double.IsFinite(n);
}
