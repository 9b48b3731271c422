namespace UrduSegmenter.Transliteration.Engine.FiniteState;

/// <summary>Collects states and arcs in any order, and makes a <see cref="Transducer"/> of them.</summary>
internal sealed class TransducerBuilder
{
    public const int Start = 0;

    private readonly List<(int Source, Arc Arc)> _arcs = [];
    private readonly List<float> _finalCosts = [Transducer.Never];
    private readonly Dictionary<long, int> _sharedSteps = new(PackedKeyComparer.Instance);

    public int AddState(float finalCost = Transducer.Never)
    {
        _finalCosts.Add(finalCost);
        return _finalCosts.Count - 1;
    }

    public void SetFinal(int state, float cost = 0) => _finalCosts[state] = Math.Min(_finalCosts[state], cost);

    public void AddArc(int source, char input, char output, int target, float cost = 0)
    {
        // Adding zero turns a negative zero, which the check would refuse, into a positive one.
        ArgumentOutOfRangeException.ThrowIfNegative(cost + 0f);
        _arcs.Add((source, new Arc(input, output, cost, target)));
    }

    /// <summary>
    /// Adds a path that pairs two texts symbol by symbol; the shorter is padded with epsilons, and either may hold
    /// some. Paths from one state share the states of their common beginning, so a word list becomes a trie.
    /// </summary>
    public void AddPath(int source, ReadOnlySpan<char> input, ReadOnlySpan<char> output, int target, float cost = 0)
    {
        int last = Math.Max(1, Math.Max(input.Length, output.Length)) - 1;
        for (int i = 0; i < last; i++)
        {
            source = SharedStep(source, At(input, i), At(output, i));
        }

        AddArc(source, At(input, last), At(output, last), target, cost);
    }

    public Transducer Build()
    {
        var firstArc = new int[_finalCosts.Count + 1];
        foreach ((int source, _) in _arcs)
        {
            firstArc[source + 1]++;
        }

        for (int state = 1; state < firstArc.Length; state++)
        {
            firstArc[state] += firstArc[state - 1];
        }

        var arcs = new Arc[_arcs.Count];
        int[] free = [.. firstArc];
        foreach ((int source, Arc arc) in _arcs)
        {
            arcs[free[source]++] = arc;
        }

        return new Transducer(arcs, firstArc, [.. _finalCosts]);
    }

    private static char At(ReadOnlySpan<char> text, int index) =>
        index < text.Length ? text[index] : Transducer.Epsilon;

    private int SharedStep(int source, char input, char output)
    {
        long key = ((long)source << 32) | ((long)input << 16) | output;
        if (!_sharedSteps.TryGetValue(key, out int target))
        {
            _sharedSteps[key] = target = AddState();
            AddArc(source, input, output, target);
        }

        return target;
    }
}
