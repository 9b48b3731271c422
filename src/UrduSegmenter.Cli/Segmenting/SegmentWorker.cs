using UrduSegmenter.Cli.Formats;

namespace UrduSegmenter.Cli.Segmenting;

/// <summary>One thread's loop over plain text: it takes a batch of lines, and has it segmented.</summary>
internal sealed class SegmentWorker(BatchReader input, BatchSegmenter segmenter) : IBatchWorker
{
    private readonly OutputBuffer _text = new();
    private Batch _batch;

    public bool Take()
    {
        while (input.Read(_text) is { } batch)
        {
            _batch = batch;
            if (!batch.IsUnfinished)
            {
                return true;
            }

            // Nothing after a long line can be read before it has ended, so it keeps the input to itself.
            segmenter.SegmentLongLine(batch, _text, input);
        }

        return false;
    }

    public void Process() => segmenter.SegmentLines(_batch, _text.Written);
}
