using System.Collections.Concurrent;
using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using UrduSegmenter.Cli.Formats;
using UrduSegmenter.Cli.Search;
using UrduSegmenter.Lucene;
using UrduSegmenter.Transliteration;

namespace UrduSegmenter.Cli.Web;

/// <summary>The JSON API's answers, apart from HTTP. Any number of threads may share one.</summary>
/// <param name="defaults">The segmenter's settings where a request names none.</param>
/// <param name="searcher">Null where there is no index.</param>
internal sealed class Api(SegmenterOptions defaults, Searcher? searcher)
{
    /// <summary>Holds the longest text even when each character is escaped, as Python's json does by default.</summary>
    public const int MaxBodyBytes = 1 << 20;
    public const int MaxSegmentLength = 100_000;
    public const int MaxTranslitLength = 10_000;
    public const int MaxCandidates = 20;
    public const int MaxHits = 100;

    private const int DefaultHits = 10;

    private static readonly Dictionary<string, Algorithm> Algorithms = ByName<Algorithm>();
    private static readonly Dictionary<string, MergePasses> Passes = ByName<MergePasses>();
    private static readonly Dictionary<string, Script> Scripts = ByName<Script>();
    private static readonly Dictionary<string, bool> IgnoresSpaces = new() { ["use"] = false, ["ignore"] = true };

    private readonly ConcurrentDictionary<SegmenterOptions, Segmenter> _segmenters = new();

    public JsonNode Info() => new JsonObject
    {
        ["version"] = typeof(Api).Assembly.GetName().Version!.ToString(3),
        ["algorithm"] = NameOf(defaults.Algorithm),
        ["spaces"] = defaults.IgnoreSpaces ? "ignore" : "use",
        ["directions"] = ArrayOf(
            from source in Scripts
            from target in Scripts
            let methods = Transliterator.GetMethods(source.Value, target.Value)
            where methods.Count > 0
            select new JsonObject
            {
                ["from"] = source.Key,
                ["to"] = target.Key,
                ["methods"] = ArrayOf(methods.Select(method => (JsonNode)method)),
            }),
        ["documents"] = searcher is null ? null : LatestIndex().DocumentCount,
        ["limits"] = new JsonObject
        {
            ["body"] = MaxBodyBytes,
            ["segment"] = MaxSegmentLength,
            ["translit"] = MaxTranslitLength,
            ["query"] = UrduQueryParser.MaxQueryLength,
            ["candidates"] = MaxCandidates,
            ["hits"] = MaxHits,
        },
    };

    public JsonNode Segment(JsonElement body)
    {
        var fields = new RequestFields(body, "text", "algorithm", "spaces", "skip", "normalize");
        var text = fields.Text("text", MaxSegmentLength);
        var options = defaults with
        {
            Algorithm = fields.Choice("algorithm", Algorithms, defaults.Algorithm),
            IgnoreSpaces = fields.Choice("spaces", IgnoresSpaces, defaults.IgnoreSpaces),
            Skip = fields.Choices("skip", Passes)?.Aggregate(MergePasses.None, (all, pass) => all | pass)
                ?? defaults.Skip,
        };

        // The command's own formats write the answer, so that the two agree. They get the whole text as one line.
        var tokens = LineFormat.Create(new FormatSettings("jsonl", fields.Flag("normalize")));
        var corrected = LineFormat.Create(new FormatSettings("text", fields.Flag("normalize")));
        var end = 0;
        foreach (var token in _segmenters.GetOrAdd(options, settings => new Segmenter(settings)).EnumerateTokens(text))
        {
            tokens.Write(token, default);
            corrected.Write(token, text.AsSpan(end..(int)token.Start));
            end = (int)token.End;
        }

        tokens.EndLine(default);
        corrected.EndLine(text.AsSpan(end));
        var answer = JsonNode.Parse(tokens.Output.Written.ToString())!.AsObject();
        answer.Insert(0, "text", corrected.Output.Written[..^1].ToString());
        return answer;
    }

    public static JsonNode Transliterate(JsonElement body)
    {
        var fields = new RequestFields(body, "text", "from", "to", "top", "method");
        var (from, to) = (fields.Choice("from", Scripts), fields.Choice("to", Scripts));
        var methods = Transliterator.GetMethods(from, to);
        if (methods.Count == 0)
        {
            throw new RefusalException(
                $"There is no transliterator from {NameOf(from)} to {NameOf(to)}. GET /api/info lists the directions.");
        }

        var method = fields.Choice("method", methods.ToDictionary(name => name), methods[0]);
        var candidates = Transliterator.Create(from, to, method)
            .GetCandidates(fields.Text("text", MaxTranslitLength), fields.Count("top", 1, MaxCandidates));
        return new JsonObject
        {
            ["candidates"] = ArrayOf(candidates.Select(candidate => new JsonObject
            {
                ["text"] = candidate.Text,
                ["cost"] = double.IsFinite(candidate.Cost) ? Math.Round(candidate.Cost, 3) : null,
            })),
        };
    }

    public JsonNode Search(JsonElement body)
    {
        var fields = new RequestFields(body, "query", "top", "plain");
        var results = LatestIndex().Search(
            fields.Text("query", UrduQueryParser.MaxQueryLength),
            fields.Count("top", DefaultHits, MaxHits),
            fields.Flag("plain"));
        return new JsonObject
        {
            ["total"] = results.TotalHits,
            ["hits"] = ArrayOf(results.Hits.Select((hit, index) =>
            {
                var json = JsonNode.Parse(HitWriter.JsonLine(hit, index + 1, queryId: null))!;
                json["cutBefore"] = hit.Snippet.CutBefore;
                json["cutAfter"] = hit.Snippet.CutAfter;
                return json;
            })),
        };
    }

    private Searcher LatestIndex()
    {
        searcher?.Refresh();
        return searcher ?? throw new RefusalException(
            "There is no index to search. Start the server with --index INDEX.", HttpStatusCode.NotFound);
    }

    private static JsonArray ArrayOf(IEnumerable<JsonNode> items) => [.. items];

    private static Dictionary<string, T> ByName<T>()
        where T : struct, Enum => Enum.GetValues<T>().ToDictionary(value => NameOf(value));

    private static string NameOf(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());
}
