using System.Collections.Concurrent;
using System.Text.Json;
using UrduSegmenter.Cli.Formats;

namespace UrduSegmenter.Cli.Web;

/// <summary>Answers /api/segment. The command's own formats write the answer, so that the two agree.</summary>
/// <param name="defaults">The segmenter's settings where a request names none.</param>
internal sealed class SegmentApi(SegmenterOptions defaults)
{
    // Up to this many characters take a few milliseconds.
    private const int LightLength = 5_000;
    private const int LightRankedLength = 200;

    // Each segmenter compiles the user dictionary anew, and requests can name hundreds of settings.
    private const int SegmentersKept = 16;

    private const int PieceLength = 16_000;

    private static readonly Dictionary<string, Algorithm> Algorithms = ApiNames.All<Algorithm>();
    private static readonly Dictionary<string, MergePasses> Passes = ApiNames.All<MergePasses>();
    private static readonly Dictionary<string, bool> IgnoresSpaces = new() { ["use"] = false, ["ignore"] = true };

    private readonly ConcurrentDictionary<SegmenterOptions, Segmenter> _segmenters = new();

    public Job Segment(JsonElement body)
    {
        var fields = new RequestFields(body, "text", "algorithm", "spaces", "skip", "normalize", "lemmas", "top");
        var top = fields.Count("top", 0, RequestLimits.Candidates);
        var text = fields.Text("text", top > 0 ? RequestLimits.RankedLength : RequestLimits.SegmentLength);
        var options = defaults with
        {
            Algorithm = fields.Choice("algorithm", Algorithms, defaults.Algorithm),
            IgnoreSpaces = fields.Choice("spaces", IgnoresSpaces, defaults.IgnoreSpaces),
            Skip = fields.Choices("skip", Passes)?.Aggregate(MergePasses.None, (all, pass) => all | pass)
                ?? defaults.Skip,
            Lemmas = fields.Flag("lemmas"),
        };
        var format = new FormatSettings("jsonl", fields.Flag("normalize"));
        if (top > 0 && (options.Algorithm != Algorithm.Lattice || text.AsSpan().ContainsAny('\n', '\r')))
        {
            throw new RefusalException("'top' takes a text of one line, and the algorithm lattice.");
        }

        return new Job(text.Length > (top > 0 ? LightRankedLength : LightLength), cancellation =>
        {
            var (segmenter, answer) = (SegmenterFor(options), new Answer().Append("{"));
            AppendSegmentation(answer, text, segmenter.EnumerateTokens(text), format, cancellation);
            if (top > 0)
            {
                AppendRanked(answer, text, segmenter.EnumerateSegmentations(text, top), format, cancellation);
            }

            return answer.Append("}\n");
        });
    }

    private static void AppendRanked(
        Answer answer,
        string text,
        IEnumerable<RankedSegmentation> segmentations,
        FormatSettings format,
        CancellationToken cancellation)
    {
        answer.Append(",\"segmentations\":[");
        foreach (var (rank, segmentation) in segmentations.Index())
        {
            answer.Append(rank > 0 ? "," : "").Append("{\"cost\":").AppendJson(Math.Round(segmentation.Cost, 3));
            AppendSegmentation(answer.Append(","), text, segmentation.EnumerateTokens(text), format, cancellation);
            answer.Append("}");
        }

        answer.Append("]");
    }

    /// <summary>Adds the fields "text" and "tokens". To the formats, the whole text is one line.</summary>
    private static void AppendSegmentation(
        Answer answer, string text, TokenEnumerator tokens, FormatSettings format, CancellationToken cancellation)
    {
        var json = LineFormat.Create(format);
        var corrected = LineFormat.Create(new FormatSettings("text", format.Normalize));
        var (pieces, end) = (new List<string>(), 0);
        foreach (var token in tokens)
        {
            if (json.Output.Length > PieceLength)
            {
                cancellation.ThrowIfCancellationRequested();
                pieces.Add(json.Output.Written.ToString());
                json.Output.Length = 0;
            }

            json.Write(token, default);
            corrected.Write(token, text.AsSpan(end..(int)token.Start));
            end = (int)token.End;
        }

        json.EndLine(default);
        corrected.EndLine(text.AsSpan(end));

        // Each format ends with a line break, and jsonl has braces around its field.
        pieces.Add(json.Output.Written[..^2].ToString());
        pieces[0] = pieces[0][1..];
        answer.Append("\"text\":").AppendJson(corrected.Output.Written[..^1].ToString()).Append(",");
        pieces.ForEach(piece => answer.Append(piece));
    }

    private Segmenter SegmenterFor(SegmenterOptions options)
    {
        if (_segmenters.Count >= SegmentersKept && !_segmenters.ContainsKey(options))
        {
            _segmenters.Clear();
        }

        return _segmenters.GetOrAdd(options, settings => new Segmenter(settings));
    }
}
