namespace UrduSegmenter.Evaluation.Tables;

/// <summary>Writes the rows and cells of Markdown tables.</summary>
internal static class MarkdownTables
{
    public static void WriteRow(this TextWriter output, params IEnumerable<string> cells) =>
        output.WriteLine($"| {string.Join(" | ", cells)} |");

    /// <summary>Writes a header whose first column holds labels, and the others numbers.</summary>
    public static void WriteHeader(this TextWriter output, params string[] cells)
    {
        output.WriteRow(cells);
        output.WriteLine("|---|" + string.Concat(Enumerable.Repeat("--:|", cells.Length - 1)));
    }

    /// <summary>The share of the results that are true, in percent.</summary>
    public static double Percent(this IEnumerable<bool> results) => 100 * results.Average(right => right ? 1.0 : 0);

    public static string PercentCell(this IEnumerable<bool> results) => $"{results.Percent():F1}%";
}
