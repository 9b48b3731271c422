namespace UrduSegmenter.Architecture.Tests;

internal static class Findings
{
    /// <summary>Fails with every finding on a line of its own, where <c>Assert.Empty</c> shows the first few.</summary>
    public static void AssertNone(IEnumerable<string> findings)
    {
        string[] lines = [.. findings.Distinct().Order()];
        Assert.True(lines.Length == 0, string.Join('\n', lines));
    }
}
