namespace UrduSegmenter.Cli;

/// <summary>Finds the name that a mistyped one was meant to be.</summary>
internal static class NearestName
{
    /// <summary>A question to add to a message, with a space before it. Empty if no name is near.</summary>
    public static string Suggest(string typed, IEnumerable<string> names)
    {
        var lower = typed.ToLowerInvariant();
        var allowed = lower.Length < 5 ? 1 : 2;
        var nearest = names.Where(name => Distance(lower, name) <= allowed || SharesStart(lower, name))
            .MinBy(name => Distance(lower, name));
        return nearest is null ? "" : $" Did you mean '{nearest}'?";
    }

    // As "seg" and "transliterate" do.
    private static bool SharesStart(string typed, string name) =>
        typed.Length >= 3 && typed.AsSpan().CommonPrefixLength(name) == Math.Min(typed.Length, name.Length);

    // Levenshtein distance, with a swap of two neighbours as one edit.
    private static int Distance(string a, string b)
    {
        int[] beforeLast = [], last = [.. Enumerable.Range(0, b.Length + 1)];
        for (var i = 1; i <= a.Length; i++)
        {
            var row = new int[b.Length + 1];
            row[0] = i;
            for (var j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(Math.Min(last[j], row[j - 1]) + 1, last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                var isSwap = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                row[j] = isSwap ? Math.Min(row[j], beforeLast[j - 2] + 1) : row[j];
            }

            (beforeLast, last) = (last, row);
        }

        return last[^1];
    }
}
