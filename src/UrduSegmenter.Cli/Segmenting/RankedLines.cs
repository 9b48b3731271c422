using System.Globalization;
using UrduSegmenter.Cli.Formats;
using UrduSegmenter.Cli.Records.Json;

namespace UrduSegmenter.Cli.Segmenting;

/// <summary>Writes a line's best segmentations on one line, for <c>--top</c>. Each thread has its own.</summary>
internal sealed class RankedLines(Segmenter segmenter, FormatSettings settings, int count)
{
    private readonly LineFormat _format = LineFormat.Create(settings);
    private readonly LineFormat _words = LineFormat.Create(settings with { Name = "tokens", Lemmas = false });

    public string Format(string line)
    {
        var ranked = segmenter.EnumerateSegmentations(line, count);

        // A tab within a segmentation would read as the start of the next.
        return settings.Name == "jsonl"
            ? $$"""{"segmentations":[{{string.Join(',', ranked.Select(one => ToJson(one, line)))}}]}"""
            : string.Join('\t', ranked.Select(one => Write(_format, one, line).Replace('\t', ' ')));
    }

    private static string Write(LineFormat format, RankedSegmentation segmentation, string line) =>
        format.FormatLine(segmentation.EnumerateTokens(line), line);

    // The object that jsonl writes for a line, with the cost and the words put before its tokens.
    private string ToJson(RankedSegmentation segmentation, string line)
    {
        var cost = segmentation.Cost.ToString("0.###", CultureInfo.InvariantCulture);
        var text = JsonText.Quote(Write(_words, segmentation, line));
        return $$"""{"cost":{{cost}},"text":{{text}},{{Write(_format, segmentation, line)[1..]}}""";
    }
}
