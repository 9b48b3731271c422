using System.Runtime.CompilerServices;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>Forward maximum matching: takes the longest vetted word, again and again.</summary>
internal static class ForwardMatcher
{
    public static void Match(Vocabulary vocabulary, NormalizedText text, int start, int end, PartList parts)
    {
        for (int at = start, next; at < end; at = next)
        {
            int word = WordInfo.Unknown;
            next = at;
            FindLonger(vocabulary.Words, text, at, end, ref next, ref word);
            if (vocabulary.Extra is { } extra)
            {
                FindLonger(extra, text, at, end, ref next, ref word);
            }

            if (next > at)
            {
                parts.Add(at, next, word);
            }
            else
            {
                next = AddUnmatched(text, start, at, parts);
            }
        }
    }

    /// <summary>
    /// A letter that starts no word joins the part before it in its run. Returns the position after it.
    /// </summary>
    public static int AddUnmatched(NormalizedText text, int runStart, int at, PartList parts)
    {
        int next = text.NextCut(at);
        parts.Add(at == runStart ? at : parts[--parts.Count].Start, next, WordInfo.Unknown);
        return next;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void FindLonger(Trie trie, NormalizedText text, int start, int end, ref int longest, ref int word)
    {
        byte[] codes = text.Codes;
        Gap[] gaps = text.Gaps;
        TrieNode node = trie.Root;
        for (int at = start; at < end && trie.Step(ref node, codes[at++]);)
        {
            if (node.IsVetted && at > longest && (gaps[at] & Gap.InLigature) == 0)
            {
                (longest, word) = (at, node.Word);
            }
        }
    }
}
