using UrduSegmenter.Cli.Search;

namespace UrduSegmenter.Cli.Tests.Search;

public class ReadAheadTests
{
    private static IEnumerable<TextRecord> Documents(int count, int length) =>
        Enumerable.Range(0, count).Select(number => new TextRecord($"{number}", "", new string('x', length)));

    [Theory]
    [InlineData(1000, 1, ReadAhead.MostDocuments + 1)]
    [InlineData(9, ReadAhead.MostCharacters / 4, 5)]
    public void Gives_the_documents_in_order_and_holds_few(int count, int length, int mostHeld)
    {
        List<int> held = [];
        List<TextRecord> given = [];
        foreach (TextRecord document in ReadAhead.Of(
            Documents(count, length), read => held.Add(held.Count + 1 - given.Count)))
        {
            given.Add(document);
        }

        Assert.Equal(Documents(count, length), given);
        Assert.Equal(mostHeld, held.Max());
    }

    [Fact]
    public void An_error_comes_after_the_documents_before_it()
    {
        var documents = Documents(5, 1).Select(document => document.Id == "3" ? throw new IOException() : document);
        List<string> given = [];
        Assert.Throws<IOException>(() => given.AddRange(ReadAhead.Of(documents, _ => { }).Select(read => read.Id)));
        Assert.Equal(["0", "1", "2"], given);
    }
}
