using System.Text.Json.Nodes;
using UrduSegmenter.Lucene;

namespace UrduSegmenter.Cli.Web;

/// <summary>The most that one request may ask for.</summary>
internal static class RequestLimits
{
    /// <summary>Holds the longest text even when each character is escaped, as Python's json does by default.</summary>
    public const int BodyBytes = 1 << 20;

    public const int SegmentLength = 100_000;

    /// <summary>A line whose best segmentations are asked for. Each of them repeats all its tokens.</summary>
    public const int RankedLength = 4_000;

    public const int TranslitLength = 10_000;
    public const int Candidates = 20;
    public const int Hits = 100;

    /// <summary>The hits to pass over. They are all ranked first, so a deep page takes memory.</summary>
    public const int Offset = 10_000;

    public static int QueryLength => UrduQueryParser.MaxQueryLength;

    public static JsonObject ToJson() => new()
    {
        ["body"] = BodyBytes,
        ["segment"] = SegmentLength,
        ["ranked"] = RankedLength,
        ["translit"] = TranslitLength,
        ["query"] = QueryLength,
        ["candidates"] = Candidates,
        ["hits"] = Hits,
        ["offset"] = Offset,
    };
}
