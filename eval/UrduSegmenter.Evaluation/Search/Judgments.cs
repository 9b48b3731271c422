using System.Globalization;

namespace UrduSegmenter.Evaluation.Search;

/// <summary>
/// Reads relevance judgments: BEIR's rows of query, document and grade, or TREC's with a 0 after the query.
/// </summary>
internal static class Judgments
{
    private static readonly string[] BeirHeader = ["query-id", "corpus-id", "score"];

    /// <summary>The grades by query and document. Queries with no relevant document are left out.</summary>
    public static Dictionary<string, Dictionary<string, int>> Read(IEnumerable<string> lines, string name)
    {
        var queries = new Dictionary<string, Dictionary<string, int>>();
        int[]? namedColumns = null;
        var rows = lines.Index().Where(line => !string.IsNullOrWhiteSpace(line.Item));
        foreach ((int row, (int index, string line)) in rows.Index())
        {
            string[] cells = CellsOf(line);
            if (row == 0 && BeirHeader.All(cells.Contains))
            {
                namedColumns = Array.ConvertAll(BeirHeader, column => Array.IndexOf(cells, column));
                continue;
            }

            int[]? columns = namedColumns ?? cells.Length switch { 3 => [0, 1, 2], 4 => [0, 2, 3], _ => null };
            if (columns?.Select(cells.ElementAtOrDefault).ToArray()
                is not [[_, ..] query, [_, ..] document, [_, ..] grade])
            {
                throw new InputFormatException(
                    name, index + 1, "expected a query's id, a document's id and a grade, separated by tabs.");
            }

            if (int.TryParse(grade, NumberStyles.Float, CultureInfo.InvariantCulture, out int value))
            {
                queries.TryAdd(query, []);
                queries[query][document] = value;
            }
            else if (row > 0 || grade.Any(char.IsDigit))
            {
                throw new InputFormatException(name, index + 1, "the grade must be a whole number.");
            }
        }

        return queries.Where(query => query.Value.Values.Any(grade => grade > 0)).ToDictionary();
    }

    private static string[] CellsOf(string line) => Array.ConvertAll(
        line.Trim().Contains('\t', StringComparison.Ordinal)
            ? line.TrimEnd().Split('\t', StringSplitOptions.TrimEntries)
            : line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
        cell => cell is ['"', .. string inner, '"'] ? inner.Replace("\"\"", "\"", StringComparison.Ordinal) : cell);
}
