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

    // Each segmenter compiles the user dictionary anew, and requests can name hundreds of settings.
    private const int SegmentersKept = 16;

    private const int PieceLength = 16_000;

    private static readonly Dictionary<string, Algorithm> Algorithms = ApiNames.All<Algorithm>();
    private static readonly Dictionary<string, MergePasses> Passes = ApiNames.All<MergePasses>();
    private static readonly Dictionary<string, bool> IgnoresSpaces = new() { ["use"] = false, ["ignore"] = true };

    private readonly ConcurrentDictionary<SegmenterOptions, Segmenter> _segmenters = new();

    public Job Segment(JsonElement body)
    {
        var fields = new RequestFields(body, "text", "algorithm", "spaces", "skip", "normalize");
        var text = fields.Text("text", RequestLimits.SegmentLength);
        var normalize = fields.Flag("normalize");
        var options = defaults with
        {
            Algorithm = fields.Choice("algorithm", Algorithms, defaults.Algorithm),
            IgnoreSpaces = fields.Choice("spaces", IgnoresSpaces, defaults.IgnoreSpaces),
            Skip = fields.Choices("skip", Passes)?.Aggregate(MergePasses.None, (all, pass) => all | pass)
                ?? defaults.Skip,
        };
        return new Job(text.Length > LightLength, cancellation =>
        {
            var answer = new Answer().Append("{");
            AppendSegmentation(answer, text, SegmenterFor(options).EnumerateTokens(text), normalize, cancellation);
            return answer.Append("}\n");
        });
    }

    /// <summary>Adds the fields "text" and "tokens". To the formats, the whole text is one line.</summary>
    private static void AppendSegmentation(
        Answer answer, string text, TokenEnumerator tokens, bool normalize, CancellationToken cancellation)
    {
        var json = LineFormat.Create(new FormatSettings("jsonl", normalize));
        var corrected = LineFormat.Create(new FormatSettings("text", normalize));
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
