using System.Collections;
using System.Runtime.CompilerServices;
using UrduSegmenter.Text;

namespace UrduSegmenter.Model;

/// <summary>A double-array trie over letter codes.</summary>
internal sealed class Trie(Section<TrieNode> nodes)
{
    public Section<TrieNode> Nodes => nodes;

    public TrieNode Root { get; } = nodes.Span[0];

    /// <summary>Follows a letter, and leaves <paramref name="node"/> meaningless if there is no such child.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Step(ref TrieNode node, byte letter)
    {
        node = nodes[node.Base + letter];
        return node.Label == letter;
    }

    /// <summary>The node of exactly these letters, or one that is no word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TrieNode Find(ReadOnlySpan<byte> letters) => Follow(Root, letters);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TrieNode Follow(TrieNode node, ReadOnlySpan<byte> letters)
    {
        foreach (byte letter in letters)
        {
            if (!Step(ref node, letter))
            {
                return default;
            }
        }

        return node;
    }

    /// <summary>The words that have ids.</summary>
    public IEnumerable<(string Word, TrieNode Node)> ListWords() =>
        ListAll().Where(entry => entry.Node.Word != WordInfo.Unknown);

    /// <summary>The rare words, which have a cost and a class but share the unknown word's id.</summary>
    public IEnumerable<(string Word, TrieNode Node)> ListRareWords() =>
        ListAll().Where(entry => entry.Node.Word == WordInfo.Unknown);

    /// <summary>
    /// Whether every step stays in the array and no walk can loop, which <see cref="Step"/> takes on trust.
    /// </summary>
    public bool IsValid(int wordCount)
    {
        var taken = new BitArray(nodes.Length);
        foreach (TrieNode node in nodes.Span)
        {
            if (node.Base + Letters.Radix > nodes.Length || node.Word >= wordCount
                || (node.Base != 0 && taken[node.Base]))
            {
                return false;
            }

            taken[node.Base] = true;
        }

        return true;
    }

    private IEnumerable<(string Word, TrieNode Node)> ListAll()
    {
        var pending = new Stack<(string Word, TrieNode Node)>([("", Root)]);
        while (pending.TryPop(out (string Word, TrieNode Node) item))
        {
            if (item.Node.IsWord && item.Word.Length > 0)
            {
                yield return item;
            }

            bool goesOn = item.Node.Base != 0 && item.Word.Length < byte.MaxValue;
            for (byte letter = Letters.Other; goesOn && letter > 0; letter--)
            {
                TrieNode child = item.Node;
                if (Step(ref child, letter))
                {
                    pending.Push((item.Word + Letters.ToChar(letter), child));
                }
            }
        }
    }
}
