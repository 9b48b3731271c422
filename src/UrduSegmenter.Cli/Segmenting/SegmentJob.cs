using UrduSegmenter.Cli.Formats;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Cli.Records;
using UrduSegmenter.Cli.Records.Tables;

namespace UrduSegmenter.Cli.Segmenting;

/// <summary>The ways in which <c>segment</c> takes its inputs to its output.</summary>
internal sealed class SegmentJob(
    Segmenter segmenter, FormatSettings settings, int threads, Stream destination, Terminal terminal)
{
    /// <summary>The fast way, for lines of any length.</summary>
    public void SegmentLines(IEnumerable<InputFile> inputs)
    {
        var reader = new BatchReader(inputs, terminal, destination);
        BatchPipeline.Run(threads, reader, destination, output =>
            new SegmentWorker(reader, new BatchSegmenter(segmenter, LineFormat.Create(settings), output)));
    }

    /// <summary>
    /// Segments fields and running text where they stand. Plain text among the inputs goes the fast way.
    /// </summary>
    public void Rewrite(IEnumerable<InputSource> sources, string[] fields, TableOutput tables)
    {
        var rewriter = new Rewriter(CreateChange, threads, fields, tables);
        foreach (var source in sources)
        {
            if (source.IsRewrittenInPlace(fields))
            {
                rewriter.Write([source], destination, terminal);
            }
            else
            {
                destination.Write(rewriter.EndLine() ? "\n"u8 : default);
                SegmentLines([source.ReadText(fields)]);
            }
        }
    }

    /// <summary>
    /// Writes each line's best segmentations. They stand in a field's place, but not in a page's text.
    /// </summary>
    public void Rank(int count, IEnumerable<InputSource> sources, string[] fields, TableOutput tables)
    {
        var rewriter = new Rewriter(() => new RankedLines(segmenter, settings, count).Format, threads, fields, tables)
        {
            InPlace = fields.Length > 0 && settings.Name != "jsonl",
            MaxLineLength = Worker.Window,
        };
        rewriter.Write(sources, destination, terminal);
    }

    private Func<string, string> CreateChange()
    {
        var format = LineFormat.Create(settings);
        return line => format.FormatLine(segmenter.EnumerateTokens(line), line);
    }
}
