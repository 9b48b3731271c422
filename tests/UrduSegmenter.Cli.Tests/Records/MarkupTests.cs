using System.Text;
using System.Text.RegularExpressions;
using static UrduSegmenter.Cli.Tests.Records.Sample;

namespace UrduSegmenter.Cli.Tests.Records;

public class MarkupTests
{
    // In these files, what stands between « and » is running text, and nothing else is.
    public static TheoryData<string, string> Files => new()
    {
        { "html", "<!doctype html><title>«a»</title><a href='b>c' title=it's>«d» <b>«e»</b></a>\r\n<p>«f < g <é»" },
        { "html", "<style>p>a{b:c}</style><script>a<b;'<p>c'</SCRIPT >«d»<!-- <p>e -->«f»<?php a>b ?>" },
        { "html", "<pre>a<pre>b</pre>c</pre>«d»<code>e</code><textarea><b>f</textarea>«g»<br/>«h»<i" },
        { "html", "«a»&nbsp;«b»&amp;«c» & «d» {{ name }} &#39;«e»" },
        { "xml", "<?xml version='1.0'?><!DOCTYPE a [<!ENTITY e 'f>g'>]><a b='c'>«d»&e;<f/></a><a>«g»</a>" },
        { "xml", "<a><![CDATA[<p class=b>«c»</p>«d»]]>&lt;a href=\"e\"&gt;«f»&lt;/a&gt;&amp;nbsp;</a>" },
        { "srt", "1\r\n00:00:01,000 --> 00:00:02,000 x1:2\r\n{\\an8}<i>«a»</i> <font color=red>«b»\r\n\r\n«c»\r\n" },
        { "vtt", "WEBVTT a\n\nNOTE b\nc\n\nid\n00:01.000 --> 00:02.000 align:start\n<v ali>«d»<00:01.500>«e»\n\nf\n" },
        { "markdown", "---\ntitle: a\n---\n# «b» {#c}\r\n\r\n> «d» *«e»* `f` \\* «g»\n\n```h\ni\n```\n\n    j\n" },
        { "markdown", "«a» :smile: «b:cd:e»" },
        { "markdown", "[«a»](b 'c') [d] [d][] [«e»][d] ![f](g) http://h.pk <i@j.pk> [[k]] «l»[^m]\n\n[d]: n\n" },
        { "markdown", "| «a» | «b» |\n|--|--|\n| «c» \\| «d» | $e$ |\n\n- [x] «f»\n\t1. «g»&nbsp;«h»\n" },
        { "markdown", "<div class=a>«b»</div>\n\n«c» <code>d</code> <b>«e»</b>[^f]\n\n[^f]: «g»\n" },
    };

    [Theory]
    [MemberData(nameof(Files))]
    public void Only_the_running_text_changes(string format, string file) =>
        Assert.Equal(Expected(file), Upper(Unmarked(file), format));

    [Theory]
    [InlineData("html", 3000, "<p class=a>«b c»</p><!-- d --><script>e</script>&nbsp;«f»\r\n")]
    [InlineData("markdown", 12_000, "«a [b * c»\n")]
    [InlineData("xml", 20_000, "«a b c» ")]
    [InlineData("srt", 3000, "1\r\n00:00:01,000 --> 00:00:02,000\r\n<i>«a»</i>\r\n\r\n")]
    [InlineData("markdown", 18_000, "«some running text» [«b»](c)\n\n```\nsome code\n\nand more code\n```\n\n")]
    public void A_file_longer_than_the_window_comes_out_as_a_short_one_does(string format, int count, string part) =>
        Assert.True(Repeat(Expected(part), count) == Upper(Repeat(Unmarked(part), count), format));

    [Fact]
    public void A_field_of_XML_is_an_element()
    {
        const string Xml = "<r><by>a</by><x:Text>«b» <i>«c»</i></x:Text><by>d</by></r>";
        Assert.Equal(Expected(Xml), Upper(Unmarked(Xml), "xml", "text"));
        var error = Assert.Throws<InputFormatException>(() => Upper(Xml, "xml", "body"));
        Assert.Contains("The fields are: r, by, x:text, i.", error.Message);
    }

    [Theory]
    [InlineData("html", "<p>a", "b<c&", "<p>b&lt;c&amp;")]
    [InlineData("html", "<p>&#1705;&#1740;", "ک ی", "<p>&#1705; &#1740;")]
    [InlineData("markdown", "a", "*b*", "\\*b\\*")]
    [InlineData("markdown", "-5", "- 5", "\\- 5")]
    [InlineData("markdown", "a", "1. b", "1\\. b")]
    public void A_change_never_becomes_markup(string format, string file, string changed, string expected) =>
        Assert.Equal(expected, Rewrite(Encoding.UTF8.GetBytes(file), format, [], _ => changed));

    [Theory]
    [InlineData("html", "<meta charset=\"{0}\"><p>کتاب", "windows-1256")]
    [InlineData("html", "<meta content='text/html; charset={0}'><p>café", "iso-8859-1")]
    [InlineData("xml", "<?xml version='1.0' encoding='{0}'?><a>باب</a>", "iso-8859-6")]
    [InlineData("xml", "<?xml version='1.0' encoding='{0}'?><a>کتاب</a>", "utf-16")]
    public void A_declared_encoding_is_read_and_then_declared_as_UTF8(string format, string file, string name)
    {
        var bytes = CommonOptions.ParseEncoding(name).GetBytes(file.Replace("{0}", name));
        Assert.Equal(file.Replace("{0}", "utf-8"), Rewrite(bytes, format, [], line => line));
    }

    [Theory]
    [InlineData("html", "<title>a&amp;b</title><style>c{}</style><p>e<b>f</b>\n g<p>h<br>i", "a&b", "ef g\nh\ni")]
    [InlineData("html", "<h1>a</h1><p hidden>b<p style='display: none'>c<p><script>d</script>e<!--f-->", "a", "e")]
    [InlineData("markdown", "# a\n\n**b** [c](d) `e`\n", "a", "b c e")]
    [InlineData("markdown", "---\ntitle: 'a'\n---\n# b\n\nc\n", "a", "b\nc")]
    [InlineData("xml", "<d k='v'><title>a</title><p>b &amp; c</p><p><![CDATA[d]]></p></d>", "a", "b & c\nd")]
    [InlineData("srt", "1\n00:01,000 --> 00:02,000\n<i>a</i>b\n\n2\n00:03,000 --> 00:04,000\nc", "", "ab\nc")]
    [InlineData("text", "<p> a\r\n\r\n", "", "<p> a\n\n")]
    public void A_document_is_its_title_and_visible_text(string format, string file, string title, string text)
    {
        var record = ReadRecords(file, format).Single();
        Assert.Equal((title, text), (record["title"], record["text"]));
    }

    private static string Unmarked(string file) => file.Replace("«", "").Replace("»", "");

    private static string Expected(string file) =>
        Regex.Replace(file, "«(.*?)»", match => match.Groups[1].Value.ToUpperInvariant());
}
