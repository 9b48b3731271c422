using UrduSegmenter.Model;

namespace UrduSegmenter.Matching;

/// <summary>Letters for the lattice to match, and the words on either side of them.</summary>
internal readonly record struct Stretch(int Start, int End, TrieNode Before, TrieNode After)
{
    public int Length => End - Start;

    /// <summary>A whole run of Urdu letters.</summary>
    public static Stretch OfRun(int start, int end) => new(start, end, TrieNode.Edge, TrieNode.Edge);
}
