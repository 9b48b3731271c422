namespace UrduSegmenter.Cli.Records;

/// <summary>Matches the names that a user gives with those that a file has, and lists the file's in messages.</summary>
internal static class FieldNames
{
    public const int MaxListed = 30;

    private const int MaxShownLength = 40;

    /// <summary>Letter case, padding, and the variants of an Urdu letter make no difference.</summary>
    public static bool AreAlike(string found, string wanted) =>
        found.AsSpan().Trim().Equals(wanted.AsSpan().Trim(), StringComparison.OrdinalIgnoreCase)
        || (found.Length <= 4 * wanted.Length
            && !(System.Text.Ascii.IsValid(found) && System.Text.Ascii.IsValid(wanted))
            && Fold(found).Equals(Fold(wanted), StringComparison.OrdinalIgnoreCase));

    /// <summary>The place of a name, or -1. The very same name outranks one that is only alike.</summary>
    public static int IndexOf(string[] names, string wanted) => Array.IndexOf(names, wanted) is var same and >= 0
        ? same
        : Array.FindIndex(names, name => AreAlike(name, wanted));

    /// <summary>Names for a message. They come from the file, so they are shortened and lose control codes.</summary>
    public static string List(IEnumerable<string> names)
    {
        string[] shown = [.. names.Where(name => name.Length > 0).Take(MaxListed + 1).Select(Show)];
        return shown.Length == 0
            ? "none"
            : string.Join(", ", shown.Take(MaxListed)) + (shown.Length > MaxListed ? " and more" : "");
    }

    public static InputFormatException NotFound(string fileName, string field, IEnumerable<string> names) =>
        new(fileName, 0, $"there is no field '{field}'. The fields are: {List(names)}.");

    private static string Fold(string name) => UrduNormalizer.Normalize(name).Trim();

    private static string Show(string name) =>
        string.Concat(name.Take(MaxShownLength).Select(c => char.IsControl(c) ? ' ' : c))
        + (name.Length > MaxShownLength ? "..." : "");
}
