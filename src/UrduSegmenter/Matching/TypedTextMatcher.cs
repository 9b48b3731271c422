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

    private readonly ChunkCache _cache = new();
    private TypedChunk[] _chunks = [];

    public void Match(Vocabulary vocabulary, NormalizedText text, int start, int end, TypingStyle style, PartList parts)
    {
        ReadOnlySpan<TypedChunk> chunks = LookUpChunks(vocabulary, text, start, end, out int strangers);
        for (int i = 1; i < chunks.Length - 1; i++)
        {
            if (chunks[i].IsVerbatim)
            {
                parts.Add(chunks[i].Start, chunks[i].End, chunks[i].Word.Word);
                parts[parts.Count - 1].Marks = PartMarks.Verbatim;
                continue;
            }

            int last = i;
            while (last < chunks.Length - 2 && !chunks[last + 1].IsVerbatim
                && MayBeStraySpace(vocabulary, text, chunks[last], chunks[last + 1]))
            {
                last++;
            }

            if (last == i && chunks[i].Word.IsCertain)
            {
                parts.Add(chunks[i].Start, chunks[i].End, chunks[i].Word.Word);
            }
            else
            {
                // The run's other chunks show care if they are words, and take it back if not. Any vowel mark adds
                // some.
                int others = Math.Max(0, strangers - (chunks[i].Word.IsWord ? 0 : 1));
                bool isMarked = text.VowelledCount > 0 || (text.Gaps[chunks[last].End] & Gap.Izafat) != 0;
                int shown = Math.Min(TypingStyle.MaxCareLevel - 1, chunks.Length - 3);
                int care = Math.Max(0, shown - others) + (isMarked ? 1 : 0);
                MatchDoubtful(
                    vocabulary, text, chunks[(i - 1)..(last + 2)], style with { CareLevel = (byte)care }, parts);
                i = last;
            }
        }
    }

    // The first chunk and the last are only context.
    private void MatchDoubtful(
        Vocabulary vocabulary, NormalizedText text, ReadOnlySpan<TypedChunk> chunks, TypingStyle style, PartList parts)
    {
        int start = chunks[1].Start, end = chunks[^2].End, first = parts.Count;
        ulong key = ChunkCache.KeyOf(text, start, end, style);
        bool mayStayWhole = chunks.Length == 3 && vocabulary.OverrulesCuts;
        if (!_cache.TryAdd(key, start, end, parts))
        {
            var stretch = new Stretch(start, end, chunks[0].Word, chunks[^1].Word);
            bool isOnlyPath = lattice.Match(vocabulary, text, stretch, style, parts);
            if (mayStayWhole && !chunks[1].Word.IsWord && parts.Count > first + 1
                && WholeChunks.IsLoanword(vocabulary.Model, text, parts.Span[first..]))
            {
                parts.Count = first;
                parts.Add(start, end, WordInfo.Unknown);
            }

            if (isOnlyPath)
            {
                _cache.Remember(key, parts.Span[first..]);
            }
        }

        // This depends on the next word, so it is not remembered.
        if (mayStayWhole && chunks[1].Word.IsWord
            && WholeChunks.IsVocative(vocabulary.Model, text, parts[parts.Count - 1], chunks[2].Word))
        {
            parts.Count = first;
            parts.Add(start, end, chunks[1].Word.Word);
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

    // The run's chunks, between two that stand for its edges, and how many of them are no words.
    private ReadOnlySpan<TypedChunk> LookUpChunks(
        Vocabulary vocabulary, NormalizedText text, int start, int end, out int strangers)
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
        strangers = 0;
        _cache.Use(vocabulary);
        _cache.FindWords(text, chunks.AsSpan(1, count));
        (Section<WordInfo> words, Section<TrieNode> nodes) = (vocabulary.Model.Words, vocabulary.Words.Nodes);
        ReadOnlySpan<Roles> roles = vocabulary.Lists.RolesByWord;
        foreach (ref TypedChunk chunk in chunks.AsSpan(1, count))
        {
            // What the later stages read of the word, and the first step of the test for a stray space after it.
            Prefetch.Of(in words[chunk.Word.Word]);
            Prefetch.Of(in roles[chunk.Word.Word]);
            Prefetch.Of(in nodes[chunk.Word.Base + codes[chunk.End]]);
            chunk.IsVerbatim = false;
            strangers += chunk.Word.IsWord ? 0 : 1;

            // Only the lattice weighs a user's entry against the model's words.
            if (vocabulary.Extra is { } extra
                && new WordMatches(extra, codes.AsSpan(chunk.Start, end - chunk.Start), foldsYe: true).MoveNext())
            {
                chunk.Word = default;
            }
        }

        VowelledText.MarkVerbatim(text, chunks.AsSpan(1, count));
        return chunks.AsSpan(0, count + 2);
    }
}
