using UrduSegmenter.Cli.Formats;
using UrduSegmenter.Cli.Unicode;

namespace UrduSegmenter.Cli.Segmenting;

/// <summary>Segments and formats batches on one thread, in buffers that it reuses.</summary>
internal sealed class BatchSegmenter(Segmenter segmenter, LineFormat format, OrderedOutput output)
{
    // More output than this is written before its batch has ended.
    private const int MaxOutputLength = 1 << 20;

    private TokenReader? _tokens;
    private long _batchNumber;

    public void SegmentLines(Batch batch, ReadOnlySpan<char> lines)
    {
        Start(batch);
        while (lines.IndexOf('\n') is var length and >= 0)
        {
            SegmentLine(lines[..length]);
            lines = lines[(length + 1)..];
            format.LineNumber++;
        }

        Send(isLast: true);
    }

    /// <summary>Streams a line that starts in <paramref name="text"/> and ends in <paramref name="source"/>.</summary>
    public void SegmentLongLine(Batch batch, OutputBuffer text, BatchReader source)
    {
        Start(batch);
        using var line = new LongLineReader(text, source, gap =>
        {
            format.WriteStartOfGap(gap);
            SendIfFull();
        });
        _tokens ??= new TokenReader(segmenter);
        _tokens.Reset(line);
        while (_tokens.Read())
        {
            var token = _tokens.Current;
            format.Write(token, line.TakeGapBefore(token.Start, token.End));
            SendIfFull();
        }

        format.EndLine(line.TakeLastGap());
        Send(isLast: true);
    }

    private void Start(Batch batch)
    {
        _batchNumber = batch.Number;
        format.LineNumber = batch.FirstLine;
    }

    private void SegmentLine(ReadOnlySpan<char> line)
    {
        var readsGaps = format.ReadsGaps;
        var end = 0;
        foreach (var token in segmenter.EnumerateTokens(line))
        {
            ReadOnlySpan<char> gap = default;
            if (readsGaps)
            {
                gap = line[end..(int)token.Start];
                end = (int)token.End;
            }

            format.Write(token, gap);
            SendIfFull();
        }

        format.EndLine(readsGaps ? line[end..] : default);
    }

    private void SendIfFull()
    {
        if (format.Output.Length > MaxOutputLength)
        {
            Send(isLast: false);
        }
    }

    private void Send(bool isLast)
    {
        var text = format.Output.Written;
        output.Write(_batchNumber, format.NeedsNfc ? Nfc.Normalize(text) : text, isLast);
        format.Output.Length = 0;
    }
}
