using System.IO.Compression;
using System.Text;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Cli.Records;
using UrduSegmenter.Cli.Records.Tables;

namespace UrduSegmenter.Cli.Tests.Records;

/// <summary>Makes small files, and runs the readers on them with a change that is easy to see: upper case.</summary>
internal static class Sample
{
    public const string Glued = "شہرکےلوگ";
    public const string Spaced = "شہر کے لوگ";

    private const string Schemas = "http://schemas.openxmlformats.org";

    public static string Upper(string text, string format, params string[] fields) =>
        Rewrite(Encoding.UTF8.GetBytes(text), format, fields, line => line.ToUpperInvariant());

    public static string Rewrite(
        byte[] bytes, string format, string[] fields, Func<string, string> change, string outputName = null)
    {
        using var output = new MemoryStream();
        using var terminal = new Terminal(new MemoryStream(bytes), output, TextWriter.Null);
        using var source = InputSource.Open("-", terminal, null, Parse(format));
        new Rewriter(() => change, 1, fields, new TableOutput(outputName)).Write([source], output, terminal);
        return OutputFile.Utf8.GetString(output.ToArray());
    }

    public static List<Cli.Records.Record> ReadRecords(string text, string format, params string[] expected) =>
        ReadRecords(Encoding.UTF8.GetBytes(text), format, expected);

    public static List<Cli.Records.Record> ReadRecords(byte[] bytes, string format, params string[] expected)
    {
        using var terminal = new Terminal(new MemoryStream(bytes), Stream.Null, TextWriter.Null);
        using var source = InputSource.Open("-", terminal, null, Parse(format));
        return [.. source.ReadRecords(expected)];
    }

    public static string Repeat(string text, int count) => new StringBuilder().Insert(0, text, count).ToString();

    public static byte[] Docx(string body) => Zip(("word/document.xml", $"""
        <w:document xmlns:w="{Schemas}/wordprocessingml/2006/main" xmlns:mc="{Schemas}/markup-compatibility/2006">
        <w:body>{body}</w:body></w:document>
        """));

    /// <summary>Each sheet is lines of cells with '|' between. A cell of digits is a number.</summary>
    public static byte[] Xlsx(params string[] sheets)
    {
        const string Main = $"xmlns=\"{Schemas}/spreadsheetml/2006/main\"";
        string Each(Func<int, string> write) => string.Concat(Enumerable.Range(1, sheets.Length).Select(write));
        var names = Each(n => $"<sheet name=\"Sheet{n}\" sheetId=\"{n}\" r:id=\"r{n}\"/>");
        var links = Each(n => $"<Relationship Id=\"r{n}\" Target=\"worksheets/sheet{n}.xml\" "
            + $"Type=\"{Schemas}/officeDocument/2006/relationships/worksheet\"/>");
        return Zip(
        [
            ("xl/workbook.xml", $"""
                <workbook {Main} xmlns:r="{Schemas}/officeDocument/2006/relationships"><sheets>{names}</sheets>
                </workbook>
                """),
            ("xl/_rels/workbook.xml.rels", $"""
                <Relationships xmlns="{Schemas}/package/2006/relationships">{links}</Relationships>
                """),
            .. sheets.Select((sheet, at) => ($"xl/worksheets/sheet{at + 1}.xml",
                $"<worksheet {Main}><sheetData>{Rows(sheet)}</sheetData></worksheet>")),
        ]);
    }

    public static byte[] Zip(params (string Name, string Text)[] entries)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in entries)
            {
                using var entry = archive.CreateEntry(name, CompressionLevel.Fastest).Open();
                entry.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }

    /// <summary>Three rows of every common type, written by Apache Arrow with Snappy.</summary>
    public static byte[] Parquet() => File.ReadAllBytes(
        Path.Combine(TestData.RepoRoot, "tests", "UrduSegmenter.Cli.Tests", "Fixtures", "records", "arrow.parquet"));

    private static InputFormat Parse(string format) => (InputFormat)Array.IndexOf(InputFormats.Names, format);

    private static string Rows(string sheet) => string.Concat(sheet.Split('\n').Select(Row));

    private static string Row(string cells, int at)
    {
        var written = cells.Split('|').Select((cell, column) => (Text: cell, Place: $"{(char)('A' + column)}{at + 1}"))
            .Where(cell => cell.Text.Length > 0)
            .Select(cell => cell.Text.All(char.IsAsciiDigit)
                ? $"<c r=\"{cell.Place}\"><v>{cell.Text}</v></c>"
                : $"<c r=\"{cell.Place}\" t=\"inlineStr\"><is><t>{cell.Text}</t></is></c>");
        return $"<row r=\"{at + 1}\">{string.Concat(written)}</row>";
    }
}
