using System.IO.Compression;
using System.Text;
using UrduSegmenter.Cli.IO;

namespace UrduSegmenter.Cli.Tests;

public class InputFileTests
{
    private const string Urdu = "شہر کے لوگ\nکام کر رہے ہیں۔ 12 abc\n";

    // Windows-1256 has no choti ye and no Urdu full stop, so its files hold stand-ins.
    private static readonly string LegacyUrdu = Urdu.Replace('\u06CC', '\u064A').Replace('\u06D4', '.');
    private static readonly Encoding Windows1256 = CodePagesEncodingProvider.Instance.GetEncoding(1256);

    private readonly List<string> _notes = [];

    public static TheoryData<string, bool, string> Unicode()
    {
        var data = new TheoryData<string, bool, string>();
        foreach (var text in new[] { Urdu, "کتاب", "mera naam\n", "भारत एक देश है\n", "\n\nکتاب \U0001F600 گھر\n" })
        {
            foreach (var name in new[] { "utf-8", "utf-16le", "utf-16be" })
            {
                data.Add(name, false, text);
                data.Add(name, true, text);
            }
        }

        data.Add("utf-32le", true, Urdu);
        data.Add("utf-32be", true, Urdu);
        return data;
    }

    [Theory]
    [MemberData(nameof(Unicode))]
    public void Recognizes_Unicode_plain_or_gzipped_however_it_arrives(string name, bool marked, string text)
    {
        var bytes = Encoding.GetEncoding(name).GetBytes(marked ? '\uFEFF' + text : text);
        foreach (var chunk in new[] { 2, 3, int.MaxValue })
        {
            Assert.Equal(text, Read(bytes, chunk));
            Assert.Equal(text, Read(Gzip(bytes), chunk));
        }

        Assert.Empty(_notes);
    }

    [Theory]
    [InlineData("a\r\nb\r\n", "a\nb\n")]
    [InlineData("a\rb\r", "a\nb\n")]
    [InlineData("a\r\r\n\nb", "a\n\n\nb")]
    [InlineData("", "")]
    public void Gives_every_line_break_as_LF(string text, string expected)
    {
        var padding = new string('x', 600);
        foreach (var chunk in new[] { 1, 2, int.MaxValue })
        {
            Assert.Equal(expected, Read(Encoding.UTF8.GetBytes(text), chunk));
            Assert.Equal(padding + expected, Read(Encoding.UTF8.GetBytes(padding + text), chunk));
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(30_000)]
    public void Recognizes_Windows_1256_with_a_note_even_after_much_ASCII(int asciiLines)
    {
        var text = string.Concat(Enumerable.Repeat("header\n", asciiLines)) + LegacyUrdu;
        Assert.Equal(text, Read(Windows1256.GetBytes(text)));
        Assert.Contains("Windows-1256", Assert.Single(_notes));
    }

    [Fact]
    public void A_named_encoding_overrides_the_guess()
    {
        Assert.Equal(
            LegacyUrdu, Read(Windows1256.GetBytes(LegacyUrdu), encoding: CommonOptions.ParseEncoding("cp1256")));
        Assert.Throws<InputFormatException>(() => Read(Windows1256.GetBytes(LegacyUrdu), encoding: Encoding.UTF8));
        Assert.Empty(_notes);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(20_000)]
    public void Damaged_UTF8_is_refused_with_its_line(int goodLines)
    {
        var before = string.Concat(Enumerable.Repeat("کتاب\r\n", goodLines)) + "گھر ";
        byte[] bytes = [.. Encoding.UTF8.GetBytes(before), 0xD8, .. " میں\n"u8];
        var error = Assert.Throws<InputFormatException>(() => Read(bytes));
        Assert.Equal(("in.txt", goodLines + 1), (error.FileName, error.Line));
        Assert.Contains("UTF-8", error.Message);
    }

    [Fact]
    public void UTF8_followed_by_Windows_1256_is_refused_where_it_changes()
    {
        byte[] joined = [.. "کتاب\n"u8, .. Windows1256.GetBytes(LegacyUrdu)];
        Assert.Equal(2, Assert.Throws<InputFormatException>(() => Read(joined)).Line);
    }

    [Fact]
    public void Text_that_stops_inside_a_character_is_refused()
    {
        Assert.Equal(2, Assert.Throws<InputFormatException>(() => Read("کتاب\nگھر"u8[..^1].ToArray())).Line);
        Assert.Equal(
            2,
            Assert.Throws<InputFormatException>(() => Read(Encoding.Unicode.GetBytes("\uFEFFکتاب\nگھر")[..^1])).Line);
    }

    [Fact]
    public void Other_code_pages_are_not_taken_for_Urdu()
    {
        var russian = CodePagesEncodingProvider.Instance.GetEncoding(1251)
            .GetBytes(string.Concat(Enumerable.Repeat("это не урду\n", 50)));
        Assert.Contains("--encoding", Assert.Throws<InputFormatException>(() => Read(russian)).Message);
        Assert.Contains(
            "--encoding",
            Assert.Throws<InputFormatException>(() => Read(Encoding.Latin1.GetBytes("café déjà vu, señor\n"))).Message);
    }

    [Fact]
    public void Joined_gzip_files_are_read_whole_and_a_cut_one_is_refused()
    {
        var packed = Gzip(Encoding.UTF8.GetBytes(Urdu));
        Assert.Equal(Urdu + Urdu, Read([.. packed, .. packed]));
        Assert.Contains("cut short", Assert.Throws<InputFormatException>(() => Read(packed[..^12])).Message);
    }

    [Theory]
    [InlineData("%PDF-1.7\n", "in.txt", "PDF", "pdftotext")]
    [InlineData("PK\u0003\u0004....word/document.xml", "in.txt", ".docx", "Save it as plain text")]
    [InlineData("\u00D0\u00CF\u0011\u00E0\u00A1\u00B1\u001A\u00E1", "book.INP", "InPage", "Export")]
    [InlineData("\u0004\u0081\u0004\u0082\u0004 \u0004\u00A4\u0004\u009C", "in.txt", "InPage", "Export")]
    [InlineData("\u007FELF\u0002\u0001\u0001\0\0\0\0\0\0\0\0\0", "in.txt", "binary", "--encoding")]
    public void Other_kinds_of_file_are_named_with_what_to_do(string bytes, string name, string kind, string advice)
    {
        using var input = new InputFile(new MemoryStream(Encoding.Latin1.GetBytes(bytes)), name, null, _notes.Add);
        var message = Assert.Throws<InputFormatException>(input.ReadToEnd).Message;
        Assert.Contains(kind, message);
        Assert.Contains(advice, message);
    }

    [Fact]
    public void A_line_past_the_limit_is_refused_with_its_number()
    {
        using var input = InputFile.FromText($"{new string('a', 100_000)}\n{new string('b', 100_001)}");
        Assert.Equal(100_000, input.ReadLine(100_000).Length);
        Assert.Equal(2, Assert.Throws<InputFormatException>(() => input.ReadLine(100_000)).Line);
    }

    [Fact]
    public void Mutated_files_give_text_or_our_own_error()
    {
        var text = string.Concat(Enumerable.Repeat(Urdu, 8));
        var utf8 = Encoding.UTF8.GetBytes(text);
        byte[][] seeds = [utf8, Encoding.Unicode.GetBytes(text), Windows1256.GetBytes(text), Gzip(utf8)];
        var random = new Random(1);
        var refused = 0;
        for (var round = 0; round < 2000; round++)
        {
            var bytes = Mutations.Mutate(seeds[round % seeds.Length], random);
            try
            {
                var read = Read(bytes, random.Next(1, 700));
                Assert.DoesNotContain('\r', read);
                Assert.True(
                    read.Count('\uFFFD') <= bytes.AsSpan().Count((byte)0xFD) + bytes.AsSpan().Count((byte)0xBD),
                    "Bad bytes were replaced silently.");
            }
            catch (InputFormatException)
            {
                refused++;
            }
        }

        Assert.InRange(refused, 200, 1800);
    }

    internal static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }

    private string Read(byte[] bytes, int chunk = int.MaxValue, Encoding encoding = null)
    {
        using var input = new InputFile(new TrickleStream(bytes, chunk), "in.txt", encoding, _notes.Add);
        return input.ReadToEnd();
    }

    private sealed class TrickleStream(ReadOnlyMemory<byte> bytes, int chunk) : ForwardStream(FileAccess.Read)
    {
        public override int Read(Span<byte> buffer)
        {
            var count = Math.Min(chunk, Math.Min(buffer.Length, bytes.Length));
            bytes.Span[..count].CopyTo(buffer);
            bytes = bytes[count..];
            return count;
        }
    }
}
