namespace UrduSegmenter.CompareBuilds;

/// <summary>The work that each build is timed on.</summary>
internal static class Workload
{
    /// <summary>A pass that counts the tokens of the lines.</summary>
    public static Func<int> Create(string mode, string[] lines)
    {
        var segmenter = new Segmenter(mode switch
        {
            "typed" => new(),
            "ignored" => new() { IgnoreSpaces = true },
            _ => new() { Algorithm = Enum.Parse<Algorithm>(mode, ignoreCase: true) },
        });
        return () => lines.Sum(line => CountTokens(segmenter, line));
    }

    private static int CountTokens(Segmenter segmenter, string line)
    {
        int count = 0;
        foreach (TokenView _ in segmenter.EnumerateTokens(line))
        {
            count++;
        }

        return count;
    }
}
