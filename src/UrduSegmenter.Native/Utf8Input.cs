using System.Buffers;
using System.Text.Unicode;

namespace UrduSegmenter.Native;

/// <summary>Checks the bytes that a caller passes. Nothing is replaced silently.</summary>
internal static unsafe class Utf8Input
{
    /// <summary>The header's <c>URDUSEG_MAX_TEXT_LENGTH</c>.</summary>
    private const int MaxLength = 256 << 20;

    public static ReadOnlySpan<byte> Bytes(byte* start, nuint length, string name)
    {
        if (start is null && length > 0)
        {
            throw new ArgumentException($"{name} is null, but has a length.");
        }

        return length <= MaxLength
            ? new ReadOnlySpan<byte>(start, (int)length)
            : throw new InputFormatException(name, 0, $"it is longer than {MaxLength >> 20} MiB. Split it.");
    }

    public static string Decode(ReadOnlySpan<byte> bytes, string name) =>
        new(Decode(bytes, new char[bytes.Length], name));

    /// <summary>Decodes into a buffer that has a character for each byte.</summary>
    public static ReadOnlySpan<char> Decode(ReadOnlySpan<byte> bytes, Span<char> buffer, string name) =>
        Utf8.ToUtf16(bytes, buffer, out int read, out int written, replaceInvalidSequences: false) switch
        {
            OperationStatus.Done => buffer[..written],
            _ => throw new InputFormatException(
                name, bytes[..read].Count((byte)'\n') + 1, $"it is not UTF-8 at byte offset {read}."),
        };
}
