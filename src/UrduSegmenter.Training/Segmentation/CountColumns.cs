using System.Buffers;
using System.Globalization;
using UrduSegmenter.Text;

namespace UrduSegmenter.Training.Segmentation;

/// <summary>
/// Which columns of a count list hold its words and its count, as its first rows show. Any other column, such as a rank
/// or a tag, is passed over.
/// </summary>
internal sealed class CountColumns
{
    /// <summary>The rows that it takes to find them.</summary>
    public const int SampleSize = 200;

    private const int MaxColumns = 16;

    // A column in Urdu letters holds tags if it takes turns among this few values, over this many rows.
    private const int MaxTags = 12;
    private const int MinTaggedRows = 50;

    private static readonly SearchValues<char> Padding = SearchValues.Create(" \u00A0\"");

    private readonly string _separators;
    private readonly int _first, _second, _count;

    private CountColumns(string separators, int first, int second, int count) =>
        (_separators, _first, _second, _count) = (separators, first, second, count);

    /// <summary>Null if most rows lack a word or a whole number, however they are divided.</summary>
    public static CountColumns? Find(IReadOnlyList<string> sample) => ((string[])["\t", " \u00A0", ";", ","])
        .Select(separators => Find(sample, separators))
        .FirstOrDefault(columns => columns is not null);

    /// <summary>Reads a row. <paramref name="second"/> is empty in a list of single words.</summary>
    public bool TryRead(
        ReadOnlySpan<char> row, out ReadOnlySpan<char> first, out ReadOnlySpan<char> second, out uint count)
    {
        Span<Range> fields = stackalloc Range[MaxColumns];
        fields = fields[..row.SplitAny(fields, _separators, OptionsFor(_separators))];
        first = second = [];
        count = 0;
        if (fields.Length <= Math.Max(_count, Math.Max(_first, _second)))
        {
            return false;
        }

        first = Trim(row[fields[_first]]);
        if (_second >= 0)
        {
            second = Trim(row[fields[_second]]);
        }
        else if (first.IndexOf(' ') is > 0 and int space)
        {
            second = Trim(first[space..]);
            first = first[..space];
        }

        return !first.IsEmpty && !second.Contains(' ') && TryParse(row[fields[_count]], out count);
    }

    private static CountColumns? Find(IReadOnlyList<string> sample, string separators)
    {
        string[][] rows = [.. sample.Select(row => row.Split(separators.ToCharArray(), OptionsFor(separators)))];
        string[] Column(int index) => [.. rows.Select(row => row.ElementAtOrDefault(index) ?? "")];
        int[] Mostly(Func<string, bool> test) =>
            [.. Enumerable.Range(0, MaxColumns - 1).Where(index => 2 * Column(index).Count(test) >= rows.Length)];

        int[] words = Mostly(IsWord), numbers = Mostly(field => TryParse(field, out _));
        words = [.. words.Where(index => index == words[0] || !HoldsTags(Column(index)))];
        if (rows.Length == 0 || words.Length is not (1 or 2) || numbers.Length == 0)
        {
            return null;
        }

        // The count follows the words, and a rank precedes them. With nothing after them, the nearest number counts.
        int count = numbers.FirstOrDefault(index => index > words[^1], numbers[^1]);
        return new(separators, words[0], words.Length == 2 ? words[1] : -1, count);
    }

    private static StringSplitOptions OptionsFor(string separators) =>
        separators[0] is ' ' or '\t' ? StringSplitOptions.RemoveEmptyEntries : StringSplitOptions.None;

    private static bool IsWord(string field) =>
        Trim(field) is "<s>" or "</s>" || field.Any(c => CharacterTable.Lookup(c).Code != Letters.None);

    private static bool HoldsTags(string[] column) =>
        column.Length >= MinTaggedRows && column.Distinct().Count() is <= MaxTags and int tags
        && column.Zip(column.Skip(1)).Count(pair => pair.First != pair.Second) > 2 * tags;

    // A data frame may write 12 as 12.0. Any other point could as well group thousands, so it is not read.
    private static bool TryParse(ReadOnlySpan<char> field, out uint count)
    {
        field = Trim(field);
        field = field.EndsWith(".0") ? field[..^2] : field;
        return uint.TryParse(field, NumberStyles.AllowThousands, CultureInfo.InvariantCulture, out count);
    }

    private static ReadOnlySpan<char> Trim(ReadOnlySpan<char> field) =>
        field.IndexOfAnyExcept(Padding) is >= 0 and int start
            ? field[start..(field.LastIndexOfAnyExcept(Padding) + 1)]
            : [];
}
