using static UrduSegmenter.Cli.Tests.Records.Sample;

namespace UrduSegmenter.Cli.Tests.Records;

public class JsonTests
{
    // Single quotes stand for double ones.
    [Theory]
    [InlineData("text", "{'id':1.10, 'Text' : 'a\\n\\'b', 'by':'\\u0063'}\r\n\n", "a\\n\\'b", "A\\n\\'B")]
    [InlineData("text", "[\n {'text': 'ab', 'by': {'text': 'cd'}},\n {'text': null}, {}\n]", "'ab'", "'AB'")]
    [InlineData("text", "{'v': [1], 'tags': [{'x': 1}], 'data': [{'text': 'ab'}], 'z': 'cd'}", "'ab'", "'AB'")]
    [InlineData("text", "{'tags': [{'text': 'cd'}], 'text': 'ab'}", "'ab'", "'AB'")]
    [InlineData("text", "{'text': {'0': 'ab', '1': ['ab', 2]}, 'by': {'0': 'cd'}}", "'ab'", "'AB'")]
    [InlineData("turns.text", "{'turns': [{'text': 'ab', 'by': 'cd'}, {'text': 'ab'}]}", "'ab'", "'AB'")]
    [InlineData("a.b", "{'a.b': 'ab', 'a': {'b': 'cd'}}", "'ab'", "'AB'")]
    [InlineData("text", "{'x': NaN, 'y': -Infinity, 'z': 'NaN', 'text': 'ab'}", "'ab'", "'AB'")]
    [InlineData("text", "{'by': 'é😀', 'Text': 'cd', 'text': 'ab'}", "'ab'", "'AB'")]
    [InlineData("text", "{'text': '\\u00e9\\ud83d\\ude00'}", "00e9", "00c9")]
    public void Only_the_named_field_changes(string field, string json, string before, string after) => Assert.Equal(
        json.Replace(before, after).Replace('\'', '"'), Upper(json.Replace('\'', '"'), "json", field));

    [Fact]
    public void Records_give_their_values_as_text()
    {
        var record = ReadRecords("""{"ID": 1e3, "text": ["a", "b"], "user": {"name": "c"}, "x": null}""", "jsonl")
            .Single();
        Assert.Equal(["ID", "text", "user", "x"], record.Names);
        Assert.Equal(
            ["1e3", "a\nb", "c", null, null, null],
            new[] { "id", "text", "user.name", "user", "x", "y" }.Select(name => record[name]));
        Assert.Equal((true, false), (record.Has("x"), record.Has("y")));
    }

    [Fact]
    public void A_list_longer_than_any_record_streams_from_inside_an_object()
    {
        var json = $$"""{"data": [{{Repeat($$"""{"text": "{{new string('a', 5000)}}"},""", 4000)}}{"text": "b"}]}""";
        var records = ReadRecords(json, "json", "id", "text");
        Assert.Equal((4001, "b"), (records.Count, records[^1]["text"]));
    }

    [Theory]
    [InlineData("{'text': 'a'}\n{'text': 'b'\n{'text': 'c'}\n", 3, "not valid JSON")]
    [InlineData("{'text': 'a'}\n{'text': 'b\n{'text': 'c'}\n", 2, "not valid JSON")]
    [InlineData("{'text': 'a'}\nplain text\n", 2, "not valid JSON")]
    [InlineData("[{'text': 'a'}\n{'text': 'b'}]", 2, "not valid JSON")]
    [InlineData("[{'text': 'a'},\n{'text': 'b'}", 2, "cut short")]
    [InlineData("\n{'text': '\\ud83d'}", 2, "half a character")]
    [InlineData("{'id': 1}\n{'body': 'a'}\n", 0, "no field 'text'. The fields are: id, body.")]
    public void What_cannot_be_read_is_refused_with_its_line(string json, int line, string message)
    {
        var error = Assert.Throws<InputFormatException>(() => Upper(json.Replace('\'', '"'), "jsonl", "text"));
        Assert.Contains(message, error.Message);
        Assert.Equal(line, error.Line);
    }
}
