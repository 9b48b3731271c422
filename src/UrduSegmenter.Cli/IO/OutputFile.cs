using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Text;

namespace UrduSegmenter.Cli.IO;

/// <summary>
/// The one writer of results: standard output or a file, in UTF-8 with LF. A file is replaced only by
/// <see cref="Commit"/>, so a failure leaves the old one whole. Write to <see cref="Writer"/> or to
/// <see cref="Stream"/>, not to both.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    private readonly AtomicFile? _file;
    private StreamWriter? _writer;
    private bool _committed;

    private OutputFile(Stream stream, AtomicFile? file)
    {
        Stream = stream;
        _file = file;
    }

    public static Encoding Utf8 { get; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    /// <summary>The bytes. Unbuffered.</summary>
    public Stream Stream { get; private set; }

    public TextWriter Writer =>
        _writer ??= new StreamWriter(Stream, Utf8, 1 << 15, leaveOpen: true) { NewLine = "\n" };

    /// <summary>
    /// Opens standard output if the path is null or "-". With <paramref name="mayCompress"/>, a path that ends in .gz
    /// gets gzip.
    /// </summary>
    public static OutputFile Open(string? path, Terminal terminal, bool mayCompress = true)
    {
        if (path is null or "-" or "/dev/stdout")
        {
            return new OutputFile(terminal.Output, null);
        }

        var file = new AtomicFile(path);
        var output = new OutputFile(file, file);
        if (mayCompress && path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase))
        {
            output.Compress();
        }

        return output;
    }

    /// <summary>Puts the file in place. Close the inputs first: Windows does not replace an open file.</summary>
    public void Commit()
    {
        _committed = true;
        _writer?.Flush();
        if (_file is not null && Stream != _file)
        {
            Stream.Dispose();
        }

        _file?.Commit();
    }

    public void Dispose()
    {
        if (_file is not null)
        {
            _file.Dispose();
        }
        else if (!_committed)
        {
            // The results before a bad line still reach standard output.
            _writer?.Flush();
        }
    }

    // Not inlined, so that the compression library is loaded only when it is used.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Compress() => Stream = new GZipStream(Stream, CompressionLevel.Optimal, leaveOpen: true);
}
