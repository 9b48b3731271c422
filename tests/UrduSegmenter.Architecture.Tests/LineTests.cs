namespace UrduSegmenter.Architecture.Tests;

public class LineTests
{
    private const int MaxColumns = 120;

    [Theory]
    [InlineData("src")]
    [InlineData("eval")]
    [InlineData("tests")]
    [InlineData("benchmarks")]
    public void No_line_is_over_120_columns(string folder) => Findings.AssertNone(
        from file in SourceTree.Read(folder)
        from line in file.Value.Split('\n').Index()
        where line.Item.TrimEnd('\r').EnumerateRunes().Count() > MaxColumns
        select $"{folder}/{file.Key}:{line.Index + 1}");
}
