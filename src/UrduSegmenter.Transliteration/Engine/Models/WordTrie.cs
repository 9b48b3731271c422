using System.Runtime.InteropServices;

namespace UrduSegmenter.Transliteration.Engine.Models;

/// <summary>
/// A word list with frequencies, as a trie in breadth-first order. A word is known by its node; the root is node 0.
/// Costs are negative log probabilities in nats.
/// </summary>
internal sealed class WordTrie : ISpellingGuide
{
    /// <summary>The stored cost of a node at which no word ends.</summary>
    public const byte NoWord = byte.MaxValue;

    public const float NatsPerUnit = 1f / 8;

    // A search is steered by half of a word's cost only, since the pair model already favours common letter sequences.
    private const float LookaheadPerUnit = NatsPerUnit / 2;

    private readonly int[] _firstChild;
    private readonly ushort[] _letters;
    private readonly byte[] _costs;
    private readonly byte[] _bestCostsBelow;

    public WordTrie(int[] firstChild, char[] letters, byte[] costs)
    {
        (_firstChild, _letters, _costs) = (firstChild, ShortSearch.Pad(letters.Length), costs);
        MemoryMarshal.Cast<char, ushort>(letters.AsSpan()).CopyTo(_letters);
        _bestCostsBelow = [.. costs];
        for (int node = costs.Length - 1; node >= 0; node--)
        {
            for (int child = firstChild[node]; child < firstChild[node + 1]; child++)
            {
                _bestCostsBelow[node] = Math.Min(_bestCostsBelow[node], _bestCostsBelow[child]);
            }
        }
    }

    public int NodeCount => _costs.Length;

    private ReadOnlySpan<char> Letters => MemoryMarshal.Cast<ushort, char>(_letters.AsSpan(0, NodeCount));

    public static WordTrie Read(BinaryReader reader)
    {
        int[] firstChild = reader.ReadRangeStarts(first: 1);
        string alphabet = reader.ReadString();
        byte[] codes = reader.ReadByteArray();
        char[] letters = new char[codes.Length];
        for (int node = 0; node < codes.Length; node++)
        {
            letters[node] = alphabet[codes[node]];
        }

        return new WordTrie(firstChild, letters, reader.ReadByteArray());
    }

    /// <summary>Writes a trie whose words have at most 255 different letters.</summary>
    public void Write(BinaryWriter writer)
    {
        char[] letters = [.. Letters];
        string alphabet = string.Concat(letters.Distinct().Order());
        writer.WriteRangeStarts(_firstChild);
        writer.Write(alphabet);
        writer.WriteByteArray([.. letters.Select(letter => checked((byte)alphabet.IndexOf(letter)))]);
        writer.WriteByteArray(_costs);
    }

    public int Step(int state, char letter) =>
        ShortSearch.IndexOf(_letters, _firstChild[state], _firstChild[state + 1], letter);

    public bool Accepts(int state) => _costs[state] != NoWord;

    public float Lookahead(int state) => _bestCostsBelow[state] * LookaheadPerUnit;

    /// <summary>A word's node, or -1 where it is not listed.</summary>
    public int Find(ReadOnlySpan<char> word)
    {
        int node = 0;
        for (int at = 0; at < word.Length && node >= 0; at++)
        {
            node = Step(node, word[at]);
        }

        return node >= 0 && Accepts(node) ? node : -1;
    }

    public float CostOf(int word) => _costs[word] * NatsPerUnit;

    /// <summary>
    /// The letters that can follow a node. They lead to consecutive nodes from <paramref name="firstChild"/>.
    /// </summary>
    public ReadOnlySpan<char> NextLetters(int node, out int firstChild)
    {
        firstChild = _firstChild[node];
        return Letters.Slice(firstChild, _firstChild[node + 1] - firstChild);
    }

    /// <summary>The letters that lead to a node.</summary>
    public string Spell(int node)
    {
        var letters = new Stack<char>();
        while (node > 0)
        {
            letters.Push(Letters[node]);
            node = ParentOf(node);
        }

        return new string([.. letters]);
    }

    /// <summary>The nodes of all words, the most frequent first.</summary>
    public int[] WordsByFrequency()
    {
        int[] starts = new int[NoWord + 2];
        foreach (byte cost in _costs)
        {
            starts[cost + 1]++;
        }

        for (int cost = 1; cost < starts.Length; cost++)
        {
            starts[cost] += starts[cost - 1];
        }

        int[] words = new int[starts[NoWord]];
        for (int node = 0; node < _costs.Length; node++)
        {
            if (Accepts(node))
            {
                words[starts[_costs[node]]++] = node;
            }
        }

        return words;
    }

    private int ParentOf(int node)
    {
        int low = 0;
        for (int high = node; high - low > 1;)
        {
            int middle = (low + high) >>> 1;
            (low, high) = _firstChild[middle] <= node ? (middle, high) : (low, middle);
        }

        return low;
    }
}
