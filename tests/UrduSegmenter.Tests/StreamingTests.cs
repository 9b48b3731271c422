namespace UrduSegmenter.Tests;

public class StreamingTests
{
    private static readonly string Sample = string.Join(' ', Support.Rows(Support.PathOf("Cases/words.tsv"))
        .Concat(Support.Rows(Support.PathOf("Cases/kinds.tsv"))).Select(row => row[0]));

    [Fact]
    public void The_span_API_allocates_nothing_once_warm() => Assert.All(Support.EveryMatcher, options =>
    {
        var segmenter = new Segmenter(options);
        var buffer = new char[256];
        int Walk()
        {
            int written = 0;
            foreach (TokenView token in segmenter.EnumerateTokens(Sample))
            {
                written += token.CopyTo(buffer) + token.GetPart(0).Normalized.Length;
            }

            return written;
        }

        int expected = Walk();
        long before = GC.GetAllocatedBytesForCurrentThread();
        int written = Walk();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Equal(expected, written);
    });

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_endless_line_is_read_a_window_ahead_in_fixed_memory(bool spaced)
    {
        string letters = string.Concat(Sample.Where(c => UrduNormalizer.IsUrduLetter(c) || (spaced && c == ' ')));
        var input = new EndlessReader(letters);
        var reader = new TokenReader(Segmenter.Default);
        reader.Reset(input);
        void ReadUpTo(long offset)
        {
            while (reader.Read() && reader.Current.End < offset)
            {
            }
        }

        ReadUpTo(200_000);
        long before = GC.GetAllocatedBytesForCurrentThread();
        ReadUpTo(1_000_000);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.InRange(input.Position, 1_000_000, 1_000_000 + (4 * Worker.Window));
    }

    [Fact]
    public void A_window_boundary_cuts_no_word()
    {
        const int Copies = 1000;
        string sentence = File.ReadLines(
            Support.PathOf("Fixtures/gold.txt")).First() + " https://example.org/a/b 1,000 ";

        string[] words = Segmenter.Default.Words(string.Concat(Enumerable.Repeat(sentence, Copies)));

        Assert.Equal(Enumerable.Repeat(Segmenter.Default.Words(sentence), Copies).SelectMany(copy => copy), words);
    }

    [Fact]
    public void A_reader_forgets_an_abandoned_input()
    {
        var reader = new TokenReader(Segmenter.Default);
        reader.Reset(new StringReader(Sample));
        reader.Read();

        reader.Reset(new StringReader(" a "));

        Assert.True(reader.Read());
        Assert.Equal(("a", 1, true), (reader.Current.ToString(), reader.Current.Start, reader.Current.StartsSentence));
        Assert.False(reader.Read());
        Assert.Equal(3, reader.CharactersRead);
    }

    [Fact]
    public void Enumerations_may_nest()
    {
        var words = new List<string>();
        foreach (TokenView token in Segmenter.Default.EnumerateTokens(Sample))
        {
            Assert.Equal(["x", "y"], Segmenter.Default.Words("x y"));
            words.Add(token.ToString());
        }

        Assert.Equal(Segmenter.Default.Words(Sample), words);
    }

    [Fact]
    public void Threads_share_segmenters()
    {
        Segmenter[] segmenters = [.. Support.EveryMatcher.Select(options => new Segmenter(options))];
        string[] expected = [.. segmenters.Select(segmenter => segmenter.Show(Sample))];

        Parallel.For(0, 400, new() { MaxDegreeOfParallelism = 8 }, i =>
            Assert.Equal(expected[i % segmenters.Length], segmenters[i % segmenters.Length].Show(Sample)));
    }
}
