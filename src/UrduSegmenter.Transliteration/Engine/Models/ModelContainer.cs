using System.Buffers.Binary;
using System.IO.Compression;
using System.Numerics;
using System.Text;

namespace UrduSegmenter.Transliteration.Engine.Models;

/// <summary>
/// The envelope of every model of this package: magic, kind, version, the content's length, a CRC-32C of all that and
/// of the rest, and the content in Brotli.
/// </summary>
internal static class ModelContainer
{
    private const int WindowBits = 24;

    private static ReadOnlySpan<byte> Magic => "URDUTRLT"u8;

    /// <summary>Wraps what <paramref name="write"/> writes. The same content gives the same bytes.</summary>
    public static byte[] Write(string kind, int version, Action<BinaryWriter> write, int quality = 11)
    {
        using var content = new MemoryStream();
        using var contentWriter = new BinaryWriter(content);
        write(contentWriter);
        byte[] packed = new byte[BrotliEncoder.GetMaxCompressedLength((int)content.Length)];
        if (!BrotliEncoder.TryCompress(content.ToArray(), packed, out int packedLength, quality, WindowBits))
        {
            throw new InvalidOperationException($"The {kind} model could not be compressed.");
        }

        using var file = new MemoryStream();
        using var writer = new BinaryWriter(file);
        writer.Write(Magic);
        writer.Write(kind);
        writer.Write(version);
        writer.Write((int)content.Length);
        writer.Write(Checksum(Checksum(0, file.ToArray()), packed.AsSpan(0, packedLength)));
        writer.Write(packed, 0, packedLength);
        return file.ToArray();
    }

    /// <summary>Checks a model and gives a reader of its content.</summary>
    /// <exception cref="InputFormatException">
    /// The bytes are no model of this kind and version, or are damaged.
    /// </exception>
    public static BinaryReader Open(ReadOnlySpan<byte> file, string name, string kind, int version)
    {
        if (!file.StartsWith(Magic) || file.Length == Magic.Length)
        {
            throw new InputFormatException(name, 0, "this is not a transliteration model.");
        }

        int kindEnd = Magic.Length + 1 + file[Magic.Length];
        int checksumAt = kindEnd + (2 * sizeof(int));
        int packedAt = checksumAt + sizeof(uint);
        if (file.Length < packedAt
            || BinaryPrimitives.ReadUInt32LittleEndian(file[checksumAt..])
                != Checksum(Checksum(0, file[..checksumAt]), file[packedAt..]))
        {
            throw Damaged(name);
        }

        string foundKind = Encoding.UTF8.GetString(file[(Magic.Length + 1)..kindEnd]);
        int foundVersion = BinaryPrimitives.ReadInt32LittleEndian(file[kindEnd..]);
        if (foundKind != kind || foundVersion != version)
        {
            string found = $"version {foundVersion} of a {foundKind} model";
            string needed = $"version {version} of a {kind} model";
            throw new InputFormatException(name, 0, $"this is {found}, but {needed} is needed.");
        }

        byte[] content = GC.AllocateUninitializedArray<byte>(
            BinaryPrimitives.ReadInt32LittleEndian(file[(kindEnd + sizeof(int))..]));
        return BrotliDecoder.TryDecompress(file[packedAt..], content, out int length) && length == content.Length
            ? new BinaryReader(new MemoryStream(content, writable: false))
            : throw Damaged(name);
    }

    /// <summary>Opens an embedded model: lexicons/roman/words.model is the resource "roman.words.model".</summary>
    public static BinaryReader OpenResource(string resource, string kind, int version)
    {
        using Stream stream = Resources.Open(resource);
        byte[] file = GC.AllocateUninitializedArray<byte>((int)stream.Length);
        stream.ReadExactly(file);
        return Open(file, resource, kind, version);
    }

    private static InputFormatException Damaged(string name) => new(name, 0, "the model is damaged or cut short.");

    private static uint Checksum(uint crc, ReadOnlySpan<byte> bytes)
    {
        crc = ~crc;
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
        {
            crc = BitOperations.Crc32C(crc, BinaryPrimitives.ReadUInt64LittleEndian(bytes));
        }

        foreach (byte rest in bytes)
        {
            crc = BitOperations.Crc32C(crc, rest);
        }

        return ~crc;
    }
}
