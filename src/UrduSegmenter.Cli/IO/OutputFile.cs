using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Text;

namespace UrduSegmenter.Cli.IO;

/// <summary>
/// The one writer of results: standard output or a file, in UTF-8 with LF. A file is replaced only by <see cref="Commit"/>,
/// so a failure leaves the old one whole. Write to <see cref="Writer"/> or to <see cref="Stream"/>, not to both.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    private readonly AtomicFile? file;
    private StreamWriter? writer;
    private bool committed;

    private OutputFile(Stream stream, AtomicFile? file)
    {
        Stream = stream;
        this.file = file;
    }

    public static Encoding Utf8 { get; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    /// <summary>The bytes. Unbuffered.</summary>
    public Stream Stream { get; private set; }

    public TextWriter Writer => writer ??= new StreamWriter(Stream, Utf8, 1 << 15, leaveOpen: true) { NewLine = "\n" };

    /// <summary>Opens standard output if the path is null or "-". With <paramref name="mayCompress"/>, a path that ends in .gz gets gzip.</summary>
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

    /// <summary>Ends the output and puts the file in place. Close the inputs first: Windows does not replace an open file.</summary>
    public void Commit()
    {
        committed = true;
        writer?.Flush();
        if (file is not null && Stream != file)
        {
            Stream.Dispose();
        }

        file?.Commit();
    }

    public void Dispose()
    {
        if (file is not null)
        {
            file.Dispose();
        }
        else if (!committed)
        {
            // The results before a bad line still reach standard output.
            writer?.Flush();
        }
    }

    // Apart, so that only those who compress load the library for it.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Compress() => Stream = new GZipStream(Stream, CompressionLevel.Optimal, leaveOpen: true);
}
