using System.Buffers;
using System.Text.Unicode;

namespace UrduSegmenter.Cli.Segmenting;

/// <summary>
/// Writes numbered batches in order, whichever thread finishes first. A batch that is early is parked, so its thread can
/// go on; a thread that is too far ahead waits, so memory stays bounded.
/// </summary>
internal sealed class OrderedOutput(Stream stream, int capacity)
{
    private readonly object gate = new();
    private readonly byte[]?[] parked = new byte[capacity][];
    private readonly int[] parkedLengths = new int[capacity];
    private long next;
    private bool isStopped;

    /// <summary>Writes some of a batch's output. The last piece ends the batch.</summary>
    public void Write(long batch, ReadOnlySpan<char> text, bool isLast)
    {
        var bytes = ArrayPool<byte>.Shared.Rent(3 * text.Length);
        Utf8.FromUtf16(text, bytes, out _, out var length);
        lock (gate)
        {
            while (!isStopped && batch - next >= (isLast ? capacity : 1))
            {
                Monitor.Wait(gate);
            }

            if (isStopped)
            {
                throw new OperationCanceledException();
            }

            if (!isLast)
            {
                Send(bytes, length);
                return;
            }

            parked[batch % capacity] = bytes;
            parkedLengths[batch % capacity] = length;
            while (parked[next % capacity] is { } ready)
            {
                parked[next % capacity] = null;
                Send(ready, parkedLengths[next % capacity]);
                next++;
            }

            Monitor.PulseAll(gate);
        }
    }

    /// <summary>Makes every write from now on throw, the waiting ones too.</summary>
    public void Stop()
    {
        lock (gate)
        {
            isStopped = true;
            Monitor.PulseAll(gate);
        }
    }

    private void Send(byte[] bytes, int length)
    {
        stream.Write(bytes, 0, length);
        ArrayPool<byte>.Shared.Return(bytes);
    }
}
