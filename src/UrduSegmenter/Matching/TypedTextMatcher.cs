using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>Matches text with its typed spaces. Most chunks are plainly one word, so only the others go to the lattice.</summary>
internal static class TypedTextMatcher
{
    public static void Match(Lattice lattice, Vocabulary vocabulary, NormalizedText text, int start, int end, TypingStyle style, PartList parts)
    {
        if (!style.IsCareful)
        {
            lattice.Match(vocabulary, text, start, end, TrieNode.Edge, style, parts);
            return;
        }

        Trie trie = vocabulary.Words;
        byte[] codes = text.Codes;
        Gap[] gaps = text.Gaps;

        // A doubtful chunk goes to the lattice with a neighbour on each side, as it may be a piece of either.
        int doubtStart = -1;
        TrieNode beforeDoubt = default;
        TrieNode previous = TrieNode.Edge, beforePrevious = TrieNode.Edge;
        for (int at = start, chunkEnd; at < end; at = chunkEnd)
        {
            TrieNode node = trie.Root;
            bool found = trie.Step(ref node, codes[at]);
            for (chunkEnd = at + 1; chunkEnd < end && (gaps[chunkEnd] & Gap.Spacing) == 0; chunkEnd++)
            {
                found &= trie.Step(ref node, codes[chunkEnd]);
            }

            node = found ? node : default;
            bool certain = node.IsCertain
                && !MayEndWordBefore(trie, previous, text, at, chunkEnd)
                && !(vocabulary.Extra is { } extra && StartsEntry(extra, codes.AsSpan(at, end - at)));
            if (!certain && doubtStart < 0)
            {
                doubtStart = at == start ? at : parts[--parts.Count].Start;
                beforeDoubt = beforePrevious;
                if (at != start && previous.Bits == 0)
                {
                    doubtStart = at;
                    parts.Count++;
                }
            }
            else if (certain && doubtStart >= 0)
            {
                lattice.Match(vocabulary, text, doubtStart, chunkEnd, beforeDoubt, style, parts);
                doubtStart = -1;
                node = parts[parts.Count - 1].Start == at ? node : default;
            }
            else if (certain)
            {
                parts.Add(at, chunkEnd, node.Word);
            }

            (beforePrevious, previous) = (previous, node);
        }

        if (doubtStart >= 0)
        {
            lattice.Match(vocabulary, text, doubtStart, end, beforeDoubt, style, parts);
        }
    }

    // Two real words can also be one with a stray space, which goes unseen after a letter that does not join.
    private static bool MayEndWordBefore(Trie trie, TrieNode previous, NormalizedText text, int start, int end) =>
        previous.Base != 0 && !Letters.Joins((byte)previous.Label) && trie.Follow(previous, text.Codes.AsSpan(start, end - start)).IsWord;

    private static bool StartsEntry(Trie entries, ReadOnlySpan<byte> letters) => new WordMatches(entries, letters, foldsYe: true).MoveNext();
}
