using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>
/// Finds which word each typed chunk is. Recent ones are remembered for all threads, as a hit costs one cache line
/// where the trie takes one for each letter. The analyzer gains about 4%.
/// </summary>
internal sealed class ChunkWords
{
    /// <summary>Recent chunks' words, by <see cref="TypedChunk.Key"/>.</summary>
    public static readonly MemoTable Recent = new(bucketBits: 14);

    private static readonly ulong Seed = MemoTable.NewSeed();

    private int[] _walks = [];

    /// <summary>Sets a chunk's extent and key, and starts loading its entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Expect(ref TypedChunk chunk, byte[] codes, int start, int end, ulong vocabularySeed)
    {
        // The length tells a long chunk from the short one with its first letters.
        ulong key = MemoTable.KeyOf(codes, start, end - start, vocabularySeed, Seed) ^ (uint)(end - start);
        (chunk.Start, chunk.End, chunk.Key) = (start, end, key);
        Recent.Expect(key);
    }

    /// <summary>
    /// Sets each expected chunk's word as <see cref="Trie.Find"/> gives it. An empty chunk stands for an edge.
    /// </summary>
    public void Find(Trie trie, NormalizedText text, Span<TypedChunk> chunks)
    {
        Buffers.Reserve(ref _walks, chunks.Length);
        Span<int> walks = _walks;
        int count = 0;
        for (int i = 0; i < chunks.Length; i++)
        {
            ref TypedChunk chunk = ref chunks[i];
            bool found = Recent.TryFind(chunk.Key, out ulong word);
            chunk.Word = new(word);
            walks[count] = i;
            count += Unsafe.BitCast<bool, byte>(!found & (chunk.End > chunk.Start));
        }

        if (count > 0)
        {
            Walk(trie, text.Codes, chunks, walks[..count]);
        }
    }

    // Takes the chunks that are not remembered through the trie, all a letter at a time, so that their cache misses
    // overlap.
    private static void Walk(Trie trie, byte[] codes, Span<TypedChunk> chunks, Span<int> walks)
    {
        foreach (int i in walks)
        {
            chunks[i].Word = trie.Root;
        }

        for (int depth = 0, going; walks.Length > 0; depth++, walks = walks[..going])
        {
            going = 0;
            foreach (int i in walks)
            {
                ref TypedChunk chunk = ref chunks[i];
                int at = chunk.Start + depth;
                if (!trie.Step(ref chunk.Word, codes[at]))
                {
                    chunk.Word = default;
                }
                else if (at + 1 < chunk.End)
                {
                    Prefetch.Of(in trie.Nodes[chunk.Word.Base + codes[at + 1]]);
                    walks[going++] = i;
                    continue;
                }

                // A key holds no more letters than this.
                if (chunk.End - chunk.Start <= Vector128<byte>.Count)
                {
                    Recent.Remember(chunk.Key, chunk.Word.Bits);
                }
            }
        }
    }
}
