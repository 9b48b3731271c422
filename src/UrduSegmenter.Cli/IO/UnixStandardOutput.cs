using System.Diagnostics;
using System.Runtime.InteropServices;

namespace UrduSegmenter.Cli.IO;

/// <summary>
/// Standard output by write(2). Console's stream hides a closed pipe, so the tool would keep working with no reader.
/// A FileStream keeps its own offset, so it would overwrite what other programs write to the same redirected file.
/// </summary>
internal sealed unsafe partial class UnixStandardOutput() : ForwardStream(FileAccess.Write)
{
    private const int Descriptor = 1;
    private const int Interrupted = 4;
    private const int BrokenPipe = 32;

    private static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            nint written;
            fixed (byte* start = buffer)
            {
                written = Write(Descriptor, start, buffer.Length);
            }

            Debug.Assert(written <= buffer.Length, "write(2) reads no more of the pinned bytes than it was given.");
            if (written >= 0)
            {
                buffer = buffer[(int)written..];
            }
            else
            {
                WaitOrThrow(Marshal.GetLastPInvokeError());
            }
        }
    }

    private static void WaitOrThrow(int error)
    {
        if (error == BrokenPipe)
        {
            throw new ClosedPipeException();
        }

        if (error != Interrupted && error != WouldBlock)
        {
            throw new IOException($"standard output: {Marshal.GetPInvokeErrorMessage(error)}");
        }

        Thread.Sleep(1);
    }

    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    private static partial nint Write(int descriptor, byte* buffer, nint count);
}
