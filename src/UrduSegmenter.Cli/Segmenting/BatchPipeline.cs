using System.Runtime.ExceptionServices;

namespace UrduSegmenter.Cli.Segmenting;

/// <summary>One thread's part in a <see cref="BatchPipeline"/>.</summary>
internal interface IBatchWorker
{
    /// <summary>Reads the next batch, while no other thread reads. Returns false at the end.</summary>
    bool Take();

    /// <summary>Does the work on the batch that was taken, and writes it.</summary>
    void Process();
}

/// <summary>
/// Runs input through any number of threads, with the same bytes out. No thread is only a reader or a writer: each
/// takes a batch, works on it and encodes it, so all the cores do useful work.
/// </summary>
internal sealed class BatchPipeline
{
    private const int ParkedBatchesPerThread = 4;

    private readonly Func<OrderedOutput, IBatchWorker> _createWorker;
    private readonly OrderedOutput _output;
    private readonly Lock _inputGate = new();
    private ExceptionDispatchInfo? _inputFault;

    private BatchPipeline(OrderedOutput output, Func<OrderedOutput, IBatchWorker> createWorker) =>
        (_output, _createWorker) = (output, createWorker);

    /// <summary>
    /// Writes everything and closes the input. Batches before a fault in the input are still written.
    /// </summary>
    public static void Run(
        int threads, IDisposable input, Stream destination, Func<OrderedOutput, IBatchWorker> createWorker)
    {
        var pipeline =
            new BatchPipeline(new OrderedOutput(destination, ParkedBatchesPerThread * threads), createWorker);
        try
        {
            if (threads == 1)
            {
                pipeline.Work();
            }
            else
            {
                pipeline.WorkInParallel(threads);
            }

            pipeline._inputFault?.Throw();
        }
        finally
        {
            // After a failed write, a thread may still be waiting on a pipe that stays open.
            if (pipeline._inputGate.TryEnter())
            {
                input.Dispose();
                pipeline._inputGate.Exit();
            }
        }
    }

    private void WorkInParallel(int threads)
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
        var worker = _createWorker(_output);
        while (TakeBatch(worker))
        {
            worker.Process();
        }
    }

    private bool TakeBatch(IBatchWorker worker)
    {
        lock (_inputGate)
        {
            try
            {
                return _inputFault is null && worker.Take();
            }
            catch (Exception error)
            {
                _inputFault = ExceptionDispatchInfo.Capture(error);
                return false;
            }
        }
    }
}
