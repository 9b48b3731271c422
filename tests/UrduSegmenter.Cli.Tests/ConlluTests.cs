using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Cli.Unicode;

namespace UrduSegmenter.Cli.Tests;

/// <summary>CoNLL-U output is in NFC, and passes level 1 of Universal Dependencies' validator.</summary>
public class ConlluTests
{
    // Python's white space, which the validator uses.
    private const string Space = @"[\s\u001C-\u001F]";

    private static readonly string[] Awkward =
    [
        "ا", "و", "ہ", "ے", "ی", "آ", "ؤ", "ۂ", "\u0653", "\u0654", "\u0655", "\u064E", "\u0650", "\u0651", "\u0670",
        "e", "é", "\u0301", "\u0323", "\u0338", "=", "\u212B", "\u0344", "\u0915", "\u093C", "\u0958", "\u09C7",
        "\u09BE", "\u1100", "\u1161", "\u11A8", "\uAC00", "\U0001D15E", "\U00011099", "\U000110BA", "\U0001F600",
        " ", " ", "\t", "\u001C", "\u001F", "\u0085", "\u2000", "\u200C", "\u200F", "\uFDFA", "#", "_", "۔",
    ];

    [Fact]
    public void Our_NFC_is_the_systems() => Assert.All(
        MakeLines(20_000),
        line => Assert.Equal(line.Normalize(NormalizationForm.FormC), Nfc.Normalize(line).ToString()));

    [Theory]
    [InlineData("--lemmas")]
    [InlineData("--normalize")]
    public void Awkward_text_passes_level_1(string option) => AssertLevel1(string.Join('\n', MakeLines(3000)), option);

    [DataFact("dev/search-news")]
    public void News_passes_level_1()
    {
        using var terminal = new Terminal(Stream.Null, Stream.Null, TextWriter.Null);
        var lines = InputFile.ReadLines(TestData.PathOf("dev/search-news/corpus.jsonl.gz"), terminal).Take(1000);
        AssertLevel1(string.Join('\n', lines.Select(line => (string)JsonNode.Parse(line)["text"])));
    }

    private static void AssertLevel1(string text, params string[] options)
    {
        var output = ToolRun.WithInput(text, ["segment", "--format", "conllu", .. options]).Succeeds().Output;
        Assert.True(output.IsNormalized(NormalizationForm.FormC));
        Assert.DoesNotContain('\r', output);
        Assert.EndsWith("\n\n", output);
        foreach (var sentence in output[..^2].Split("\n\n"))
        {
            string[][] rows =
                [.. sentence.Split('\n').SkipWhile(line => line[0] == '#').Select(row => row.Split('\t'))];
            Assert.NotEmpty(rows);
            Assert.Equal(Enumerable.Range(1, rows.Length).Select(id => $"{id}"), rows.Select(row => row[0]));
            Assert.All(rows, row => Assert.Equal(10, row.Length));
            Assert.DoesNotContain(
                rows.SelectMany(row => row), cell => Regex.IsMatch(cell, $"^$|^{Space}|{Space}$|{Space}{Space}"));
        }
    }

    private static IEnumerable<string> MakeLines(int count)
    {
        var random = new Random(11);
        return Enumerable.Range(0, count).Select(_ => string.Concat(random.GetItems(Awkward, random.Next(9))));
    }
}
