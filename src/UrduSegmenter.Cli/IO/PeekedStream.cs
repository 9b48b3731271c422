namespace UrduSegmenter.Cli.IO;

/// <summary>Gives back the bytes that were read to recognize a stream, then the rest of it.</summary>
internal sealed class PeekedStream(ReadOnlyMemory<byte> peeked, Stream rest) : ForwardStream(FileAccess.Read)
{
    public override int Read(Span<byte> buffer)
    {
        if (peeked.IsEmpty)
        {
            return rest.Read(buffer);
        }

        var count = Math.Min(buffer.Length, peeked.Length);
        peeked.Span[..count].CopyTo(buffer);
        peeked = peeked[count..];
        return count;
    }
}
