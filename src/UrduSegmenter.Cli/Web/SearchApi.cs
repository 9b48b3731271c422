using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using UrduSegmenter.Cli.Search;

namespace UrduSegmenter.Cli.Web;

/// <summary>Answers /api/search, /api/document and /api/suggest.</summary>
/// <param name="searcher">Null where there is no index.</param>
internal sealed class SearchApi(Searcher? searcher)
{
    private const int DefaultHits = 10;
    private const int DefaultSuggestions = 5;

    // A few words and one page of hits, as a person asks for them. Each Roman word and each snippet takes time.
    private const int LightQueryLength = 64;
    private const int LightHits = 20;

    public int? DocumentCount => searcher is null ? null : Latest(searcher).DocumentCount;

    private Searcher Index => searcher ?? throw new RefusalException(
        "There is no index to search. Start the server with --index INDEX.", HttpStatusCode.NotFound);

    public Job Search(JsonElement body)
    {
        var (fields, index) = (new RequestFields(body, "query", "top", "offset", "plain"), Index);
        var (query, plain) = (fields.Text("query", RequestLimits.QueryLength), fields.Flag("plain"));
        var top = fields.Count("top", DefaultHits, RequestLimits.Hits);
        var offset = fields.Count("offset", 0, RequestLimits.Offset, min: 0);
        return new Job(query.Length > LightQueryLength || top > LightHits, cancellation =>
        {
            var results = Latest(index).Search(query, top, plain, offset: offset, cancellation: cancellation);
            var answer = new JsonObject
            {
                ["total"] = results.TotalHits,
                ["hits"] = new JsonArray([.. results.Hits.Select((hit, at) => JsonOf(hit, offset + at + 1))]),
            };
            if (results.TotalHits == 0)
            {
                answer["didYouMean"] = index.DidYouMean(query, cancellation);
            }

            return Answer.Of(answer);
        });
    }

    public Job Open(JsonElement body)
    {
        var (fields, index) = (new RequestFields(body, "id", "query", "plain"), Index);
        var (id, plain) = (fields.Text("id", RequestLimits.BodyBytes), fields.Flag("plain"));
        var query = fields.Has("query") ? fields.Text("query", RequestLimits.QueryLength) : null;

        // The document's length is not known yet, and all of it is analyzed for highlights.
        return new Job(IsHeavy: true, cancellation =>
        {
            var document = Latest(index).Open(id, query, plain, cancellation)
                ?? throw new RefusalException("The index has no document with this id.", HttpStatusCode.NotFound);
            return Answer.Of(new JsonObject
            {
                ["_id"] = document.Id,
                ["title"] = document.Title.Text,
                ["titleHighlights"] = HitWriter.Ranges(document.Title),
                ["text"] = document.Text.Text,
                ["highlights"] = HitWriter.Ranges(document.Text),
                ["cutAfter"] = document.Text.CutAfter,
            });
        });
    }

    public Job Suggest(JsonElement body)
    {
        var (fields, index) = (new RequestFields(body, "text", "top"), Index);
        var text = fields.Text("text", RequestLimits.QueryLength);
        var top = fields.Count("top", DefaultSuggestions, RequestLimits.Candidates);
        return new Job(text.Length > LightQueryLength, cancellation => Answer.Of(new JsonObject
        {
            ["suggestions"] = new JsonArray([.. Latest(index).Suggest(text, top, cancellation)]),
        }));
    }

    private static Searcher Latest(Searcher index)
    {
        index.Refresh();
        return index;
    }

    private static JsonNode JsonOf(SearchHit hit, int rank)
    {
        var json = JsonNode.Parse(HitWriter.JsonLine(hit, rank, queryId: null))!;
        json["cutBefore"] = hit.Snippet.CutBefore;
        json["cutAfter"] = hit.Snippet.CutAfter;
        return json;
    }
}
