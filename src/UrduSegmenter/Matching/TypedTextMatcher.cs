using System.Numerics;
using System.Runtime.CompilerServices;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>
/// Matches a run with its typed spaces. Most chunks between spaces are plainly one word, and only the rest go to the
/// lattice.
/// </summary>
internal sealed class TypedTextMatcher(Lattice lattice)
{
    private const int CheapestWordCost = 5 * Cost.Nat;
    private const int UnknownChunkCost = 24 * Cost.Nat;

    private readonly ChunkCutCache _cuts = new();
    private TypedChunk[] _chunks = [];

    public void Match(Vocabulary vocabulary, NormalizedText text, int start, int end, TypingStyle style, PartList parts)
    {
        ReadOnlySpan<TypedChunk> chunks = LookUpChunks(vocabulary, text, start, end);
        for (int i = 1; i < chunks.Length - 1; i++)
        {
            int last = i;
            while (last < chunks.Length - 2 && MayBeStraySpace(vocabulary, text, chunks[last], chunks[last + 1]))
            {
                last++;
            }

            if (last == i && chunks[i].Word.IsCertain)
            {
                parts.Add(chunks[i].Start, chunks[i].End, chunks[i].Word.Word);
            }
            else
            {
                MatchDoubtful(vocabulary, text, chunks[(i - 1)..(last + 2)], style, parts);
                i = last;
            }
        }
    }

    // The first chunk and the last are only context.
    private void MatchDoubtful(
        Vocabulary vocabulary, NormalizedText text, ReadOnlySpan<TypedChunk> chunks, TypingStyle style, PartList parts)
    {
        int start = chunks[1].Start, end = chunks[^2].End, first = parts.Count;
        ulong key = ChunkCutCache.KeyOf(text, start, end, style);
        _cuts.Use(vocabulary);
        var stretch = new Stretch(start, end, chunks[0].Word, chunks[^1].Word);
        if (!_cuts.TryAdd(key, start, end, parts) && lattice.Match(vocabulary, text, stretch, style, parts))
        {
            _cuts.Remember(key, parts.Span[first..]);
        }
    }

    // Whether the space is one that its typist could not see, between pieces that make a likelier word together.
    // The gap classifier still looks at the spaces that this lets stand.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayBeStraySpace(
        Vocabulary vocabulary, NormalizedText text, in TypedChunk left, in TypedChunk right)
    {
        if (TypingStyle.ShowsSpace(text.Codes[left.End - 1]))
        {
            return false;
        }

        if ((left.IsFragment || right.IsFragment)
            && left.Cost + right.Cost - TypingStyle.StraySpaceCost >= CheapestWordCost)
        {
            return true;
        }

        // However common the two words are, they are no likely pair unless they were seen together.
        TrieNode whole = vocabulary.Words.Follow(left.Word, text.Codes.AsSpan(right.Start, right.End - right.Start));
        return whole.IsWord && (whole.Cost + TypingStyle.StraySpaceCost < left.Cost + right.Cost
            || !vocabulary.Model.Bigrams.Find(left.Word.Word, right.Word.Word).IsSeen);
    }

    // The run's chunks, between two that stand for its edges.
    private ReadOnlySpan<TypedChunk> LookUpChunks(Vocabulary vocabulary, NormalizedText text, int start, int end)
    {
        Buffers.Reserve(ref _chunks, end - start + 2);
        TypedChunk[] chunks = _chunks;
        int count = 1;
        chunks[0].Word = TrieNode.Edge;
        chunks[1].Start = start;
        for (int block = start + 1; block < end; block += NormalizedText.BlockLength)
        {
            for (ulong spaced = text.SpacedBits(block, end); spaced != 0; spaced &= spaced - 1)
            {
                chunks[count].End = chunks[++count].Start = block + BitOperations.TrailingZeroCount(spaced);
            }
        }

        chunks[count].End = end;
        chunks[count + 1].Word = TrieNode.Edge;
        byte[] codes = text.Codes;
        foreach (ref TypedChunk chunk in chunks.AsSpan(1, count))
        {
            chunk.Word = vocabulary.Words.Find(codes.AsSpan(chunk.Start, chunk.End - chunk.Start));

            // Only the lattice weighs a user's entry against the model's words.
            if (vocabulary.Extra is { } extra
                && new WordMatches(extra, codes.AsSpan(chunk.Start, end - chunk.Start), foldsYe: true).MoveNext())
            {
                chunk.Word = default;
            }
        }

        return chunks.AsSpan(0, count + 2);
    }

    private struct TypedChunk
    {
        public int Start;
        public int End;
        public TrieNode Word;

        public readonly int Cost => Word.IsWord ? Word.Cost : UnknownChunkCost;

        public readonly bool IsFragment => !Word.IsCertain && End - Start <= 2;
    }
}
