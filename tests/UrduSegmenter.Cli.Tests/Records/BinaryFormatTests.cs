using static UrduSegmenter.Cli.Tests.Records.Sample;

namespace UrduSegmenter.Cli.Tests.Records;

public class BinaryFormatTests
{
    private static readonly byte[] Book = Xlsx(
        "read me", "Report\n\nid|Text||by\n1|a, b|x|=c\n\n2||y", "id|text||by\n3|d");

    [Fact]
    public void A_workbook_comes_out_as_CSV_in_which_no_text_is_a_formula() => Assert.Equal(
        "Report,,,\nid,Text,,by\n1,\"A, B\",x,'=c\n2,,y,\n3,D,,\n", Convert(Book, "xlsx", "out.csv", "text"));

    [Fact]
    public void A_workbook_comes_out_as_JSON_Lines_with_its_types() => Assert.Equal(
        """{"id": 1, "Text": "A, B", "3": "x", "by": "=c"}""",
        Convert(Book, "xlsx", "out.jsonl.gz", "text").Split('\n')[0]);

    [Fact]
    public void A_workbooks_records_come_from_every_sheet_with_the_header() => Assert.Equal(
        [(4, "1", "a, b"), (6, "2", null), (2L, "3", "d")],
        ReadRecords(InputFileTests.Gzip(Book), "xlsx", "text")
            .Select(record => (record.Line, record["id"], record["text"])));

    [Fact]
    public void Parquet_keeps_every_value_as_JSON_Lines()
    {
        string[] expected =
        [
            $$"""{"id": 1, "text": "{{Glued}}", "score": 0.1, "ok": true, "tags": ["A", "B"], """
                + """ "user": {"name": "علی", "age": 3}, "msgs": [{"name": "X", "age": 1}, {"name": "Y", "age": 2}], """
                + """ "day": "1970-01-01", "ts": "2023-11-14T22:13:20.123", "bin": "/wA=", "a b": "1"}""",
            """{"id": 2, "text": null, "score": null, "ok": false, "tags": [], "user": null, "msgs": [], """
                + """ "day": "1970-01-02", "ts": "1970-01-01T00:00:00", "bin": null, "a b": "2"}""",
        ];
        var lines = Convert(Sample.Parquet(), "parquet", "out.jsonl", "tags", "msgs.name").Split('\n');
        Assert.Equal(expected.Select(line => line.Replace("  ", " ")), lines[..2]);
        Assert.StartsWith("""{"id": 9007199254740993, "text": "=""", lines[2]);
    }

    [Fact]
    public void Parquet_comes_out_as_CSV_unless_the_field_is_nested()
    {
        var records = ReadRecords(Convert(Sample.Parquet(), "parquet", null, "text"), "csv", "text");
        Assert.Equal([Glued, "", "'=کام کررہے"], records.Select(record => record["text"]));
        Assert.Equal("""["a", "b"]""", records[0]["tags"]);
        var error = Assert.Throws<InputFormatException>(() => Convert(Sample.Parquet(), "parquet", null, "tags"));
        Assert.Contains("-o NAME.jsonl", error.Message);
    }

    [Fact]
    public void A_Word_document_is_its_paragraphs()
    {
        var document = Docx("""
            <w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr><w:r><w:t>a</w:t></w:r><w:r><w:t>b</w:t><w:tab/><w:t>c</w:t>
              </w:r><w:del><w:r><w:delText>x</w:delText></w:r></w:del><w:r><w:instrText>y</w:instrText></w:r></w:p>
            <w:p/>
            <w:tbl><w:tr><w:tc><w:p><w:r><w:t>d</w:t><w:br/><w:t>e</w:t></w:r></w:p></w:tc></w:tr></w:tbl>
            <w:p><w:r><mc:Choice><w:p><w:r><w:t>f</w:t></w:r></w:p></mc:Choice>
              <mc:Fallback><w:p><w:r><w:t>f</w:t></w:r></w:p></mc:Fallback><w:t>g</w:t></w:r></w:p>
            """);
        Assert.Equal("AB\tC\n\nD\nE\nF\nG\n", Convert(document, "docx", null));
        Assert.Equal("ab\tc\nd\ne\nf\ng", ReadRecords(document, "docx").Single()["text"]);
    }

    private static string Convert(byte[] bytes, string format, string outputName, params string[] fields) =>
        Rewrite(bytes, format, fields, line => line.ToUpperInvariant(), outputName);
}
