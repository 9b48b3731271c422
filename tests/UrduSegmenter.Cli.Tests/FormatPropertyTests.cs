using System.Text.Json.Nodes;
using UrduSegmenter.Cli.Formats;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Cli.Segmenting;
using UrduSegmenter.Evaluation;

namespace UrduSegmenter.Cli.Tests;

/// <summary>What every format promises, on seeded lines of awkward pieces.</summary>
public class FormatPropertyTests
{
    private static readonly string[] Pieces =
    [
        "شہر", "کے", "دہشت", "گردی", "نا", "اہل", "و", "یو", "ایس", "اسد", "علی", "لڑکیا", "ں", "۔", ".", "؟", "،",
        "\"", "\\", "|", "+", "#",
        " ", " ", " ", "  ", "\t", "\u00A0", "\u200C", "\u200B", "\u200D", "\u200F", "\u2028", "\f", "\u0650",
        "\u0654", "\u0640", "\uFDF2", "\uFDFA", "\uFEFB",
        "12", "۳", "abc", "a@b.pk", "\U0001F600", "भारत",
    ];

    private static readonly string[] Lines = MakeLines();

    [Theory]
    [InlineData("tokens")]
    [InlineData("parts")]
    [InlineData("text")]
    public void Only_spacing_changes(string format)
    {
        Assert.Equal(Lines.Select(Letters), Segment(format).Select(Letters));
        Assert.Equal(Letters(string.Concat(Lines)), Letters(string.Concat(Segment(format, "--sentences"))));
        Assert.Equal(Lines.Length, Segment(format, "--normalize").Length);
    }

    [Fact]
    public void Text_keeps_every_tab() => Assert.Equal(
        Lines.Select(line => line.Split('\t').Select(Letters)),
        Segment("text").Select(line => line.Split('\t').Select(Letters)));

    [Fact]
    public void Json_lines_hold_what_the_library_gives()
    {
        foreach (var (line, json) in Lines.Zip(Segment("jsonl")))
        {
            Assert.Equal(
                Segmenter.Default.Tokenize(line)
                    .Select(token => (token.Text, token.Normalized, token.Start, token.End, token.Parts.Count)),
                JsonNode.Parse(json)["tokens"].AsArray().Select(token =>
                    ((string)token["text"], (string)token["normalized"], (long)token["start"], (long)token["end"],
                        token["parts"].AsArray().Count)));
        }
    }

    [Fact]
    public void A_CoNLL_U_sentences_text_is_its_forms_and_their_spacing()
    {
        var blocks = string.Join('\n', Segment("conllu")).Split("\n\n")
            .Select(block => block.TrimEnd('\n').Split('\n'));
        var texts = blocks.Select(block =>
        {
            var rows = block.Where(line => line[0] != '#').Select(line => line.Split('\t')).ToList();
            Assert.All(rows, row => Assert.Equal(10, row.Length));
            var text = string.Concat(rows.Select(FormAndSpace)).TrimEnd(' ');
            Assert.Contains($"# text = {text}", block);
            return text;
        });

        // The output is in NFC, and removing spacing may bring marks together, so both sides are normalized last.
        Assert.Equal(Letters(string.Concat(Lines)).Normalize(), Letters(string.Concat(texts)).Normalize());
    }

    [Theory]
    [InlineData("tokens")]
    [InlineData("text")]
    [InlineData("jsonl")]
    [InlineData("conllu")]
    public void A_streamed_line_comes_out_as_a_held_one_does(string format)
    {
        const int Length = BatchReader.MaxLineLength + TextDecoder.BlockLength + 1;
        var line = string.Concat(Enumerable.Repeat(string.Concat(Lines), 20))[..Length].TrimEnd('\uD83D') + "\n";
        using var held = new MemoryStream();
        new BatchSegmenter(Segmenter.Default, LineFormat.Create(new FormatSettings(format)), new OrderedOutput(held, 1))
            .SegmentLines(new Batch(0, 1, false), line);
        Assert.Equal(
            OutputFile.Utf8.GetString(held.ToArray()),
            ToolRun.WithInput(line, "segment", "--format", format).Succeeds().Output);
    }

    private static string[] MakeLines()
    {
        var random = new Random(3);
        var lines = Enumerable.Range(0, 2000).Select(_ => string.Concat(random.GetItems(Pieces, random.Next(14))));
        return ["start", .. lines];
    }

    private static string FormAndSpace(string[] row) =>
        row[1] + (row[9].EndsWith("SpaceAfter=No", StringComparison.Ordinal) ? "" : " ");

    private static string Letters(string text) => SegmentedLine.Parse(text).Text;

    private static string[] Segment(string format, params string[] options) =>
        ToolRun.WithInput(string.Join('\n', Lines) + "\n", ["segment", "--format", format, .. options])
            .Succeeds().Lines;
}
