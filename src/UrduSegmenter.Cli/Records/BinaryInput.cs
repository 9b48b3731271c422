using System.IO.Compression;
using UrduSegmenter.Cli.IO;

namespace UrduSegmenter.Cli.Records;

/// <summary>What the readers of xlsx, docx and Parquet share. These formats keep their directory at the end.</summary>
internal static class BinaryInput
{
    private const int SignatureLength = 4;

    /// <summary>False if a file starts as no ZIP, Parquet or gzip file does. A pipe cannot be checked.</summary>
    public static bool MayBeBinary(Stream bytes)
    {
        if (!bytes.CanSeek)
        {
            return true;
        }

        var start = ReadSignature(bytes);
        bytes.Position = 0;
        return start is [0x50, 0x4B, 3, 4] or [0x50, 0x41, 0x52, 0x31] || FileSniffer.IsGzip(start);
    }

    /// <summary>
    /// A temporary copy of a pipe or of gzip data, in which a reader can seek. Null for a plain file.
    /// </summary>
    public static Stream? CopyIfNeeded(Stream bytes, string name)
    {
        var start = ReadSignature(bytes);
        var isPacked = FileSniffer.IsGzip(start);
        if (bytes.CanSeek && !isPacked)
        {
            bytes.Position = 0;
            return null;
        }

        using var whole = new PeekedStream(start, bytes);
        using Stream source = isPacked ? new GZipStream(whole, CompressionMode.Decompress) : whole;
        var copy = CreateTemporaryFile();
        try
        {
            var buffer = new byte[TextDecoder.BlockLength];
            while (Guard(name, "gzip", () => source.Read(buffer)) is var count and > 0)
            {
                copy.Write(buffer, 0, count);
                if (isPacked && copy.Position > RecordLimits.MaxUnpackedBytes)
                {
                    throw new InputFormatException(name, 0, RecordLimits.TooLarge("the file") + " Unpack it first.");
                }
            }

            copy.Position = 0;
            return copy;
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }

    /// <summary>
    /// Calls a library. Libraries report a damaged file with all kinds of exception, and we with one.
    /// </summary>
    public static T Guard<T>(string name, string format, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (InputFormatException or OutOfMemoryException))
        {
            var cause = error.Message.Split('\n')[0].TrimEnd();
            throw new InputFormatException(name, 0, $"this is not a whole {format} file, or it is damaged: {cause}");
        }
    }

    private static byte[] ReadSignature(Stream bytes)
    {
        var start = new byte[SignatureLength];
        return start[..bytes.ReadAtLeast(start, SignatureLength, throwOnEndOfStream: false)];
    }

    private static FileStream CreateTemporaryFile()
    {
        var path = Path.GetTempFileName();
        var file = new FileStream(
            path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 0, FileOptions.DeleteOnClose);

        // Unix keeps an open file's bytes after its name is gone, so not even a killed run leaves the copy behind.
        if (!OperatingSystem.IsWindows())
        {
            File.Delete(path);
        }

        return file;
    }
}
