using System.Runtime.InteropServices;

namespace UrduSegmenter.Cli.IO;

/// <summary>Writes a temporary file beside the target, which replaces the target on <see cref="Commit"/>.</summary>
internal sealed class AtomicFile : ForwardStream
{
    private const int BrokenPipe = 32;

    private static readonly PosixSignal[] StopSignals =
        [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];

    private readonly string _name;
    private readonly string _target;
    private readonly string? _temporary;
    private readonly FileStream _stream;
    private readonly List<PosixSignalRegistration> _signals = [];

    public AtomicFile(string path)
        : base(FileAccess.Write)
    {
        _name = path.Length > 0 ? path : throw new UsageException("The output file's name is empty.");
        _target = Path.GetFullPath(path);
        try
        {
            if (Directory.Exists(_target) || Path.EndsInDirectorySeparator(_target))
            {
                throw new IOException("it is a folder");
            }

            if (OpenDevice(_target) is { } device)
            {
                _stream = device;
                return;
            }

            if (new FileInfo(_target).LinkTarget is not null)
            {
                _target = File.ResolveLinkTarget(_target, returnFinalTarget: true)!.FullName;
            }

            _temporary = Path.Combine(Path.GetDirectoryName(_target)!, $".urduseg-{Path.GetRandomFileName()}");
            foreach (var signal in StopSignals)
            {
                _signals.Add(PosixSignalRegistration.Create(signal, _ => File.Delete(_temporary)));
            }

            _stream = new FileStream(_temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0);
            if (!OperatingSystem.IsWindows() && File.Exists(_target))
            {
                File.SetUnixFileMode(_stream.SafeFileHandle, File.GetUnixFileMode(_target));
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
            _stream.Write(buffer);
        }
        catch (Exception error) when (error is IOException or ArgumentOutOfRangeException)
        {
            throw error.HResult == BrokenPipe ? new ClosedPipeException() : Explain(error);
        }
    }

    public void Commit()
    {
        if (_temporary is null)
        {
            return;
        }

        try
        {
            _stream.Flush(flushToDisk: true);
            _stream.Dispose();
            File.Move(_temporary, _target, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Explain(error);
        }
    }

    protected override void Dispose(bool disposing)
    {
        _stream?.Dispose();
        if (File.Exists(_temporary))
        {
            File.Delete(_temporary);
        }

        _signals.ForEach(signal => signal.Dispose());
        base.Dispose(disposing);
    }

    // A pipe or a device, such as /dev/null, must be written in place. Opening also refuses a file that is read-only.
    private static FileStream? OpenDevice(string path)
    {
        FileStream existing;
        try
        {
            existing = new FileStream(
                path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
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
        var comfort = File.Exists(_target) && _temporary is not null ? " The file is unchanged." : "";
        return new IOException($"{_name}: cannot write: {cause}.{comfort}", error);
    }
}
