using System.IO.Compression;
using System.Text;

namespace UrduSegmenter.Cli.Tests;

public sealed class TrainCommandTests : IDisposable
{
    // Words that no language has, so that only training can have taught them.
    private const string Sentence = "ژغثظ ضخژث ظثغض";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Learns_the_same_model_from_either_gold_format()
    {
        var plain = string.Concat(Enumerable.Repeat(Sentence + "\r\n", 20));
        var rows =
            string.Concat(Sentence.Split(' ').Select((word, at) => $"{at + 1}\t{word}\t_\t_\t_\t_\t_\t_\t_\t_\n"));
        var conllu = string.Concat(Enumerable.Repeat(rows + "\n", 20));
        var (first, second) = (_folder.PathOf("first.model"), _folder.PathOf("second.model.gz"));
        ToolRun.Of("train", "-o", first, "--gold", _folder.Write("gold.txt", Encoding.Unicode.GetBytes(plain)))
            .Succeeds();
        ToolRun.Of("train", "-o", second, "--gold", _folder.Write("gold.conllu", conllu)).Succeeds();
        Assert.Equal(File.ReadAllBytes(first), Unzip(second));
        Assert.Equal(
            [Sentence],
            ToolRun.Of("segment", "--model", second, "--spaces", "ignore", "--text", Sentence).Succeeds().Lines);
    }

    [Fact]
    public void Needs_an_output_and_something_to_learn_from()
    {
        ToolRun.Of("train", "--gold", _folder.Write("gold.txt", Sentence)).Fails(2, "--output");
        ToolRun.Of("train", "-o", _folder.PathOf("new.model")).Fails(2, "--gold");
        ToolRun.Of("train", "-o", _folder.PathOf("new.model"), "--words", _folder.PathOf("gold.txt"), "absent.txt")
            .Fails(1, "absent.txt: no such file");
    }

    [Fact]
    public void Bad_input_and_interruption_leave_the_old_model()
    {
        var model = _folder.Write("old.model", "old");
        ToolRun.Of("train", "-o", model, "--corpus", _folder.Write("damaged.txt", [.. "کتاب\nگھر"u8, 0xFF]))
            .Fails(1, "damaged.txt: line 2");
        using var terminal = new Terminal(
            Stream.Null, Stream.Null, TextWriter.Null, cancellation: new CancellationToken(canceled: true));
        Assert.Equal(130, Tool.Run(["train", "-o", model, "--gold", _folder.Write("gold.txt", Sentence)], terminal));
        Assert.Equal("old", File.ReadAllText(model));
        Assert.Equal(3, Directory.GetFiles(_folder.Root).Length);
    }

    private static byte[] Unzip(string path)
    {
        using var gzip = new GZipStream(File.OpenRead(path), CompressionMode.Decompress);
        using var bytes = new MemoryStream();
        gzip.CopyTo(bytes);
        return bytes.ToArray();
    }
}
