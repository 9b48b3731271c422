namespace UrduSegmenter.Cli.IO;

/// <summary>Gives a sequence of strings as UTF-8, asking for each when the one before has been read.</summary>
internal sealed class ChunkStream(IEnumerable<string> chunks) : ForwardStream(FileAccess.Read)
{
    private readonly IEnumerator<string> _chunks = chunks.GetEnumerator();
    private ReadOnlyMemory<byte> _unread;

    public override int Read(Span<byte> buffer)
    {
        while (_unread.IsEmpty && _chunks.MoveNext())
        {
            _unread = OutputFile.Utf8.GetBytes(_chunks.Current);
        }

        var count = Math.Min(buffer.Length, _unread.Length);
        _unread.Span[..count].CopyTo(buffer);
        _unread = _unread[count..];
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        _chunks.Dispose();
        base.Dispose(disposing);
    }
}
