using System.Text;
using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Training.Engine;

/// <summary>Sorts rows into a <see cref="SortedTable"/>.</summary>
internal static class SortedTableBuilder
{
    /// <summary>Builds a table whose keys and values hold no control characters.</summary>
    public static SortedTable Build(IEnumerable<(string Key, string Value, int Count)> rows)
    {
        IEnumerable<string> lines = rows.OrderBy(row => row.Key, StringComparer.Ordinal)
            .ThenByDescending(row => row.Count)
            .ThenBy(row => row.Value, StringComparer.Ordinal)
            .Select(row => FormattableString.Invariant($"{row.Key}\t{row.Value}\t{row.Count}\n"));
        return new SortedTable(Encoding.UTF8.GetBytes(string.Concat(lines)));
    }
}
