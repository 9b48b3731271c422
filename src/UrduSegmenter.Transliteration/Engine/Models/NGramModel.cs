using System.Numerics;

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
    private readonly ushort[] _symbols;
    private readonly byte[] _costs;
    private readonly byte[] _backoffCosts;

    // The longest proper suffix of each n-gram that has children.
    private readonly int[] _suffixes;

    public NGramModel(int[] firstChild, int[] symbols, byte[] costs, byte[] backoffCosts)
    {
        (_firstChild, _costs, _backoffCosts) = (firstChild, costs, backoffCosts);
        _symbols = ShortSearch.Pad(symbols.Length);
        for (int node = 0; node < symbols.Length; node++)
        {
            _symbols[node] = checked((ushort)symbols[node]);
        }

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

    public int Size => _costs.Length;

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
        writer.WriteNumbers(_symbols.Take(Size).Select(symbol => (int)symbol));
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
            int found = ShortSearch.IndexOfSorted(_symbols, _firstChild[state], _firstChild[state + 1], (ushort)symbol);
            if (found >= 0)
            {
                node = found;
                break;
            }

            units += _backoffCosts[state];
        }

        next = StateOf(node);
        return (units + _costs[node]) * NatsPerUnit;
    }

    /// <summary>Prepares groups of symbols for <see cref="StepAll"/>.</summary>
    /// <param name="groups">No two share a symbol, and none has more than <see cref="SymbolSet.MaxCount"/>.</param>
    public SymbolSet[] Partition(IReadOnlyList<int[]> groups)
    {
        ushort[] setOfGram = ShortSearch.Pad(Size);
        ushort[] setOfSymbol = new ushort[_firstChild[1] - _firstChild[0]];
        byte[] places = new byte[setOfSymbol.Length];
        var sets = new SymbolSet[groups.Count];
        for (int group = 0; group < sets.Length; group++)
        {
            (ushort id, int[] symbols) = (checked((ushort)(group + 1)), groups[group]);
            int[] cheapestFirst = new int[symbols.Length];
            for (int place = 0; place < symbols.Length; place++)
            {
                (setOfSymbol[symbols[place]], places[symbols[place]], cheapestFirst[place]) = (id, (byte)place, place);
            }

            Array.Sort(Array.ConvertAll(symbols, symbol => (int)_costs[symbol + 1]), cheapestFirst);
            sets[group] = new SymbolSet(id, symbols, cheapestFirst, setOfGram, places);
        }

        for (int node = 1; node < Size; node++)
        {
            setOfGram[node] = setOfSymbol[_symbols[node]];
        }

        return sets;
    }

    /// <summary>Does <see cref="Step"/> for several symbols, backing off once for them all.</summary>
    /// <param name="state">The state before them.</param>
    /// <param name="set">The symbols.</param>
    /// <param name="budget">Only the symbols that cost less than this are wanted.</param>
    /// <param name="costs">Receives their costs, each at its place in the set.</param>
    /// <param name="grams">Receives their n-grams, for <see cref="StateOf"/>.</param>
    /// <returns>A bit for each of those places.</returns>
    public ulong StepAll(int state, SymbolSet set, float budget, Span<float> costs, Span<int> grams)
    {
        // What the backing off so far leaves of the budget.
        int whole = (int)MathF.Ceiling(float.MinNative(budget / NatsPerUnit, short.MaxValue)), left = whole;
        ulong seen = 0, wanted = 0;
        for (; state != 0 && left > 0; left -= _backoffCosts[state], state = _suffixes[state])
        {
            for (int start = _firstChild[state], end = _firstChild[state + 1]; start < end; start += ShortSearch.Block)
            {
                for (uint found = ShortSearch.Match(set.SetOfGram, start, end, set.Id); found != 0; found &= found - 1)
                {
                    int gram = start + BitOperations.TrailingZeroCount(found);
                    int place = set.PlaceOfSymbol[_symbols[gram]];
                    if ((seen & (1UL << place)) == 0 && _costs[gram] < left)
                    {
                        (grams[place], costs[place]) = (gram, (whole - left + _costs[gram]) * NatsPerUnit);
                        wanted |= 1UL << place;
                    }

                    seen |= 1UL << place;
                }
            }
        }

        foreach (int place in set.CheapestFirst)
        {
            int gram = set.Symbols[place] + 1;
            if (_costs[gram] >= left)
            {
                break;
            }

            if ((seen & (1UL << place)) == 0)
            {
                (grams[place], costs[place]) = (gram, (whole - left + _costs[gram]) * NatsPerUnit);
                wanted |= 1UL << place;
            }
        }

        return wanted;
    }

    /// <summary>The state after an n-gram.</summary>
    public int StateOf(int node) => HasChildren(node) ? node : _suffixes[node];

    private bool HasChildren(int node) => _firstChild[node + 1] > _firstChild[node];
}
