using System.Globalization;

namespace UrduSegmenter.Evaluation.Search;

/// <summary>Reads relevance judgments: BEIR's rows of query, document and grade, or TREC's with a 0 after the query.</summary>
internal static class Judgments
{
    /// <summary>The grades by query and document. Queries with no relevant document are left out.</summary>
    public static Dictionary<string, Dictionary<string, int>> Read(IEnumerable<string> lines, string name)
    {
        var queries = new Dictionary<string, Dictionary<string, int>>();
        long number = 0;
        bool isFirst = true;
        foreach (string line in lines)
        {
            number++;
            if (string.IsNullOrWhiteSpace(line))
            {
                continue;
            }

            char[]? separators = line.Trim().Contains('\t', StringComparison.Ordinal) ? ['\t'] : null;
            string[] cells = line.Split(separators, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            if (cells.Length is not (3 or 4))
            {
                throw new InputFormatException(name, number, "expected a query's id, a document's id and a grade, separated by tabs.");
            }

            if (decimal.TryParse(cells[^1], NumberStyles.Float, CultureInfo.InvariantCulture, out decimal grade) && decimal.IsInteger(grade) && Math.Abs(grade) <= int.MaxValue)
            {
                queries.TryAdd(cells[0], []);
                queries[cells[0]][cells[^2]] = (int)grade;
            }
            else if (!isFirst || cells[^1].Any(char.IsDigit))
            {
                throw new InputFormatException(name, number, "the grade must be a whole number.");
            }

            isFirst = false;
        }

        return queries.Where(query => query.Value.Values.Any(grade => grade > 0)).ToDictionary();
    }
}
