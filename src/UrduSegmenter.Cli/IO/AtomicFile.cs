using System.Runtime.InteropServices;

namespace UrduSegmenter.Cli.IO;

/// <summary>Writes a temporary file beside the target and renames it over the target on <see cref="Commit"/>.</summary>
internal sealed class AtomicFile : ForwardStream
{
    private const int BrokenPipe = 32;

    private readonly string name;
    private readonly string target;
    private readonly string? temporary;
    private readonly FileStream stream;
    private readonly List<PosixSignalRegistration> signals = [];

    public AtomicFile(string path)
        : base(FileAccess.Write)
    {
        name = path.Length > 0 ? path : throw new UsageException("The output file's name is empty.");
        target = Path.GetFullPath(path);
        try
        {
            if (Directory.Exists(target) || Path.EndsInDirectorySeparator(target))
            {
                throw new IOException("it is a folder");
            }

            if (OpenDevice(target) is { } device)
            {
                stream = device;
                return;
            }

            if (new FileInfo(target).LinkTarget is not null)
            {
                target = File.ResolveLinkTarget(target, returnFinalTarget: true)!.FullName;
            }

            temporary = Path.Combine(Path.GetDirectoryName(target)!, $".urduseg-{Path.GetRandomFileName()}");
            foreach (var signal in (PosixSignal[])[PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT])
            {
                signals.Add(PosixSignalRegistration.Create(signal, _ => File.Delete(temporary)));
            }

            stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0);
            if (!OperatingSystem.IsWindows() && File.Exists(target))
            {
                File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Dispose();
            throw Explain(error);
        }
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            stream.Write(buffer);
        }
        catch (Exception error) when (error is IOException or ArgumentOutOfRangeException)
        {
            throw error.HResult == BrokenPipe ? new ClosedPipeException() : Explain(error);
        }
    }

    public void Commit()
    {
        if (temporary is null)
        {
            return;
        }

        try
        {
            stream.Flush(flushToDisk: true);
            stream.Dispose();
            File.Move(temporary, target, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Explain(error);
        }
    }

    protected override void Dispose(bool disposing)
    {
        stream?.Dispose();
        if (File.Exists(temporary))
        {
            File.Delete(temporary);
        }

        signals.ForEach(signal => signal.Dispose());
        base.Dispose(disposing);
    }

    // A pipe or a device, such as /dev/null, must be written in place. Opening also refuses a file that is read-only.
    private static FileStream? OpenDevice(string path)
    {
        FileStream existing;
        try
        {
            existing = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        }
        catch (FileNotFoundException)
        {
            return null;
        }

        try
        {
            if (!existing.CanSeek)
            {
                return existing;
            }

            // A device has no length and, unlike an empty file, cannot be given one.
            if (existing.Length == 0)
            {
                existing.SetLength(0);
            }
        }
        catch (IOException)
        {
            return existing;
        }

        existing.Dispose();
        return null;
    }

    private IOException Explain(Exception error)
    {
        var cause = error switch
        {
            DirectoryNotFoundException => "its folder does not exist",
            UnauthorizedAccessException => "permission denied",
            ArgumentOutOfRangeException => "the file would be larger than the system allows",
            _ => error.Message.Split(" : '")[0].TrimEnd('.'),
        };
        return new IOException($"{name}: cannot write: {cause}.{(File.Exists(target) && temporary is not null ? " The file is unchanged." : "")}", error);
    }
}
