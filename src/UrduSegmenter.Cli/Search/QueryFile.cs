using System.Text;
using UrduSegmenter.Cli.Records;
using UrduSegmenter.Lucene;

namespace UrduSegmenter.Cli.Search;

/// <summary>Reads the records of <c>search --queries</c>.</summary>
internal static class QueryFile
{
    private const string QueryField = "query";

    private static readonly FieldChoice Fields = new([]);

    /// <summary>The queries, numbered from 1 where they have no id. A file that is no table is JSON.</summary>
    public static List<TextRecord> Read(string path, Terminal terminal, Encoding? encoding)
    {
        InputFormat format =
            InputFormats.OfName(path) is { } named && named.HasFields() ? named : InputFormat.JsonLines;
        using var source = InputSource.Open(path, terminal, encoding, format);
        var queries = new OrderedDictionary<string, TextRecord>();
        foreach (Record record in source.ReadRecords([.. Fields.Expected, QueryField]))
        {
            TextRecord query = QueryOf(record);
            if (query.Body.Length > UrduQueryParser.MaxQueryLength)
            {
                throw record.Error(Searcher.QueryTooLong);
            }

            if (!queries.TryAdd(query.Id, query))
            {
                throw record.Error($"an earlier query has the id '{Printable.Of(query.Id)}'.");
            }
        }

        return [.. queries.Values];
    }

    private static TextRecord QueryOf(Record record)
    {
        string title = Fields.TitleOf(record);
        string? text = Fields.KnowsText(record) ? Fields.TextOf(record) : record[QueryField];
        return text is null && title.Length == 0
            ? throw record.Error($"a query needs a \"text\". The fields found are {FieldChoice.List(record.Names)}.")
            : new(Fields.IdOf(record) ?? record["qid"] ?? record["query_id"] ?? $"{record.Number}", title, text ?? "");
    }
}
