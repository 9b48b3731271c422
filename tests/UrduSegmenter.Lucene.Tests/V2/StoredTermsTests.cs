using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;
using Lucene.Net.Documents;
using Lucene.Net.Search;

namespace UrduSegmenter.Lucene.Tests.V2;

/// <summary>
/// Searches the terms that release 0.3.0 stored under V2. Later models may stack other terms, but must still find these
/// documents: do not change the fixture.
/// </summary>
public class StoredTermsTests
{
    // Each row has a text, the terms that it was stored under, and queries that find it.
    private static readonly string[][] Rows = [.. File
        .ReadLines(Path.Combine(TestData.RepoRoot, "tests/UrduSegmenter.Lucene.Tests/V2/stored-terms.tsv"))
        .Where(line => line[0] != '#')
        .Select(line => line.Split('\t'))];

    [Fact]
    public void Each_document_is_found_by_its_own_text_and_by_its_queries()
    {
        IndexSearcher searcher = TestIndex.Build(
            Analyzed.V2, Rows.Select(row => new Document { new TextField(TestIndex.Body, new StoredTerms(row[1])) }));
        var parser = new UrduQueryParser(Analyzed.V2, TestIndex.Body) { RequireAllWords = true };
        Assert.NotEmpty(Rows);
        foreach ((int document, string[] row) in Rows.Index())
        {
            Assert.All([$"\"{row[0]}\"", .. row[2..]], (string query) =>
                Assert.Contains(document, searcher.Search(parser.Parse(query), 10).ScoreDocs.Select(hit => hit.Doc)));
        }
    }

    /// <summary>Replays positions that are apart by spaces, each with its terms apart by bars.</summary>
    private sealed class StoredTerms(string stacks) : TokenStream
    {
        private readonly Queue<(int Index, string Text)> _terms =
            new(stacks.Split(' ').SelectMany(stack => stack.Split('|').Index()));

        public override bool IncrementToken()
        {
            ClearAttributes();
            bool found = _terms.TryDequeue(out (int Index, string Text) term);
            AddAttribute<ICharTermAttribute>().Append(term.Text ?? "");
            AddAttribute<IPositionIncrementAttribute>().PositionIncrement = term.Index == 0 ? 1 : 0;
            return found;
        }
    }
}
