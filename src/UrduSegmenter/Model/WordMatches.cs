using System.Runtime.CompilerServices;
using UrduSegmenter.Text;

namespace UrduSegmenter.Model;

/// <summary>The words of a trie that some letters begin with, shortest first.</summary>
/// <param name="trie">The words.</param>
/// <param name="letters">The letters.</param>
/// <param name="foldsYe">Whether a word may go on past a bari ye, reading it as choti ye.</param>
internal ref struct WordMatches(Trie trie, ReadOnlySpan<byte> letters, bool foldsYe)
{
    private readonly ReadOnlySpan<byte> _letters = letters;
    private TrieNode _node = trie.Root;

    public int Length { get; private set; }

    public TrieNode Word { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        while (Length < _letters.Length)
        {
            byte letter = _letters[Length++];
            TrieNode word = _node;
            if (!trie.Step(ref word, letter))
            {
                word = default;
            }

            if (letter != Letters.BariYe || !foldsYe || !trie.Step(ref _node, Letters.Ye))
            {
                _node = word;
            }

            if (word.IsWord)
            {
                Word = word;
                return true;
            }

            if (_node.Base == 0)
            {
                break;
            }
        }

        return false;
    }
}
