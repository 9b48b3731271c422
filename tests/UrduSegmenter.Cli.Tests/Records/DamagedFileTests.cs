using System.Text;
using static UrduSegmenter.Cli.Tests.Records.Sample;

namespace UrduSegmenter.Cli.Tests.Records;

public class DamagedFileTests
{
    [Theory]
    [InlineData("csv", "Title\nid,text\n1,\"a \"\"b\"\"\r\nc\"\n2,d\n")]
    [InlineData("csv", "id, text, by\n1, \"a, b\" , c\n2,  , d\n")]
    [InlineData("tsv", "id\ttext\n1\t\"a\n2\td\"\n")]
    [InlineData("json", """{"n": 1, "data": [{"text": "a\u06a9", "x": [NaN, {"y": "\""}]}, {"text": ["b"]}]}""")]
    [InlineData("html", "<p a='b'>c &amp; &#1705;<!-- d --><script>e</script><code>f</code></p>")]
    [InlineData("xml", "<!DOCTYPE a [<!ENTITY b 'c'>]><a><![CDATA[d]]><text>e</text></a>")]
    [InlineData("markdown", "# a\n\n> - [b](c) *d* `e` <i>f</i>\n\n|g|h|\n|-|-|\n|i|j[^k]|\n\n[^k]: l\n")]
    [InlineData("vtt", "WEBVTT\n\n00:01.000 --> 00:02.000\n<v a>b\n")]
    public void Damaged_text_is_copied_whole_or_refused_with_our_own_error(string format, string file)
    {
        var random = new Random(7);
        var copied = 0;
        for (var round = 0; round < 300; round++)
        {
            var bytes = Mutations.Mutate(Encoding.UTF8.GetBytes(file), random);
            string[] fields = format is "csv" or "tsv" or "json" ? ["text"] : [];
            TryReading(() => ReadRecords(bytes, format, fields));
            if (Ascii.IsValid(bytes) && !bytes.Contains((byte)0))
            {
                copied += TryReading(
                    () => Assert.Equal(Encoding.UTF8.GetString(bytes), Rewrite(bytes, format, fields, line => line)));
            }
        }

        Assert.InRange(copied, 10, 300);
    }

    [Theory]
    [InlineData("xlsx")]
    [InlineData("docx")]
    [InlineData("parquet")]
    public void A_damaged_binary_file_is_read_or_refused_with_our_own_error(string format)
    {
        var file = format == "xlsx" ? Xlsx("id|text\n1|a")
            : format == "docx" ? Docx("<w:p><w:r><w:t>a</w:t></w:r></w:p>")
            : Sample.Parquet();
        var random = new Random(7);
        var read = Enumerable.Range(0, 200)
            .Sum(_ => TryReading(() => ReadRecords(Mutations.Mutate(file, random), format)));
        Assert.InRange(read, 1, 190);
    }

    private static int TryReading(Action read)
    {
        try
        {
            read();
            return 1;
        }
        catch (InputFormatException)
        {
            return 0;
        }
    }
}
