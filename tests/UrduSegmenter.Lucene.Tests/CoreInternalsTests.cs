using System.Text.RegularExpressions;

namespace UrduSegmenter.Lucene.Tests;

public class CoreInternalsTests
{
    [Fact]
    public void One_file_names_the_cores_internal_namespaces()
    {
        string package = Path.Combine(TestData.RepoRoot, "src", "UrduSegmenter.Lucene");
        var internals = new Regex(@"UrduSegmenter\.(Text|Model|Lexicons|Morphology|Matching|Merging)\b");

        IEnumerable<string> naming = Directory.EnumerateFiles(package, "*.cs", SearchOption.AllDirectories)
            .Where(file => internals.IsMatch(File.ReadAllText(file)));

        Assert.Equal(["CoreInternals.cs"], naming.Select(file => Path.GetRelativePath(package, file)));
    }
}
