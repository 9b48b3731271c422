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

        Start = StateOf(Boundary + 1);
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

    /// <summary>
    /// Does <see cref="Step"/> for several symbols in ascending order, backing off once for them all.
    /// </summary>
    public void StepAll(int state, ReadOnlySpan<int> symbols, Span<float> costs, Span<int> nextStates)
    {
        int[] trieSymbols = _symbols;
        nextStates[..symbols.Length].Fill(-1);
        int units = 0;
        for (; state != 0; state = _suffixes[state])
        {
            int end = _firstChild[state + 1];
            for (int node = FindChildFrom(state, symbols[0]), i = 0; node < end && i < symbols.Length;)
            {
                int difference = trieSymbols[node] - symbols[i];
                if (difference == 0 && nextStates[i] < 0)
                {
                    nextStates[i] = StateOf(node);
                    costs[i] = (units + _costs[node]) * NatsPerUnit;
                }

                node += difference <= 0 ? 1 : 0;
                i += difference >= 0 ? 1 : 0;
            }

            units += _backoffCosts[state];
        }

        for (int i = 0; i < symbols.Length; i++)
        {
            if (nextStates[i] < 0)
            {
                nextStates[i] = StateOf(symbols[i] + 1);
                costs[i] = (units + _costs[symbols[i] + 1]) * NatsPerUnit;
            }
        }
    }

    private bool HasChildren(int node) => _firstChild[node + 1] > _firstChild[node];

    private int StateOf(int node) => HasChildren(node) ? node : _suffixes[node];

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
