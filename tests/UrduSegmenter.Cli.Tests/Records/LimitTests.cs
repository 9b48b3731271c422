using System.Buffers.Binary;
using Parquet.Serialization;
using static UrduSegmenter.Cli.Tests.Records.Sample;

namespace UrduSegmenter.Cli.Tests.Records;

/// <summary>Past a limit comes a clear refusal, in a process whose heap is capped.</summary>
public sealed class LimitTests : IDisposable
{
    private const string Cap = "export DOTNET_GCHeapHardLimit=0x10000000";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    // These inputs never end, so only a reader that stops at the limit can answer.
    [LinuxFact]
    public async Task Endless_cells_rows_tags_and_nesting_are_refused()
    {
        (string Format, string Start, char Filler, string Message)[] inputs =
        [
            ("csv", @"id,text\n1,a\n2,""", 'a', "line 3: the row is longer than the limit of 16,777,216"),
            ("csv", @"id,text\n1,a", ',', "line 2: the row has more than the limit of 1,048,576 separators"),
            ("jsonl", """{"text": " """, 'a', "the record is longer than the limit of 16,777,216"),
            ("json", """{"text": """, '[', "nested deeper than the limit of 1,000"),
            ("xml", @"<text>\n<a b=""", 'a', "line 2: a tag, line or block of code is longer than the limit"),
        ];
        foreach (var (format, start, filler, message) in inputs)
        {
            await AssertRefused(
                $"(printf '{start}'; tr '\\0' '{filler}' </dev/zero 2>/dev/null) |",
                $"segment --input-format {format} --field text",
                message);
        }
    }

    [LinuxFact]
    public async Task Deep_and_crowded_pages_are_refused()
    {
        _folder.Write("deep.md", Repeat("> ", 5000) + "a");
        await AssertRefused("", "segment deep.md", "nested too deeply");
        Assert.Contains("nested deeper", Refusal(() => ReadRecords(Repeat("<div>", 2000), "html")));
        Assert.Contains("500,000 elements", Refusal(() => ReadRecords(Repeat("<br>", 500_001), "html")));
    }

    [LinuxFact]
    public async Task Archives_that_unpack_too_far_are_refused()
    {
        // The size that the ZIP directory declares for the first entry.
        var large = Docx("");
        BinaryPrimitives.WriteInt32LittleEndian(
            large.AsSpan(large.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24), 600 << 20);
        _folder.Write("large.docx", large);
        _folder.Write("deep.docx", Docx(Repeat("<w:p>", 2000)));
        _folder.Write("cell.xlsx", Xlsx($"text\n{new string('a', 34 << 20)}"));
        await AssertRefused("", "segment large.docx", "limit of 512 MiB");
        await AssertRefused("", "segment deep.docx", "nested deeper");
        await AssertRefused("", "segment cell.xlsx --field text", "longer than the limit");
    }

    [Fact]
    public async Task A_Parquet_row_past_the_limit_is_refused()
    {
        using var file = new MemoryStream();
        await ParquetSerializer.SerializeAsync([new Post { Text = new string('a', 17 << 20) }], file);
        Assert.Contains("longer than the limit", Refusal(() => ReadRecords(file.ToArray(), "parquet")));
    }

    // 64 MB of input would take 128 MB as strings, four times the cap.
    [LinuxFact]
    public async Task Rows_records_and_pages_stream_in_a_small_heap() => Assert.Equal(
        ("32000\n32000\n32000\n", ""),
        await Shell.Run(
            """
            export DOTNET_GCHeapHardLimit=0x2000000; pad=$(printf '%02000d' 0)
            run() { yes "$1" 2>/dev/null | head -32000 | dotnet "$DLL" segment --input-format "${@:2}" | wc -l; }
            run "text,$pad" csv --field text
            run "{\"text\": \"a\", \"pad\": \"$pad\"}" jsonl --field text
            run "<p title='$pad'>a</p>" html
            """,
            _folder.Root));

    private static string Refusal(Action read) => Assert.Throws<InputFormatException>(read).Message;

    private async Task AssertRefused(string feed, string arguments, string message)
    {
        var script = $"{Cap}; {feed} dotnet \"$DLL\" {arguments} -o out; echo $?; ls out 2>/dev/null";
        var (output, error) = await Shell.Run(script, _folder.Root);
        Assert.Contains(message, error);
        Assert.Equal("1\n", output);
    }

    private sealed class Post
    {
        public string Text { get; set; }
    }
}
