using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace UrduSegmenter.Cli.Search;

/// <summary>Writes hits in the formats of <c>urduseg search</c>.</summary>
internal static class HitWriter
{
    private static readonly JsonSerializerOptions Json =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Text(SearchHit hit, int rank, bool inColour)
    {
        string heading = string.Create(
            CultureInfo.InvariantCulture, $"{rank}. {Printable.Of(hit.Id)}  ({hit.Score:F2})");
        IEnumerable<string> lines = new[] { hit.Title, hit.Snippet }
            .Where(fragment => fragment.Text.Length > 0)
            .Select(fragment => Marked(fragment, inColour));
        return string.Join("\n   ", [heading, .. lines]);
    }

    public static string JsonLine(SearchHit hit, int rank, string? queryId)
    {
        JsonObject line = queryId is null ? [] : new() { ["query"] = queryId };
        line["rank"] = rank;
        line["_id"] = hit.Id;
        line["score"] = hit.Score;
        line["title"] = hit.Title.Text;
        line["titleHighlights"] = Ranges(hit.Title);
        line["snippet"] = hit.Snippet.Text;
        line["highlights"] = Ranges(hit.Snippet);
        return line.ToJsonString(Json);
    }

    public static string Trec(SearchHit hit, int rank, string? queryId) => string.Create(
        CultureInfo.InvariantCulture,
        $"{OneColumn(queryId ?? "1")} Q0 {OneColumn(hit.Id)} {rank} {hit.Score:F6} urduseg");

    // A TREC run separates its columns with white space, so an id must hold none.
    private static string OneColumn(string id) => string.Concat(id.Select(c =>
        char.IsWhiteSpace(c) || char.IsControl(c) ? Uri.EscapeDataString(c.ToString()) : c.ToString()));

    public static JsonArray Ranges(Fragment fragment) =>
        [.. fragment.Highlights.Select(range => new JsonArray(range.Start, range.End))];

    private static string Marked(Fragment fragment, bool inColour)
    {
        (string open, string close) = inColour ? ("\e[1;33m", "\e[0m") : ("[", "]");
        var text = new StringBuilder(Printable.Of(fragment.Text));
        foreach (Highlight range in fragment.Highlights.Reverse())
        {
            text.Insert(range.End, close).Insert(range.Start, open);
        }

        return $"{(fragment.CutBefore ? "… " : "")}{text}{(fragment.CutAfter ? " …" : "")}";
    }
}
