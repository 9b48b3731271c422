using System.Buffers;
using System.Text.Unicode;

namespace UrduSegmenter.Cli.Segmenting;

/// <summary>
/// Writes numbered batches in order, whichever thread finishes first. A batch that is early is parked, so its thread
/// can go on. A thread that is too far ahead waits, so memory stays bounded.
/// </summary>
internal sealed class OrderedOutput(Stream stream, int capacity)
{
    private readonly object _gate = new();
    private readonly byte[]?[] _parked = new byte[capacity][];
    private readonly int[] _parkedLengths = new int[capacity];
    private long _next;
    private bool _isStopped;

    /// <summary>Writes some of a batch's output. The last piece ends the batch.</summary>
    public void Write(long batch, ReadOnlySpan<char> text, bool isLast)
    {
        var bytes = ArrayPool<byte>.Shared.Rent(3 * text.Length);
        Utf8.FromUtf16(text, bytes, out _, out var length);
        lock (_gate)
        {
            while (!_isStopped && batch - _next >= (isLast ? capacity : 1))
            {
                Monitor.Wait(_gate);
            }

            if (_isStopped)
            {
                throw new OperationCanceledException();
            }

            if (!isLast)
            {
                Send(bytes, length);
                return;
            }

            _parked[batch % capacity] = bytes;
            _parkedLengths[batch % capacity] = length;
            while (_parked[_next % capacity] is { } ready)
            {
                _parked[_next % capacity] = null;
                Send(ready, _parkedLengths[_next % capacity]);
                _next++;
            }

            Monitor.PulseAll(_gate);
        }
    }

    /// <summary>Makes every write from now on throw, the waiting ones too.</summary>
    public void Stop()
    {
        lock (_gate)
        {
            _isStopped = true;
            Monitor.PulseAll(_gate);
        }
    }

    private void Send(byte[] bytes, int length)
    {
        stream.Write(bytes, 0, length);
        ArrayPool<byte>.Shared.Return(bytes);
    }
}
