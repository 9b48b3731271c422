using System.Text.RegularExpressions;
using Lucene.Net.Documents;
using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Store;
using Lucene.Net.Util;

namespace UrduSegmenter.Lucene.Tests;

public class ReadmeExampleTests
{
    [Fact]
    public void The_example_finds_its_document()
    {
        // example: README.md
        using var analyzer = new UrduAnalyzer(UrduTermRules.V2);
        using var directory = new RAMDirectory();
        using var writer = new IndexWriter(directory, new IndexWriterConfig(LuceneVersion.LUCENE_48, analyzer));
        string text = "شہرکےلوگ ضرورتمندوں کی مدد کرتے ہیں";
        writer.AddDocument([new TextField("body", text, Field.Store.YES)]);

        using var reader = writer.GetReader(applyAllDeletes: true);
        var searcher = new IndexSearcher(reader);
        var query = new UrduQueryParser(analyzer, "body").Parse("zaroorat mand log");
        TopDocs found = searcher.Search(query, 10); // finds the document
        // end of example

        Assert.Equal(1, found.TotalHits);
    }

    [Theory]
    [InlineData("ReadmeExampleTests.cs", "README.md")]
    public void The_docs_show_the_code_that_is_tested(string source, string page)
    {
        MatchCollection examples = Regex.Matches(Read($"tests/UrduSegmenter.Lucene.Tests/{source}"),
            $@"(?ms)^( *)// example: {page}\n(.*?)^ *// end of example");
        Assert.NotEmpty(examples);
        Assert.All(examples, example =>
            Assert.Contains(Regex.Replace(example.Groups[2].Value, $"(?m)^{example.Groups[1]}", ""), Read(page)));

        static string Read(string path) =>
            File.ReadAllText(Path.Combine(TestData.RepoRoot, path)).ReplaceLineEndings("\n");
    }
}
