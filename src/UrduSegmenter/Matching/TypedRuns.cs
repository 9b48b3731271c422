using System.Numerics;
using System.Runtime.CompilerServices;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>A run of a line. An Urdu one has so many chunks from the first on, between two for its edges.</summary>
internal readonly record struct TypedRun(TokenKind Kind, int Start, int End, int FirstChunk, int ChunkCount);

/// <summary>
/// Cuts a line into runs, and its Urdu runs into chunks with their words. Runs are short, so it takes several at once,
/// and their cache misses overlap. The analyzer gains about 2%.
/// </summary>
internal sealed class TypedRuns
{
    private const int BatchRuns = 16;

    private readonly ChunkWords _words = new();
    private readonly TypedRun[] _runs = new TypedRun[BatchRuns];
    private TypedChunk[] _chunks = [];

    /// <summary>Reads the next runs from a position on. They are valid until the next call.</summary>
    public ReadOnlySpan<TypedRun> Read(Vocabulary vocabulary, NormalizedText text, int start)
    {
        Buffers.Reserve(ref _chunks, text.Length + BatchRuns + 1);
        int runCount = 0, count = 1;
        for (; start < text.Length && runCount < BatchRuns; runCount++)
        {
            (TokenKind kind, int end) = RunCutter.Next(text, start);
            int added = kind == TokenKind.Urdu ? CutChunks(vocabulary, text, start, end, _chunks.AsSpan(count)) : 0;
            _runs[runCount] = new(kind, start, end, count, added);
            count += added == 0 ? 0 : added + 1;
            start = end;
        }

        Span<TypedChunk> chunks = _chunks.AsSpan(0, count);
        _words.Find(vocabulary.Words, text, chunks[1..]);
        ReadOnlySpan<TypedRun> runs = _runs.AsSpan(0, runCount);
        foreach (ref readonly TypedRun run in runs)
        {
            chunks[run.FirstChunk - 1].Word = TrieNode.Edge;
        }

        chunks[^1].Word = TrieNode.Edge;
        Prepare(vocabulary, text.Codes, chunks[1..]);
        return runs;
    }

    /// <summary>An Urdu run's chunks, between two that stand for its edges.</summary>
    public Span<TypedChunk> ChunksOf(in TypedRun run) => _chunks.AsSpan(run.FirstChunk - 1, run.ChunkCount + 2);

    // Returns how many chunks the run has. An empty one follows them.
    private static int CutChunks(
        Vocabulary vocabulary, NormalizedText text, int start, int end, Span<TypedChunk> chunks)
    {
        (byte[] codes, ulong seed) = (text.Codes, vocabulary.Seed);
        int count = 0;
        for (int block = start + 1; block < end; block += NormalizedText.BlockLength)
        {
            for (ulong spaced = text.SpacedBits(block, end); spaced != 0; spaced &= spaced - 1)
            {
                int next = block + BitOperations.TrailingZeroCount(spaced);
                ChunkWords.Expect(ref chunks[count++], codes, start, next, seed);
                start = next;
            }
        }

        ChunkWords.Expect(ref chunks[count++], codes, start, end, seed);
        chunks[count] = new() { Start = end, End = end };
        return count;
    }

    // Starts loading what the later stages read of each word, and takes the first step past each hidden space. Masks
    // in place of branches send every other step to the root's cache line.
    private static void Prepare(Vocabulary vocabulary, byte[] codes, Span<TypedChunk> chunks)
    {
        (Section<WordInfo> words, Section<TrieNode> nodes) = (vocabulary.Model.Words, vocabulary.Words.Nodes);
        ReadOnlySpan<Roles> roles = vocabulary.Lists.RolesByWord;
        foreach (ref TypedChunk chunk in chunks)
        {
            byte next = codes[chunk.End];
            bool hides = !TypingStyle.ShowsSpace(codes[chunk.End - 1]) & next != Letters.None;
            Prefetch.Of(in words[chunk.Word.Word]);
            Prefetch.Of(in roles[chunk.Word.Word]);
            Prefetch.Of(in nodes[(chunk.Word.Base + next) & MaskOf(hides)]);
            (chunk.HidesSpace, chunk.IsVerbatim) = (hides, false);
        }

        foreach (ref TypedChunk chunk in chunks)
        {
            byte next = codes[chunk.End];
            TrieNode child = nodes[(chunk.Word.Base + next) & MaskOf(chunk.HidesSpace)];
            chunk.GoesOn = chunk.HidesSpace & child.Label == next;
            Prefetch.Of(in nodes[(child.Base + codes[chunk.End + 1]) & MaskOf(chunk.GoesOn)]);
        }
    }

    private static int MaskOf(bool condition) => -Unsafe.BitCast<bool, byte>(condition);
}
