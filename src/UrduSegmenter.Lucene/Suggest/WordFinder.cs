namespace UrduSegmenter.Lucene.Suggest;

/// <summary>
/// Finds the words of a sorted list that are within a weighted edit distance of what was typed. The list is walked
/// like a trie: words share the table's rows for their common prefix, and a hopeless prefix is skipped whole.
/// </summary>
internal sealed class WordFinder
{
    public const int MaxWordLength = 32;

    private readonly string[] _words;

    // The length of the prefix that each word shares with the one before it.
    private readonly byte[] _shared;

    /// <param name="words">In ordinal order, and none longer than <see cref="MaxWordLength"/>.</param>
    public WordFinder(string[] words)
    {
        _words = words;
        _shared = new byte[words.Length];
        for (int i = 1; i < words.Length; i++)
        {
            _shared[i] = (byte)words[i].AsSpan().CommonPrefixLength(words[i - 1]);
        }
    }

    /// <summary>Each word's index and the cost of typing it so, where that is within the budget.</summary>
    /// <param name="typed">Normalized letters.</param>
    /// <param name="budget">The highest cost, in the units of <see cref="TypoCosts"/>.</param>
    /// <param name="asPrefix">Lets a word go on past the typed letters at no cost.</param>
    public List<(int Index, float Cost)> Find(string typed, float budget, bool asPrefix)
    {
        // rows[d][t] is the cost of typing the first t letters for a word's first d.
        float[][] rows = [.. Enumerable.Range(0, MaxWordLength + 1).Select(_ => new float[typed.Length + 1])];
        for (int t = 0; t <= typed.Length; t++)
        {
            rows[0][t] = t * TypoCosts.StrayLetter;
        }

        // costs[d] is the cost of all the typed letters, for a word of d letters.
        float[] costs = new float[MaxWordLength + 1];
        costs[0] = rows[0][^1];
        List<(int, float)> found = [];
        for (int index = 0; index < _words.Length; index++)
        {
            string word = _words[index];
            int depth = _shared[index];
            bool isHopeless = false;
            while (depth < word.Length && !isHopeless)
            {
                float lowest = FillRow(rows, typed, word, ++depth);
                costs[depth] = asPrefix ? Math.Min(costs[depth - 1], rows[depth][^1]) : rows[depth][^1];
                isHopeless = Math.Min(lowest, costs[depth]) > budget;
            }

            if (costs[depth] <= budget)
            {
                found.Add((index, costs[depth]));
            }

            while (isHopeless && index + 1 < _words.Length && _shared[index + 1] >= depth)
            {
                index++;
            }
        }

        return found;
    }

    // Returns the row's lowest cost, which no later row can undercut.
    private static float FillRow(float[][] rows, string typed, string word, int depth)
    {
        (float[] above, float[] row) = (rows[depth - 1], rows[depth]);
        char meant = word[depth - 1];
        float lowest = row[0] = above[0] + TypoCosts.Omission;
        for (int t = 1; t <= typed.Length; t++)
        {
            float cost = Math.Min(
                above[t - 1] + TypoCosts.OfSubstitution(typed[t - 1], meant),
                Math.Min(above[t] + TypoCosts.Omission, row[t - 1] + TypoCosts.StrayLetter));
            if (depth > 1 && t > 1 && typed[t - 2] == meant && typed[t - 1] == word[depth - 2])
            {
                cost = Math.Min(cost, rows[depth - 2][t - 2] + TypoCosts.Transposition);
            }

            lowest = Math.Min(lowest, row[t] = cost);
        }

        return lowest;
    }
}
