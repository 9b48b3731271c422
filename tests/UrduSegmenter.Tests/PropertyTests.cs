using CsCheck;
using UrduSegmenter.Matching;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Tests;

public class PropertyTests
{
    private static readonly Segmenter[] Segmenters =
    [
        .. Support.EveryMatcher.Select(options => new Segmenter(options)),
        .. Support.EveryMatcher.Select(options => new Segmenter(options with
        {
            UserDictionary = UserDictionary.Load(Support.PathOf("Fixtures/user-dictionary-v1.txt")),
            Lexicon = Lexicon.FromWords(File.ReadAllText(Support.PathOf("Fixtures/gold.txt")).Split()),
        })),
    ];

    public static TheoryData<int> Each => new(Enumerable.Range(0, Segmenters.Length));

    [Theory]
    [MemberData(nameof(Each))]
    public void Only_spacing_is_lost_and_offsets_are_exact(int index)
    {
        Seeded.Check(Seeded.Text, 1500, text => AssertCovers(text, Segmenters[index].Tokenize(text)));
        Seeded.Check(Seeded.LongLine, 1, text => AssertCovers(text, Segmenters[index].Tokenize(text)));
    }

    // The analyzer files what it knows of a word under its id.
    [Theory]
    [MemberData(nameof(Each))]
    public void A_part_with_a_word_id_is_spelled_as_that_word(int index)
    {
        var reader = new TokenReader(Segmenters[index]);
        Seeded.Check(Seeded.Text, 1500, text =>
        {
            for (reader.Reset(new StringReader(text)); reader.NextLine();)
            {
                foreach (MatchedPart part in reader.Line.Parts)
                {
                    byte[] letters = Letters.Encode(reader.Line.View(part).Normalized);
                    Assert.True(part.Word <= WordInfo.Edge
                        || part.Word == SegmenterModel.Default.Trie.Find(letters).Word, text);
                }
            }
        });
    }

    [Theory]
    [MemberData(nameof(Each))]
    public void Streaming_in_any_chunks_equals_one_call(int index)
    {
        Gen<int[]> sizes = Gen.OneOf(Gen.Int[1, 4], Gen.Int[1, 20_000]).Array[1, 4];
        void Compare((string Text, int[] Sizes) input) => Assert.Equal(
            Support.Describe(Segmenters[index].Tokenize(input.Text)),
            Support.Describe(Segmenters[index].Tokenize(new ChunkedReader(input.Text, input.Sizes))));

        Seeded.Check(Gen.Select(Seeded.Text, sizes), 300, Compare);
        Seeded.Check(Gen.Select(Seeded.LongLine, sizes), 1, Compare);
    }

    [Theory]
    [InlineData("\u0627")]
    [InlineData("\u06D2")]
    [InlineData("\u06A9\u0627")]
    [InlineData("\u0628\u200C")]
    [InlineData("\uFDF2")]
    [InlineData("\u0627\uFDF2")]
    [InlineData("\u0627\u06CC\u0645\u06D4 ")]
    [InlineData("\u0628\u06D2 ")]
    [InlineData("\u064E")]
    [InlineData("a.")]
    [InlineData("a@")]
    [InlineData(" ")]
    [InlineData("\uD83D\uDE00\u200D")]
    public void One_thing_repeated_for_several_windows_loses_nothing(string piece)
    {
        string text = string.Concat(Enumerable.Repeat(piece, (Worker.Window + 2000) / piece.Length));
        foreach (Segmenter segmenter in Segmenters[..Support.EveryMatcher.Length])
        {
            AssertCovers(text, segmenter.Tokenize(text));
        }
    }

    private static void AssertCovers(string text, IReadOnlyList<Token> tokens)
    {
        Assert.Equal(Support.WithoutSpacing(text), string.Concat(
            tokens.Select(token => token.Text.Replace("\u200C", "", StringComparison.Ordinal))));
        long position = 0;
        foreach (Token token in tokens)
        {
            Assert.Equal((token.Parts[0].Start, token.Parts[^1].End), (token.Start, token.End));
            Assert.Equal(token.Normalized, string.Concat(token.Parts.Select(part => part.Normalized)));
            Assert.Equal(token.Parts.Count == 1, token.Reason == MergeReason.None);
            Assert.DoesNotContain(text[token.Range], c => c is '\n' or '\r' or '\u2028');
            foreach (Part part in token.Parts)
            {
                Assert.True(position <= part.Start && part.Start < part.End
                    && part.End <= text.Length, $"Part {part} after {position}");
                Assert.Equal(Support.WithoutSpacing(text[(int)part.Start..(int)part.End]), part.Text);
                position = part.End;
            }
        }
    }
}
