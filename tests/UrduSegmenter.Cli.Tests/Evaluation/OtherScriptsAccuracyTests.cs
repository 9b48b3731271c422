using System.Globalization;
using UrduSegmenter.Evaluation.Tables;
using UrduSegmenter.Testing;

namespace UrduSegmenter.Cli.Tests;

/// <summary>Floors within half a point of the figures in docs/turf.md, persian.md and hindi.md.</summary>
public class OtherScriptsAccuracyTests
{
    [DataFact]
    public void Turf_keeps_its_accuracy()
    {
        string table = Print(TurfTable.Write);

        Assert.Equal(100, Figure(table, "Urdu to TURF and back"));
        Assert.InRange(Figure(table, "the held-out tenth"), 67.6, 100);
        Assert.InRange(Figure(table, "with diacritics"), 94.1, 100);
    }

    [DataFact]
    public void Hindi_keeps_its_accuracy()
    {
        string table = Print(HindiTables.Write);

        Assert.InRange(Figure(table, "| Default |"), 93.7, 100);
        Assert.InRange(Figure(table, "First spelling exact"), 93.1, 100);
    }

    [DataFact]
    public void Persian_keeps_its_accuracy() => Assert.InRange(PersianTable.WordAccuracy(DevSets.Subject), 87.3, 100);

    private static string Print(Action<Subject, TextWriter> write)
    {
        using var output = new StringWriter();
        write(DevSets.Subject, output);
        return output.ToString();
    }

    // The first percentage in the row that has a label.
    private static double Figure(string table, string label)
    {
        string row = table.Split('\n').First(line => line.Contains(label, StringComparison.Ordinal));
        string cell = row.Split('|', StringSplitOptions.TrimEntries).First(text => text.EndsWith('%'));
        return double.Parse(cell[..^1], CultureInfo.InvariantCulture);
    }
}
