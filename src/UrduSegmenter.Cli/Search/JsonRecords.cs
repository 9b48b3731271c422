using System.Text.Json;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Lucene;

namespace UrduSegmenter.Cli.Search;

/// <summary>A document to index, or a query, which has no title.</summary>
internal sealed record TextRecord(string Id, string Title, string Text)
{
    /// <summary>What is searched.</summary>
    public string Body => Title.Length == 0 ? Text : $"{Title}\n{Text}";
}

/// <summary>Reads BEIR's documents and queries: JSON Lines with <c>_id</c>, <c>title</c> and <c>text</c>.</summary>
internal static class JsonRecords
{
    public const int MaxIdLength = 4096;

    public static IEnumerable<TextRecord> Read(InputFile input)
    {
        while (input.ReadLine() is string line)
        {
            // Files that were joined end to end keep their byte-order marks.
            if (line.AsMemory().Trim().TrimStart('\uFEFF') is { IsEmpty: false } json)
            {
                yield return Parse(json, input);
            }
        }
    }

    public static List<TextRecord> ReadQueries(InputFile input)
    {
        var ids = new HashSet<string>();
        List<TextRecord> queries = [];
        foreach (TextRecord query in Read(input))
        {
            if (query.Body.Length > UrduQueryParser.MaxQueryLength)
            {
                throw input.Error(Searcher.QueryTooLong);
            }

            if (!ids.Add(query.Id))
            {
                throw input.Error($"an earlier query has the _id '{Printable.Of(query.Id)}'.");
            }

            queries.Add(query);
        }

        return queries;
    }

    private static TextRecord Parse(ReadOnlyMemory<char> line, InputFile input)
    {
        const string Expected = """Each line must be one JSON object, such as {"_id": "1", "text": "..."}.""";
        try
        {
            using var json = JsonDocument.Parse(line);
            JsonElement root = json.RootElement.ValueKind == JsonValueKind.Object
                ? json.RootElement
                : throw input.Error($"this is not an object. {Expected}");
            string id = Text(root, "_id", input)?.Trim() is { Length: > 0 } given
                ? given
                : throw input.Error("the object has no \"_id\".");
            (string? title, string? text) = (Text(root, "title", input), Text(root, "text", input));
            if (id.Length > MaxIdLength)
            {
                throw input.Error($"the \"_id\" is longer than the limit of {MaxIdLength:N0} characters.");
            }

            return (title ?? text) is null
                ? throw input.Error("the object has no \"text\".")
                : new(id, title ?? "", text ?? "");
        }
        catch (JsonException)
        {
            throw input.Error($"this is not valid JSON. {Expected}");
        }
        catch (InvalidOperationException)
        {
            throw input.Error("a \\u escape stands for half a character.");
        }
    }

    private static string? Text(JsonElement record, string name, InputFile input) =>
        !record.TryGetProperty(name, out JsonElement value) ? null : value.ValueKind switch
        {
            JsonValueKind.String => value.GetString(),
            JsonValueKind.Number => value.GetRawText(),
            JsonValueKind.Null => null,
            _ => throw input.Error($"\"{name}\" must be a string."),
        };
}
