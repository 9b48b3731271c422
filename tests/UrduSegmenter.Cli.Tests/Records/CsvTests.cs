using System.Text;
using static UrduSegmenter.Cli.Tests.Records.Sample;

namespace UrduSegmenter.Cli.Tests.Records;

public class CsvTests
{
    [Theory]
    [InlineData("id,text,by\n1,ab,cd\n", "id,text,by\n1,AB,cd\n")]
    [InlineData("id;Text;by\r\n1;a,b;\"cd\"\r\n", "id;Text;by\r\n1;A,B;\"cd\"\r\n")]
    [InlineData("id\ttext\r1\tab", "id\ttext\r1\tAB")]
    [InlineData("id|text\n1|ab\n", "id|text\n1|AB\n")]
    [InlineData("\uFEFFtext,by\nab,cd\n", "\uFEFFtext,by\nAB,cd\n")]
    [InlineData("sep=;\nid;text\n1;ab\n", "sep=;\nid;text\n1;AB\n")]
    [InlineData("a, b and c\n\nid, TEXT \n,\n\n1, ab \n2\n", "a, b and c\n\nid, TEXT \n,\n\n1, AB \n2\n")]
    [InlineData("text,,\nid,text,by\n1,ab,cd\n", "text,,\nid,text,by\n1,AB,cd\n")]
    [InlineData("made,today\nid,text\n1,ab\n", "made,today\nid,text\n1,AB\n")]
    [InlineData("id,text\n1,\"a \"\"b\"\"\r\n c,\"\n2,\"\"\n", "id,text\n1,\"A \"\"B\"\"\r\n C,\"\n2,\"\"\n")]
    [InlineData("id,text\n1,5\" disk\n2,\"so\" he said\n", "id,text\n1,5\" DISK\n2,\"SO\" HE SAID\n")]
    [InlineData("text\na, b\n\"c, d\"\n", "text\n\"A, B\"\n\"C, D\"\n")]
    [InlineData("text\tby\n\"ab\tx\ncd\ty\ne \"f\tz\ng\tw", "text\tby\n\"AB\tx\nCD\ty\nE \"F\tz\nG\tw")]
    [InlineData("id, \"text\", by\n1, \"a, b\" , c\n2,  d ,e\n", "id, \"text\", by\n1, \"A, B\" , c\n2,  D ,e\n")]
    [InlineData("id, text, by\n1, , c\n \n2, \"\", \n3, a", "id, text, by\n1, , c\n \n2, \"\", \n3, A")]
    [InlineData("Text,text\nab,cd\n", "Text,text\nab,CD\n")]
    [InlineData("", "")]
    public void Only_the_named_column_changes(string table, string expected) =>
        Assert.Equal(expected, Upper(table, "csv", "text"));

    [Fact]
    public void A_table_without_a_header_has_numbered_columns()
    {
        Assert.Equal("2\tAB\tcd\n3\tEF\tgh\n", Upper("2\tab\tcd\n3\tef\tgh\n", "tsv", "2"));
        Assert.Equal("0,1\nab,CD\n", Upper("0,1\nab,cd\n", "csv", "1"));
    }

    [Theory]
    [InlineData("a", "b,c", "\"b,c\"")]
    [InlineData("a", "b\"c", "\"b\"\"c\"")]
    [InlineData("a", "b\nc", "\"b\nc\"")]
    [InlineData("\u200F=1+1", "=1+1", "'=1+1")]
    [InlineData("a", "@b", "'@b")]
    [InlineData("-5", "- 5", "-5")]
    [InlineData("@a b", "@a c", "@a c")]
    public void A_changed_cell_is_quoted_and_never_becomes_a_formula(string cell, string changed, string expected) =>
        Assert.Equal(
            $"id,text\n1,{expected}\n",
            Rewrite(Encoding.UTF8.GetBytes($"id,text\n1,{cell}\n"), "csv", ["text"], _ => changed));

    [Fact]
    public void Random_tables_read_back_cell_for_cell()
    {
        var random = new Random(5);
        string[] pieces = ["a", "b", " ", ",", ";", "\t", "\"", "\n", "\r\n", Glued];
        foreach (var (separator, lineBreak) in new[] { (',', "\n"), (';', "\r\n"), ('\t', "\r\n"), (',', "\r") })
        {
            string Cell() => string.Concat(random.GetItems(pieces, random.Next(12)));
            string[][] rows = [.. Enumerable.Range(0, 4000).Select(id => new[] { $"{id}", Cell(), Cell() })];
            string Write(Func<string, string> change) => string.Concat(rows
                .Select(row => new[] { row[0], change(row[1]), row[2] }).Prepend(["id", "text", "by"])
                .Select(row => string.Join(separator, row.Select(Quote)) + lineBreak));
            string Quote(string cell) => Cli.Records.Tables.CsvText.QuoteIfNeeded(cell, separator);

            Assert.Equal(Write(cell => cell.ToUpperInvariant()), Upper(Write(cell => cell), "csv", "text"));
            Assert.Equal(
                rows.Select(row => row[2].ReplaceLineEndings("\n")),
                ReadRecords(Write(cell => cell), "csv", "text").Select(record => record["by"]));
        }
    }

    [Fact]
    public void Records_are_numbered_without_empty_rows_and_know_their_lines()
    {
        var records = ReadRecords("Report\n\nID,Body\n7,\"a\nb\"\n,\n8\n", "csv", "id", "text", "body");
        Assert.Equal(
            [(1, 4, "7", "a\nb"), (2L, 7L, "8", "")],
            records.Select(record => (record.Number, record.Line, record["id"], record["body"])));
        Assert.Null(records[0]["text"]);
    }

    [Fact]
    public void A_cell_that_equals_an_expected_name_is_not_taken_for_the_header() =>
        Assert.Equal(["kind", "urdu"], ReadRecords("kind,urdu\ntext,ab\ntext,cd\n", "csv", "id", "text")[0].Names);

    [Theory]
    [InlineData("id,body\n1,a\n", "there is no field 'text'. The fields are: id, body.")]
    [InlineData("id,text\n1,a\n2,\"b\n3,c\n", "line 3")]
    [InlineData("id,text\n1,\"a \"b\", c\"\n", "not doubled")]
    public void What_cannot_be_read_is_refused(string table, string message) =>
        Assert.Contains(message, Assert.Throws<InputFormatException>(() => Upper(table, "csv", "text")).Message);
}
