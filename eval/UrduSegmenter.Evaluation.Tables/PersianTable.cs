using System.Text.RegularExpressions;

namespace UrduSegmenter.Evaluation.Tables;

/// <summary>Persian to Dabire and back, on the words and verbs of a pronouncing dictionary.</summary>
internal static partial class PersianTable
{
    public static void Write(Subject subject, TextWriter output)
    {
        TestCase[][] sets = [Read(subject, "dev/persian-words.tsv"), Read(subject, "dev/persian-verbs.tsv")];
        Outcome[][] ToDabire(string method, int top = 1) =>
            Array.ConvertAll(sets, set => Run(subject, "persian", "dabire", set, method, top));
        Outcome[][] ToPersian(string method) =>
            Array.ConvertAll(sets, set => Run(subject, "dabire", "persian", [.. set.Select(Reverse)], method, 1));
        void WriteRow(string label, Outcome[][] results, Func<string, string> fold) => output.WriteRow(
            [label, .. results.Select(set => set.Select(result => result.IsRight(fold)).PercentCell())]);

        output.WriteLine("## Persian\n");
        output.WriteHeader("Measure", $"persian-words ({sets[0].Length:N0})", $"persian-verbs ({sets[1].Length:N0})");
        var first = ToDabire("combined");
        WriteRow("To Dabire, first reading", first, WithoutGlottal);
        WriteRow("- with ow as o, and doubling ignored", first, AsGoldWrites);
        WriteRow("- among the first five", ToDabire("combined", 5), WithoutGlottal);
        WriteRow("- `--method finite-state`", ToDabire("finite-state"), WithoutGlottal);
        WriteRow("- `--method statistical`", ToDabire("statistical"), WithoutGlottal);
        WriteRow("To Persian, first spelling", ToPersian("combined"), WithoutZwnj);
        WriteRow("- `--method finite-state`", ToPersian("finite-state"), WithoutZwnj);
    }

    /// <summary>The table's first figure alone, in per cent.</summary>
    public static double WordAccuracy(Subject subject) =>
        Run(subject, "persian", "dabire", Read(subject, "dev/persian-words.tsv"), "combined", 1)
            .Average(result => result.IsRight(WithoutGlottal) ? 100.0 : 0);

    private static TestCase[] Read(Subject subject, string file) =>
        Array.ConvertAll(subject.Rows(file), row => new TestCase(row[0], string.Concat(row[1].Select(InDabire))));

    // In the gold's phones, ^ marks stress and _ a pause.
    private static string InDabire(char phone) => phone switch
    {
        'A' => "â",
        'S' => "š",
        'Z' => "ž",
        'C' => "c",
        '?' => "'",
        ' ' or '^' or '_' => "",
        _ => phone.ToString(),
    };

    private static TestCase Reverse(TestCase entry) => new(entry.Gold, entry.Input);

    private static Outcome[] Run(Subject subject, string from, string to, TestCase[] set, string method, int top) =>
    [
        .. subject.Transliterate(from, to, set.Select(entry => entry.Input), "--method", method, "--top", $"{top}")
            .Zip(set, (line, entry) => new Outcome(line.Split('\t'), entry.Gold)),
    ];

    private static string WithoutGlottal(string text) => text.Replace("'", "", StringComparison.Ordinal);

    private static string WithoutZwnj(string text) => text.Replace("\u200C", "", StringComparison.Ordinal);

    // The gold has no w, and seldom doubles a consonant.
    private static string AsGoldWrites(string text) =>
        DoubledConsonant().Replace(WithoutGlottal(text).Replace("ow", "o", StringComparison.Ordinal), "$1");

    [GeneratedRegex(@"([^aeoâiu])\1")]
    private static partial Regex DoubledConsonant();

    private sealed record TestCase(string Input, string Gold);

    private sealed record Outcome(string[] Candidates, string Gold)
    {
        public bool IsRight(Func<string, string> fold) => Candidates.Select(fold).Contains(fold(Gold));
    }
}
