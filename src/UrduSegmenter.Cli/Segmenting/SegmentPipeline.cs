using System.Runtime.ExceptionServices;
using UrduSegmenter.Cli.Formats;

namespace UrduSegmenter.Cli.Segmenting;

/// <summary>
/// Runs input through a segmenter on any number of threads, with the same bytes out. No thread is only a reader or a
/// writer: each takes a batch, segments, formats and encodes it, so all the cores do useful work.
/// </summary>
internal sealed class SegmentPipeline(
    Segmenter segmenter, FormatSettings format, BatchReader input, Stream destination, int threads)
{
    private readonly OrderedOutput _output = new(destination, 4 * threads);
    private readonly Lock _inputGate = new();
    private ExceptionDispatchInfo? _inputFault;

    /// <summary>Writes everything and closes the input. Lines before a fault in the input are still written.</summary>
    public void Run()
    {
        try
        {
            if (threads == 1)
            {
                Work();
            }
            else
            {
                WorkInParallel();
            }

            _inputFault?.Throw();
        }
        finally
        {
            // After a failed write, a thread may still be waiting on a pipe that stays open.
            if (_inputGate.TryEnter())
            {
                input.Dispose();
                _inputGate.Exit();
            }
        }
    }

    private void WorkInParallel()
    {
        var running = new List<Task>();
        for (var i = 0; i < threads; i++)
        {
            running.Add(Task.Factory.StartNew(
                Work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default));
        }

        try
        {
            while (running.Count > 0)
            {
                var ended = running[Task.WaitAny([.. running])];
                ended.GetAwaiter().GetResult();
                running.Remove(ended);
            }
        }
        finally
        {
            _output.Stop();
        }
    }

    private void Work()
    {
        var text = new OutputBuffer();
        var worker = new BatchSegmenter(segmenter, LineFormat.Create(format), _output);
        while (TakeBatch(text, worker) is { } batch)
        {
            worker.SegmentLines(batch, text.Written);
        }
    }

    private Batch? TakeBatch(OutputBuffer text, BatchSegmenter worker)
    {
        lock (_inputGate)
        {
            try
            {
                while (_inputFault is null && input.Read(text) is { } batch)
                {
                    if (!batch.IsUnfinished)
                    {
                        return batch;
                    }

                    // Nothing after a long line can be read before it has ended, so it keeps the input to itself.
                    worker.SegmentLongLine(batch, text, input);
                }
            }
            catch (Exception error)
            {
                _inputFault = ExceptionDispatchInfo.Capture(error);
            }

            return null;
        }
    }
}
