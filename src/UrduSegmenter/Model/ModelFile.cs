using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;
using UrduSegmenter.Text;

namespace UrduSegmenter.Model;

/// <summary>
/// The container of a model: a 64-byte header, then its tables as they lie in memory, each padded to 64 bytes.
/// The header holds the magic, the format version, a CRC-32C of all that follows it, and each table's length.
/// </summary>
internal static class ModelFile
{
    public const int Version = 1;
    public const int TableCount = 7;
    public const int MaxLength = 64 << 20;

    private const int Alignment = 64;
    private const int VersionAt = 8;
    private const int ChecksumAt = 12;
    private const int LengthsAt = 16;

    private static ReadOnlySpan<byte> Magic => "URDUSEG\0"u8;

    public static byte[] Write(params byte[][] tables)
    {
        var file = new byte[Alignment + tables.Sum(table => Padded(table.Length))];
        Magic.CopyTo(file);
        BinaryPrimitives.WriteInt32LittleEndian(file.AsSpan(VersionAt), Version);
        int at = Alignment;
        for (int i = 0; i < tables.Length; i++)
        {
            BinaryPrimitives.WriteInt32LittleEndian(file.AsSpan(LengthsAt + (4 * i)), tables[i].Length);
            tables[i].CopyTo(file, at);
            at += Padded(tables[i].Length);
        }

        Seal(file);
        return file;
    }

    public static void Seal(Span<byte> file) =>
        BinaryPrimitives.WriteUInt32LittleEndian(file[ChecksumAt..], Checksum(file));

    /// <summary>A file that the library embeds: where it lies, if the runtime maps it, and otherwise a copy.</summary>
    public static unsafe Section<byte> MapEmbedded(string name)
    {
        using Stream stream = EmbeddedLists.Open(name);
        if (stream is UnmanagedMemoryStream mapped)
        {
            return Section<byte>.InPlace(mapped.PositionPointer, (int)mapped.Length);
        }

        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return Section<byte>.CopyOf(bytes);
    }

    public static InputFormatException Damaged(string name, string symptom) =>
        new(name, 0, $"the model is damaged ({symptom}). Copy it again, or train it again.");

    /// <summary>Checks the header, and the checksum if asked, and returns the tables.</summary>
    public static Section<byte>[] Open(Section<byte> file, string name, bool verifyChecksum)
    {
        ReadOnlySpan<byte> bytes = file.Span;
        if (!bytes.StartsWith(Magic))
        {
            throw new InputFormatException(
                name, 0, "this is not an UrduSegmenter model. Models are made by `urduseg train`.");
        }

        if (!BitConverter.IsLittleEndian)
        {
            throw new PlatformNotSupportedException("UrduSegmenter's models need a little-endian processor.");
        }

        uint version = bytes.Length < Alignment ? 0 : BinaryPrimitives.ReadUInt32LittleEndian(bytes[VersionAt..]);
        if (version > Version)
        {
            throw new InputFormatException(
                name,
                0,
                $"the model has format {version}, which is newer than this release's {Version}. "
                + "Upgrade UrduSegmenter.");
        }

        if (version == 0 || bytes.Length % Alignment != 0)
        {
            throw Damaged(name, "its header or its length is wrong");
        }

        if (verifyChecksum && Checksum(bytes) != BinaryPrimitives.ReadUInt32LittleEndian(bytes[ChecksumAt..]))
        {
            throw Damaged(name, "its checksum does not match");
        }

        var tables = new Section<byte>[TableCount];
        for (int i = 0, at = Alignment; i < tables.Length; i++)
        {
            int length = BinaryPrimitives.ReadInt32LittleEndian(bytes[(LengthsAt + (4 * i))..]);
            tables[i] = length > 0 && length <= bytes.Length - at
                ? file.Slice<byte>(at, length)
                : throw Damaged(name, "a table is cut short");
            at += Padded(length);
        }

        return tables;
    }

    private static int Padded(int length) => (length + Alignment - 1) / Alignment * Alignment;

    private static uint Checksum(ReadOnlySpan<byte> file)
    {
        uint crc = uint.MaxValue;
        foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(file[LengthsAt..]))
        {
            crc = BitOperations.Crc32C(crc, word);
        }

        return ~crc;
    }
}
