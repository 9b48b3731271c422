using System.Globalization;

namespace UrduSegmenter.Training.Morphology;

/// <summary>A line of one of the morphological tables, which can blame itself for a bad field.</summary>
internal sealed class TableRow(string path, int line, string[] fields)
{
    public int Length => fields.Length;

    public string this[int field] => field < fields.Length
        ? fields[field]
        : throw Error($"expected {field + 1} fields between tabs, but found {fields.Length}.");

    /// <summary>The rows of a file, without its comments and blank lines.</summary>
    public static IEnumerable<TableRow> ReadAll(TrainingData folder, string name) => folder.ReadLines(name)
        .Select((text, index) => (Text: text.Trim(), Line: index + 1))
        .Where(row => row.Text.Length > 0 && row.Text[0] != '#')
        .Select(row => new TableRow(folder.PathOf(name), row.Line, row.Text.Split('\t')));

    public InputFormatException Error(string cause) => new(path, line, cause);

    public string Word(int field) => Checked(this[field]);

    public string[] Words(int field) =>
        [.. this[field].Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Checked)];

    /// <summary>Some letters, or a hyphen for none.</summary>
    public string Letters(int field) => this[field] == "-" ? "" : Word(field);

    public double Number(int field) =>
        double.TryParse(this[field], CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number) && number > 0
            ? number
            : throw Error($"'{this[field]}' is not a number above zero.");

    /// <summary>A member of an enumeration, written as in "oblique-plural".</summary>
    public T Name<T>(int field)
        where T : struct, Enum =>
        Enum.TryParse(this[field].Replace("-", "", StringComparison.Ordinal), ignoreCase: true, out T value)
        && char.IsLetter(this[field][0])
            ? value
            : throw Error($"'{this[field]}' is none of: {string.Join(", ", Enum.GetNames<T>())}.");

    private string Checked(string word) => WordCounts.IsWord(word) && UrduNormalizer.IsNormalized(word)
        ? word
        : throw Error($"'{word}' is not one word in normalized Urdu letters.");
}
