using System.Buffers;
using System.Text;

namespace UrduSegmenter.Cli.IO;

/// <summary>Tells from a file's first bytes what it is and how it is encoded.</summary>
internal static class FileSniffer
{
    private const int SampleLength = 4096;
    private const string ExportFromInPage =
        "Export it as Unicode text (InPage 3), or pass it through an InPage-to-Unicode converter.";
    private const string SaveAsText = "Save it as plain text in UTF-8 first.";

    public static bool IsGzip(ReadOnlySpan<byte> start) => start is [0x1F, 0x8B, ..];

    /// <summary>What the file is and what to do about it, if it is in a known format that is not plain text.</summary>
    public static string? DescribeForeignFormat(ReadOnlySpan<byte> start, string name) => start switch
    {
        _ when start.StartsWith("%PDF-"u8) =>
            "this is a PDF file, not plain text. Extract its text first, with pdftotext or, for a scan, with OCR.",
        _ when start.StartsWith(@"{\rtf"u8) => $"this is an RTF document, not plain text. {SaveAsText}",
        [0x50, 0x41, 0x52, 0x31, 0x15, ..] => $"this is a Parquet file, not plain text. {ReadWith("parquet")}",
        [0x50, 0x4B, 3, 4, ..] => DescribeZip(start, name),
        [0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, ..] => DescribeCompoundFile(start, name),
        [0x42, 0x5A, 0x68, _, 0x31, 0x41, 0x59, ..] =>
            "this is a bzip2 file. Unpack it first: bzcat FILE | urduseg ...",
        [0xFD, 0x37, 0x7A, 0x58, 0x5A, 0, ..] => "this is an xz file. Unpack it first: xzcat FILE | urduseg ...",
        [0x28, 0xB5, 0x2F, 0xFD, ..] => "this is a Zstandard file. Unpack it first: zstdcat FILE | urduseg ...",
        [0x89, 0x50, 0x4E, 0x47, ..] or [0xFF, 0xD8, 0xFF, ..] =>
            "this is an image, not plain text. Read its text with OCR first.",
        _ when start.Length > 262 && start[257..].StartsWith("ustar"u8) && start[99] == 0 =>
            "this is a tar archive. Unpack it first.",
        _ => null,
    };

    /// <summary>Advice for bytes with too many control codes to be text. Rule out UTF-16 and UTF-32 first.</summary>
    public static string? DescribeBinary(ReadOnlySpan<byte> start, string name)
    {
        var sample = start[..Math.Min(start.Length, SampleLength)];
        var controls = CountControls(sample);
        if (controls < 4 || controls * 20 < sample.Length)
        {
            return null;
        }

        // InPage's own encoding puts the byte 4 before every letter.
        return HasExtension(name, ".inp") || sample.Count((byte)4) * 4 > sample.Length
            ? $"this is InPage text, not Unicode. {ExportFromInPage}"
            : "this is a binary file, not plain text. If it is text, name its encoding with --encoding.";
    }

    /// <summary>The encoding that a byte-order mark declares, and the mark's length.</summary>
    public static (Encoding? Encoding, int Length) ReadByteOrderMark(ReadOnlySpan<byte> start) => start switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
        [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
        [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
        [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
        _ => (null, 0),
    };

    /// <summary>Recognizes unmarked UTF-16 by its high bytes, which name the few scripts that we read.</summary>
    public static Encoding? GuessUtf16(ReadOnlySpan<byte> start)
    {
        var sample = start[..(Math.Min(start.Length, SampleLength) & ~1)];
        var units = sample.Length / 2;
        int little = 0, big = 0;
        for (var i = 0; i < sample.Length; i += 2)
        {
            little += IsLikelyUnit(sample[i + 1], sample[i]) ? 1 : 0;
            big += IsLikelyUnit(sample[i], sample[i + 1]) ? 1 : 0;
        }

        if (units == 0 || CountControls(sample) * 20 < units || Math.Max(little, big) * 10 < units * 7)
        {
            return null;
        }

        return little >= big ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    /// <summary>
    /// Whether bytes that are not valid UTF-8 are Windows-1256 rather than damaged UTF-8. Few of the bytes above ASCII
    /// then form UTF-8 sequences, and most stand in runs, unlike the accents of a Western code page.
    /// </summary>
    public static bool LooksLikeWindows1256(ReadOnlySpan<byte> bytes)
    {
        int high = 0, inSequences = 0, inRuns = 0, alefs = 0;
        for (var i = 0; i < bytes.Length;)
        {
            var valid = Rune.DecodeFromUtf8(bytes[i..], out _, out var length) == OperationStatus.Done;
            if (bytes[i] >= 0x80)
            {
                high += length;
                inSequences += valid ? length : 0;
                var hasHighNeighbour = (i > 0 && bytes[i - 1] >= 0x80) || bytes[i..] is [_, >= 0x80, ..];
                inRuns += hasHighNeighbour ? length : 0;
                alefs += bytes[i] == 0xC7 ? 1 : 0;
            }

            i += length;
        }

        // Alef is one letter in eight of Urdu, which tells a longer text from Cyrillic, Greek or Chinese.
        return high >= 3 && inSequences * 2 < high && inRuns * 2 > high && (high < 200 || alefs * 30 > high);
    }

    private static bool IsLikelyUnit(byte high, byte low) => high switch
    {
        0x00 => low >= 0x20 || low is 9 or 10 or 13,
        0x06 or 0x07 or 0x09 or 0xFB or 0xFC or 0xFD or 0xFE or (>= 0xD8 and <= 0xDF) => true,
        0x20 => low is >= 0x01 and <= 0x6F,
        _ => false,
    };

    private static int CountControls(ReadOnlySpan<byte> sample)
    {
        var count = 0;
        foreach (var value in sample)
        {
            count += value is < 9 or (> 13 and < 0x20 and not 0x1B) ? 1 : 0;
        }

        return count;
    }

    private static string DescribeCompoundFile(ReadOnlySpan<byte> start, string name) =>
        HasExtension(name, ".inp") || start.IndexOf("I\0n\0P\0a\0g\0e\0"u8) >= 0
            ? $"this is an InPage file, not plain text. {ExportFromInPage}"
            : $"this is an InPage file or an old Word or Excel file, not plain text. {SaveAsText}";

    private static string DescribeZip(ReadOnlySpan<byte> start, string name)
    {
        if (HasExtension(name, ".docx") || start.IndexOf("word/"u8) >= 0)
        {
            return $"this is a Word document (.docx), not plain text. {SaveAsText} {ReadWith("docx")}";
        }

        if (HasExtension(name, ".xlsx") || start.IndexOf("xl/"u8) >= 0)
        {
            return $"this is an Excel workbook (.xlsx), not plain text. {ReadWith("xlsx")}";
        }

        return start.IndexOf("[Content_Types].xml"u8) >= 0 || start.IndexOf("mimetype"u8) >= 0
            ? $"this is an office document or e-book, not plain text. {SaveAsText}"
            : "this is a ZIP archive. Unpack it first.";
    }

    private static string ReadWith(string format) =>
        $"segment, translit and index read it with --input-format {format}.";

    private static bool HasExtension(string name, string extension) =>
        name.EndsWith(extension, StringComparison.OrdinalIgnoreCase);
}
