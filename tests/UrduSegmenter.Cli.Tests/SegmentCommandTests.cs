using System.Text;
using System.Text.Json.Nodes;

namespace UrduSegmenter.Cli.Tests;

/// <summary>A word list and a user dictionary fix the cuts here, so these tests do not depend on the model.</summary>
public sealed class SegmentCommandTests : IDisposable
{
    private const char Zwnj = '\u200C';

    private readonly TempFolder _folder = new();
    private readonly string[] _command;

    public SegmentCommandTests() => _command =
    [
        "segment", "--algorithm", "dmm", "--skip", "all",
        "--lexicon", _folder.Write("words.txt", "شہر\nکے\nلوگ\nکام\nکتاب\nلڑکیاں\n"),
        "--user-dict", _folder.Write("mine.txt", "دہشت|گردی\nوزیر|اعظم\n"),
    ];

    public static TheoryData<string> Formats => ["tokens", "parts", "text", "jsonl", "conllu"];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("tokens", "شہرکےلوگ،دہشت گردی  وزیر اعظم", "شہر کے لوگ ، دہشت|گردی وزیراعظم")]
    [InlineData("parts", "شہرکےلوگ،دہشت گردی  وزیر اعظم", "شہر کے لوگ ، دہشت|گردی وزیر|اعظم")]
    [InlineData("text", "شہرکےلوگ،دہشت گردی  وزیر اعظم", "شہر کے لوگ،دہشت|گردی وزیراعظم")]
    [InlineData("text", "  (شہر)15لوگ ،  a  b ", "  (شہر)15لوگ ،  a  b ")]
    [InlineData("text", "لڑکیا ں\u00A0کام|کے", "لڑکیاں کام کے")]
    [InlineData("text", "7\tشہر\tدہشت\tگردی", "7\tشہر\tدہشت\tگردی")]
    [InlineData("tokens", " \t\n\nشہر ", "\n\nشہر")]
    public void Writes_a_line_for_a_line(string format, string input, string expected) =>
        Assert.Equal(expected.Replace('|', Zwnj) + "\n", Segment(input.Replace('|', Zwnj), "--format", format));

    [Theory]
    [InlineData("tokens", "کتاب 12 ، کام\n")]
    [InlineData("text", "کتاب 12،  کام\n")]
    public void Changes_letters_only_with_normalize(string format, string expected)
    {
        const string Input = "\u0643\u0650تاب ۱۲، \u200F کام";
        Assert.Equal(expected, Segment(Input, "--format", format, "--normalize"));
        Assert.Equal(WithoutSpacing(Input), WithoutSpacing(Segment(Input, "--format", format)));
    }

    [Theory]
    [InlineData("tokens", "شہر کے لوگ ۔\nکام ؟\n\nکتاب\n")]
    [InlineData("text", "شہر کے لوگ۔\nکام؟\n\nکتاب\n")]
    public void Sentences_get_a_line_each(string format, string expected) =>
        Assert.Equal(expected, Segment("شہرکےلوگ۔ کام؟\n\nکتاب", "--format", format, "--sentences"));

    [Fact]
    public void Json_lines_hold_tokens_with_offsets_into_their_line()
    {
        var lines = Segment("\n\" دہشت گردی \\ \u0001 ۱۲\n", "--format", "jsonl").Split('\n');
        Assert.Equal("""{"tokens":[]}""", lines[0]);
        var tokens = JsonNode.Parse(lines[1])["tokens"].AsArray();
        Assert.Equal(["\"", $"دہشت{Zwnj}گردی", "\\", "\u0001", "۱۲"], tokens.Select(token => (string)token["text"]));
        var compound = JsonNode.Parse("""
            {"text":"دہشت\u200Cگردی","normalized":"دہشتگردی","start":2,"end":11,"kind":"urdu",
             "reason":"user-dictionary","parts":[
              {"text":"دہشت","normalized":"دہشت","start":2,"end":6},
              {"text":"گردی","normalized":"گردی","start":7,"end":11}]}
            """);
        Assert.Equal(compound.ToJsonString(), tokens[1].ToJsonString());
        Assert.Equal(
            ("number", "12", 1),
            ((string)tokens[4]["kind"], (string)tokens[4]["normalized"], tokens[4]["parts"].AsArray().Count));
    }

    [Fact]
    public void Json_sentences_name_their_line() => Assert.Equal(
        [1, 2, 2],
        Segment("کام\nشہر۔ کتاب", "--format", "jsonl", "--sentences")
            .Split('\n')[..^1].Select(line => (int)JsonNode.Parse(line)["line"]));

    [Fact]
    public void Conllu_has_a_block_for_each_sentence()
    {
        const string Blank = "\t_\t_\t_\t_\t_\t_\t_\t";
        string[] expected =
        [
            "# newpar", "# sent_id = 2-1", "# text = وزیراعظم کام۔",
            $"1\tوزیراعظم{Blank}Parts=وزیر+اعظم|Reason=user-dictionary|TokenRange=0:9",
            $"2\tکام{Blank}TokenRange=10:13|SpaceAfter=No",
            $"3\t۔{Blank}TokenRange=13:14",
            "",
            "# sent_id = 2-2", "# text = شہر",
            $"1\tشہر{Blank}TokenRange=15:18",
            "", "",
        ];
        Assert.Equal(expected, Segment("\nوزیر اعظم کام۔ شہر", "--format", "conllu").Split('\n'));
    }

    [Fact]
    public void Every_kind_and_reason_has_its_own_name()
    {
        Assert.Distinct(Enum.GetValues<TokenKind>().Select(Cli.Formats.Names.Of));
        Assert.Distinct(Enum.GetValues<MergeReason>().Select(Cli.Formats.Names.Of));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Threads_write_the_same_bytes(string format)
    {
        var lines = string.Concat(Enumerable.Range(0, 4000).Select(number => $"شہرکےلوگ {number} دہشت گردی۔کام\n"));
        var input = $"{lines}{Repeat("کتاب" + new string(' ', 60), 6000)}\n{lines}";
        Assert.Equal(Segment(input, "--format", format), Segment(input, "--format", format, "--threads", "3"));
    }

    [Fact]
    public void A_line_too_long_to_hold_gives_the_librarys_words()
    {
        var line = Repeat("شہرکےلوگ،کام کررہے ہیں 12 ", 15_000);
        var expected = string.Join(' ', Segmenter.Default.Words(line));
        Assert.Equal(["a", expected, "b"], ToolRun.WithInput($"a\n{line}\nb", "segment").Succeeds().Lines);
    }

    [Fact]
    public void Text_keeps_the_layout_of_a_line_too_long_to_hold()
    {
        var gap = Repeat(" \u00A0", 300_000);
        Assert.Equal($"{gap}شہر کے{gap}لوگ،{gap}\n", Segment($"{gap}شہرکے{gap}لوگ،{gap}", "--format", "text"));
    }

    [Fact]
    public void Conllu_cuts_a_sentence_that_never_ends()
    {
        var lines = Segment(Repeat("word ", 10_000), "--format", "conllu").Split('\n');
        Assert.Equal(3, lines.Count(line => line.StartsWith("# text", StringComparison.Ordinal)));
        Assert.Equal(10_000, lines.Count(line => line.Contains("\tword\t", StringComparison.Ordinal)));
    }

    [Fact]
    public void Files_are_read_in_order_whatever_their_form()
    {
        var first = _folder.Write("پہلی فائل.txt", Encoding.Unicode.GetBytes("شہرکے\r\nلوگ"));
        var second = _folder.Write("second.gz", InputFileTests.Gzip("\uFEFFکام\r"u8.ToArray()));
        Assert.Equal("شہر کے\nلوگ\nکتاب\nکام\n", Segment("کتاب", first, "-", _folder.Write("empty.txt", ""), second));
    }

    [Fact]
    public void A_file_can_be_its_own_output()
    {
        var path = _folder.Write("text.txt", "شہرکےلوگ\n");
        Assert.Empty(Segment("", path, "-o", path));
        Assert.Equal("شہر کے لوگ\n", File.ReadAllText(path));
    }

    [Theory]
    [InlineData("1")]
    [InlineData("3")]
    public void Lines_before_a_fault_reach_standard_output_but_replace_no_file(string threads)
    {
        byte[] bytes = [.. Encoding.UTF8.GetBytes(Repeat("شہرکے\n", 30_000)), 0xFF, .. "کام\n"u8];
        var path = _folder.Write("damaged.txt", bytes);
        Assert.Equal(
            Repeat("شہر کے\n", 30_000),
            ToolRun.Of([.. _command, path, "--threads", threads]).Fails(1, "damaged.txt: line 30001").Output);
        ToolRun.Of([.. _command, path, "--threads", threads, "-o", path]).Fails(1);
        Assert.Equal(bytes, File.ReadAllBytes(path));
    }

    [Fact]
    public void A_user_dictionary_goes_through_the_same_reader()
    {
        var dictionary = _folder.Write("utf16.txt", Encoding.BigEndianUnicode.GetBytes("شہر|کے|لوگ\r\n"));
        Assert.Equal(
            [$"شہر{Zwnj}کے{Zwnj}لوگ"],
            ToolRun.Of("segment", "--text", "شہر کے لوگ", "--format", "parts", "--user-dict", dictionary)
                .Succeeds().Lines);
        ToolRun.Of("segment", "--text", "a", "--user-dict", _folder.Write("list.pdf", "%PDF-1.4\n"))
            .Fails(1, "list.pdf", "PDF");
        ToolRun.Of("segment", "--text", "a", "--model", dictionary).Fails(1, "utf16.txt");
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static string WithoutSpacing(string text) =>
        string.Concat(text.Where(c => !char.IsWhiteSpace(c) && c != Zwnj));

    private string Segment(string input, params string[] options) =>
        ToolRun.WithInput(input, [.. _command, .. options]).Succeeds().Output;
}
