namespace UrduSegmenter.Transliteration.Engine.Models;

/// <summary>
/// A back-off n-gram model over small integers, run as an automaton. Costs are in nats. The n-grams form a trie in
/// breadth-first order, in which the root's child for a symbol is node symbol + 1.
/// </summary>
internal sealed class NGramModel
{
    /// <summary>The symbol before the start and after the end of each sequence.</summary>
    public const int Boundary = 0;

    public const float NatsPerUnit = 1f / 8;

    private readonly int[] _firstChild;
    private readonly int[] _symbols;
    private readonly byte[] _costs;
    private readonly byte[] _backoffCosts;

    // The longest proper suffix of each n-gram that has children.
    private readonly int[] _suffixes;

    public NGramModel(int[] firstChild, int[] symbols, byte[] costs, byte[] backoffCosts)
    {
        (_firstChild, _symbols, _costs, _backoffCosts) = (firstChild, symbols, costs, backoffCosts);
        _suffixes = new int[symbols.Length];
        for (int parent = 1; parent < symbols.Length; parent++)
        {
            for (int node = firstChild[parent]; node < firstChild[parent + 1]; node++)
            {
                Step(_suffixes[parent], symbols[node], out _suffixes[node]);
            }
        }

        Start = StateAfter(Boundary);
    }

    /// <summary>The state at the start of a sequence.</summary>
    public int Start { get; }

    public int Size => _symbols.Length;

    public static NGramModel Read(BinaryReader reader)
    {
        int[] firstChild = reader.ReadRangeStarts(first: 1);
        int[] symbols = reader.ReadNumbers();
        byte[] costs = reader.ReadByteArray();
        byte[] contextCosts = reader.ReadByteArray();
        byte[] backoffCosts = new byte[symbols.Length];
        for (int node = 0, context = 0; node < symbols.Length; node++)
        {
            if (firstChild[node + 1] > firstChild[node])
            {
                backoffCosts[node] = contextCosts[context++];
            }
        }

        return new NGramModel(firstChild, symbols, costs, backoffCosts);
    }

    public void Write(BinaryWriter writer)
    {
        writer.WriteRangeStarts(_firstChild);
        writer.WriteNumbers(_symbols);
        writer.WriteByteArray(_costs);
        writer.WriteByteArray([.. _backoffCosts.Where((_, node) => HasChildren(node))]);
    }

    /// <summary>The state that remembers one symbol alone.</summary>
    public int StateAfter(int symbol) => StateOf(symbol + 1);

    /// <summary>The cost of a symbol in a state, and the state after it.</summary>
    public float Step(int state, int symbol, out int next)
    {
        int units = 0;
        int node = symbol + 1;
        for (; state != 0; state = _suffixes[state])
        {
            int found = FindChildFrom(state, symbol);
            if (found < _firstChild[state + 1] && _symbols[found] == symbol)
            {
                node = found;
                break;
            }

            units += _backoffCosts[state];
        }

        next = StateOf(node);
        return (units + _costs[node]) * NatsPerUnit;
    }

    /// <summary>Does <see cref="Step"/> for several symbols, backing off once for them all.</summary>
    /// <param name="state">The state before them.</param>
    /// <param name="set">The symbols.</param>
    /// <param name="budget">A symbol that costs this much or more may be given an infinite cost, to save time.</param>
    /// <param name="costs">Receives each symbol's cost.</param>
    /// <param name="grams">Receives each one's n-gram, for <see cref="StateOf"/>.</param>
    public void StepAll(int state, SymbolSet set, float budget, Span<float> costs, Span<int> grams)
    {
        int[] symbols = set.Symbols;
        short[] places = set.Places;
        costs[..symbols.Length].Fill(float.PositiveInfinity);
        int units = 0;
        for (; state != 0 && units * NatsPerUnit < budget; state = _suffixes[state])
        {
            int first = _firstChild[state];
            ReadOnlySpan<int> children = _symbols.AsSpan(first, _firstChild[state + 1] - first);
            for (int child = 0; child < children.Length; child++)
            {
                int place = places[children[child]];
                if (place >= 0 && costs[place] == float.PositiveInfinity)
                {
                    (grams[place], costs[place]) = (first + child, (units + _costs[first + child]) * NatsPerUnit);
                }
            }

            units += _backoffCosts[state];
        }

        for (int place = 0; place < symbols.Length && units * NatsPerUnit < budget; place++)
        {
            if (costs[place] == float.PositiveInfinity)
            {
                (grams[place], costs[place]) = (symbols[place] + 1, (units + _costs[symbols[place] + 1]) * NatsPerUnit);
            }
        }
    }

    /// <summary>The state after an n-gram.</summary>
    public int StateOf(int node) => HasChildren(node) ? node : _suffixes[node];

    private bool HasChildren(int node) => _firstChild[node + 1] > _firstChild[node];

    private int FindChildFrom(int parent, int symbol)
    {
        int low = _firstChild[parent];
        for (int high = _firstChild[parent + 1]; low < high;)
        {
            int middle = (low + high) >>> 1;
            if (_symbols[middle] < symbol)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
