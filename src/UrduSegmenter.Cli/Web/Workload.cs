using System.Net;
using System.Threading.RateLimiting;

namespace UrduSegmenter.Cli.Web;

/// <summary>What a valid request asks for.</summary>
/// <param name="IsHeavy">Whether it may take long enough to hold up other requests.</param>
/// <param name="Run">Does the work, and stops soon after its token is cancelled.</param>
internal sealed record Job(bool IsHeavy, Func<CancellationToken, Answer> Run);

/// <summary>Bounds the time and memory that heavy jobs take, so that light ones never wait behind them.</summary>
/// <param name="workers">The heavy jobs that may run at once.</param>
/// <param name="waiting">How many more may wait for their turn, or for their client to read the answer.</param>
internal sealed class Workload(int workers, int waiting) : IDisposable
{
    public const int DefaultWaiting = 16;
    public const string BusyMessage = "The server is busy with other requests. Try again in a moment.";

    // A place is held until the answer is sent, which bounds memory. A core is held only while the job runs, so that
    // a client that reads slowly does not stop the others' work.
    private readonly ConcurrencyLimiter _places = new(new() { PermitLimit = workers + waiting });
    private readonly ConcurrencyLimiter _cores = new(new() { PermitLimit = workers, QueueLimit = int.MaxValue });

    /// <summary>One core is left for light jobs. Memory, not cores, sets the upper end.</summary>
    public static int DefaultWorkers => Math.Clamp(Environment.ProcessorCount - 1, 1, 8);

    /// <summary>Runs a job in its turn and sends its answer, or refuses it at once if too many are waiting.</summary>
    public async Task RunAsync(Job job, Func<Answer, Task> send, CancellationToken cancellation)
    {
        if (!job.IsHeavy)
        {
            await send(job.Run(cancellation));
            return;
        }

        using var place = _places.AttemptAcquire();
        if (!place.IsAcquired)
        {
            throw Busy();
        }

        Answer answer;
        using (var core = await _cores.AcquireAsync(1, cancellation))
        {
            // A turn can come just as the client leaves.
            cancellation.ThrowIfCancellationRequested();

            // A turn is denied only when the server is stopping.
            answer = core.IsAcquired ? job.Run(cancellation) : throw Busy();
        }

        await send(answer);
    }

    public void Dispose()
    {
        _places.Dispose();
        _cores.Dispose();
    }

    private static RefusalException Busy() => new(BusyMessage, HttpStatusCode.ServiceUnavailable);
}
