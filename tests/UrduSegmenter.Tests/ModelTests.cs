using System.IO.Compression;
using System.Reflection;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Tests;

public class ModelTests
{
    private static readonly string[] Gold = File.ReadAllLines(Support.PathOf("Fixtures/gold.txt"));

    [Fact]
    public void The_shipped_model_is_intact_and_the_cores_data_within_its_size()
    {
        using Stream stream = EmbeddedLists.Open("urdu.model");

        Assembly core = typeof(Segmenter).Assembly;
        Assert.InRange(core.GetManifestResourceNames().Sum(name => EmbeddedLists.Open(name).Length), 1, 14_000_000);
        Assert.Equal(
            SegmenterModel.Default.Words.Length - 2, SegmenterModel.Load(stream, "urdu.model").ListWords().Count());
    }

    [Fact]
    public void A_version_1_model_opens_whole()
    {
        var segmenter = new Segmenter(new() { Model = Load(Version1()), IgnoreSpaces = true });

        Assert.Equal(Gold.Select(line => line.Replace('\u200C', '|')), Gold.Select(segmenter.Show));
    }

    [Theory]
    [InlineData(0, "not an UrduSegmenter model")]
    [InlineData(9, "newer than this release")]
    [InlineData(17, "checksum does not match")]
    [InlineData(5000, "checksum does not match")]
    public void A_changed_byte_gets_a_clear_error(int offset, string cause)
    {
        byte[] bytes = Version1();
        bytes[offset]++;

        string message = Assert.Throws<InputFormatException>(() => Load(bytes)).Message;

        Assert.StartsWith("my.model: ", message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    [InlineData(64)]
    [InlineData(6400)]
    public void A_truncated_model_is_refused(int length) =>
        Assert.Throws<InputFormatException>(() => Load(Version1()[..length]));

    [Fact]
    public void A_mutated_model_with_a_valid_checksum_works_or_is_refused()
    {
        byte[] original = Version1();
        var random = new Random(1);
        string text = string.Join(' ', Gold);
        int opened = 0;
        for (int i = 0; i < 300; i++)
        {
            byte[] bytes = Support.Mutate(original, random);
            if (bytes.Length >= 64)
            {
                ModelFile.Seal(bytes);
            }

            Exception? error = Record.Exception(() =>
            {
                SegmenterModel model = Load(bytes);
                Assert.All(Support.EveryMatcher, options =>
                    Assert.Equal(Support.WithoutSpacing(text), Support.WithoutSpacing(
                        string.Concat(new Segmenter(options with { Model = model }).Words(text)))));
            });
            Assert.True(error is null or InputFormatException, error?.ToString());
            opened += error is null ? 1 : 0;
        }

        Assert.InRange(opened, 20, 280);
    }

    [Fact]
    public void The_bigram_table_finds_and_lists_exactly_what_it_was_given()
    {
        List<(int, int, Bigram)> pairs = [.. Enumerable.Range(0, 200).Select(
            i => (i * 7, 70_000 - i, Bigram.Create(i % 100, i % 8, (JoinEvidence)(i % 4))))];

        BigramTable table = BigramTable.Build(pairs, 70_001);

        static Bigram WithoutKey(Bigram slot) => Bigram.Create(slot.Cost, slot.OmissionLevel, slot.Evidence);
        Assert.Equal(
            pairs,
            table.List().Select(entry => (entry.First, entry.Second, WithoutKey(entry.Bigram))).OrderBy(e => e.First));
        Assert.All(pairs, pair => Assert.Equal(pair.Item3.Cost, table.Find(pair.Item1, pair.Item2).Cost));
        Assert.All(pairs, pair => Assert.False(table.Find(pair.Item2, pair.Item1).IsSeen));
    }

    private static SegmenterModel Load(byte[] bytes) => SegmenterModel.Load(new MemoryStream(bytes), "my.model");

    private static byte[] Version1()
    {
        using var packed = new GZipStream(
            File.OpenRead(Support.PathOf("Fixtures/v1.model.gz")), CompressionMode.Decompress);
        using var bytes = new MemoryStream();
        packed.CopyTo(bytes);
        return bytes.ToArray();
    }
}
