using System.IO.Compression;

namespace UrduSegmenter.Cli.Records.Office;

/// <summary>Checks an xlsx or docx file against the limits before an XML parser, which has none, reads it.</summary>
internal static class OfficeArchive
{
    // A workbook's strings and styles are held in memory, while its sheets stream.
    private const long MaxHeldBytes = 128 << 20;

    // An Urdu letter takes two bytes.
    private const int MaxTextBytes = 2 * RecordLimits.MaxLength;

    public static ZipArchive Open(Stream bytes, string name)
    {
        var archive = new ZipArchive(bytes, ZipArchiveMode.Read, leaveOpen: true);

        // ZipArchive unpacks no more than the size that an entry declares, so those sizes can be trusted.
        ZipArchiveEntry[] parts = [.. archive.Entries.Where(entry => !IsNeverRead(entry))];
        if (parts.Sum(part => (double)part.Length) > RecordLimits.MaxUnpackedBytes)
        {
            throw new InputFormatException(name, 0, RecordLimits.TooLarge("the file") + " Save it as CSV or text.");
        }

        if (parts.Where(IsHeld).Sum(part => part.Length) > MaxHeldBytes)
        {
            var cause = RecordLimits.TooLarge("the workbook's table of strings", MaxHeldBytes);
            throw new InputFormatException(name, 0, cause + " Save it as CSV.");
        }

        foreach (var part in parts.Where(part => Path.GetExtension(part.Name) is ".xml" or ".rels"))
        {
            using var xml = part.Open();
            CheckShape(xml, name);
        }

        return archive;
    }

    private static bool IsNeverRead(ZipArchiveEntry entry) =>
        entry.FullName.Split('/') is [_, "media" or "embeddings" or "fonts", ..];

    private static bool IsHeld(ZipArchiveEntry entry) =>
        entry.FullName.Split('/') is ["xl", _] or ["xl", "_rels", _];

    // Counts open elements by their angle brackets, and the bytes from one tag to the next.
    private static void CheckShape(Stream xml, string name)
    {
        var buffer = new byte[1 << 16];
        var (depth, sinceTag, previous, isInTag) = (0, 0, (byte)0, false);
        while (xml.Read(buffer) is var count and > 0)
        {
            foreach (var next in buffer.AsSpan(0, count))
            {
                if (previous == '<')
                {
                    isInTag = next is not ((byte)'?' or (byte)'!');
                    depth += !isInTag ? 0 : next == '/' ? -1 : 1;
                    sinceTag = 0;
                }
                else if (next == '>' && isInTag)
                {
                    isInTag = false;
                    depth -= previous == '/' ? 1 : 0;
                }

                previous = next;
                if (++sinceTag > MaxTextBytes || depth > RecordLimits.MaxDepth)
                {
                    throw new InputFormatException(name, 0, sinceTag > MaxTextBytes
                        ? RecordLimits.TooLong("a cell or paragraph")
                        : RecordLimits.TooDeep("its XML"));
                }
            }
        }
    }
}
