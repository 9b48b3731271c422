using System.Runtime.InteropServices;

namespace UrduSegmenter.Benchmarks.Peers;

/// <summary>The little of libmecab that the benchmark needs.</summary>
internal sealed unsafe partial class MeCabTagger : IDisposable
{
    private const string Library = "libmecab.so.2";

    private readonly nint _tagger;

    public MeCabTagger(string dictionary)
    {
        _tagger = New(5, ["mecab", "-r", "/dev/null", "-d", dictionary]);
        if (_tagger == 0)
        {
            throw new InvalidOperationException($"MeCab cannot open the dictionary in {dictionary}.");
        }
    }

    public int CountWords(ReadOnlySpan<byte> line)
    {
        fixed (byte* text = &MemoryMarshal.GetReference(line))
        {
            Node* start = Parse(_tagger, text, (nuint)line.Length);
            if (start is null)
            {
                throw new InvalidOperationException("MeCab could not parse a line.");
            }

            // The first and the last node stand for the ends of the line.
            int count = 0;
            for (Node* node = start->Next; node->Next is not null; node = node->Next)
            {
                count++;
            }

            return count;
        }
    }

    public void Dispose() => Destroy(_tagger);

    [LibraryImport(Library, EntryPoint = "mecab_new", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint New(int count, string[] arguments);

    [LibraryImport(Library, EntryPoint = "mecab_sparse_tonode2")]
    private static partial Node* Parse(nint tagger, byte* text, nuint length);

    [LibraryImport(Library, EntryPoint = "mecab_destroy")]
    private static partial void Destroy(nint tagger);

    /// <summary>The first fields of <c>mecab_node_t</c>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Node
    {
        public Node* Previous;
        public Node* Next;
    }
}
