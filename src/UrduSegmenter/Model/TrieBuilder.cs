using UrduSegmenter.Text;

namespace UrduSegmenter.Model;

/// <summary>
/// Lays words out as a double array. Nodes are placed in the words' order, so frequent words share cache lines.
/// </summary>
internal sealed class TrieBuilder
{
    // Holes further back than this are given up, which keeps building linear.
    private const int SearchWindow = 512;

    // The root, then the other nodes in the order of their first use.
    private readonly List<Draft> _drafts = [new()];

    /// <summary>Adds a word, or replaces its data.</summary>
    public void Add(ReadOnlySpan<byte> letters, TrieNode data) => Reach(letters).Data = data;

    /// <summary>The data added for a word so far.</summary>
    public TrieNode Find(ReadOnlySpan<byte> letters) => Reach(letters).Data;

    /// <summary>The trie, or null if the words need more nodes than it can address.</summary>
    public Trie? Build()
    {
        int capacity = TrieNode.MaxBase + (2 * Letters.Radix);
        capacity = (int)Math.Min(capacity, (long)(_drafts.Count + 2) * Letters.Radix);
        var used = new bool[capacity];
        var baseTaken = new bool[capacity];
        int firstFree = Letters.Radix;
        int lastBase = 0;
        foreach (Draft node in _drafts)
        {
            if (node.FirstChild is null)
            {
                continue;
            }

            firstFree = Math.Max(firstFree, lastBase - SearchWindow);
            while (used[firstFree])
            {
                firstFree++;
            }

            node.Base = firstFree - node.FirstChild.Label;
            while (baseTaken[node.Base] || !Fits(node, used))
            {
                node.Base++;
            }

            if (node.Base > TrieNode.MaxBase - Letters.Radix)
            {
                return null;
            }

            baseTaken[node.Base] = true;
            lastBase = Math.Max(lastBase, node.Base);
            for (Draft? child = node.FirstChild; child is not null; child = child.Sibling)
            {
                child.Index = node.Base + child.Label;
                used[child.Index] = true;
            }
        }

        var nodes = new TrieNode[lastBase + Letters.Radix];
        foreach (Draft node in _drafts)
        {
            nodes[node.Index] = node.Data.Linked(node.Label, node.Base);
        }

        return new Trie(Section<TrieNode>.CopyOf(nodes));
    }

    private Draft Reach(ReadOnlySpan<byte> letters)
    {
        Draft node = _drafts[0];
        foreach (byte letter in letters)
        {
            Draft? child = node.FirstChild;
            while (child is not null && child.Label != letter)
            {
                child = child.Sibling;
            }

            if (child is null)
            {
                child = node.FirstChild = new Draft { Label = letter, Sibling = node.FirstChild };
                _drafts.Add(child);
            }

            node = child;
        }

        return node;
    }

    private static bool Fits(Draft node, bool[] used)
    {
        for (Draft? child = node.FirstChild; child is not null; child = child.Sibling)
        {
            if (used[node.Base + child.Label])
            {
                return false;
            }
        }

        return true;
    }

    private sealed class Draft
    {
        public byte Label { get; init; }

        public Draft? Sibling { get; init; }

        public Draft? FirstChild { get; set; }

        public TrieNode Data { get; set; }

        public int Base { get; set; }

        public int Index { get; set; }
    }
}
