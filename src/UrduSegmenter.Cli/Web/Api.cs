using System.Text.Json;
using System.Text.Json.Nodes;
using UrduSegmenter.Cli.Search;

namespace UrduSegmenter.Cli.Web;

/// <summary>The JSON API, apart from HTTP. Any number of threads may share one.</summary>
internal sealed class Api
{
    private readonly SegmenterOptions _defaults;
    private readonly SearchApi _search;

    /// <param name="defaults">The segmenter's settings where a request names none.</param>
    /// <param name="searcher">Null where there is no index.</param>
    public Api(SegmenterOptions defaults, Searcher? searcher)
    {
        (_defaults, _search) = (defaults, new SearchApi(searcher));
        Routes = new Dictionary<string, Func<JsonElement, Job>>
        {
            ["/api/segment"] = new SegmentApi(defaults).Segment,
            ["/api/translit"] = TranslitApi.Transliterate,
            ["/api/search"] = _search.Search,
            ["/api/document"] = _search.Open,
            ["/api/suggest"] = _search.Suggest,
        };
    }

    /// <summary>The paths that take a POST. Each checks a request's body, and gives the job it asks for.</summary>
    public IReadOnlyDictionary<string, Func<JsonElement, Job>> Routes { get; }

    public JsonObject Info() => new()
    {
        ["version"] = typeof(Api).Assembly.GetName().Version!.ToString(3),
        ["algorithm"] = ApiNames.Of(_defaults.Algorithm),
        ["spaces"] = _defaults.IgnoreSpaces ? "ignore" : "use",
        ["directions"] = TranslitApi.Directions(),
        ["documents"] = _search.DocumentCount,
        ["limits"] = RequestLimits.ToJson(),
    };
}
