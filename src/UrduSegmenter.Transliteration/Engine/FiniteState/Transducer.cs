namespace UrduSegmenter.Transliteration.Engine.FiniteState;

/// <summary>
/// A stored weighted transducer: immutable and thread-safe. State 0 is the start. To run a cascade, write
/// <c>Transducer.Of(word).Compose(first).Compose(second).Best(n)</c>; to run it backwards, compose the inverses.
/// </summary>
internal sealed class Transducer : ITransducer
{
    /// <summary>The label of an arc's side that reads or writes nothing.</summary>
    public const char Epsilon = '\0';

    /// <summary>The cost of what is not allowed.</summary>
    public const float Never = float.PositiveInfinity;

    private readonly Arc[] _arcs;
    private readonly int[] _firstArc;
    private readonly float[] _finalCosts;

    /// <summary>Takes over the arrays. State s owns the arcs from firstArc[s] up to firstArc[s + 1].</summary>
    public Transducer(Arc[] arcs, int[] firstArc, float[] finalCosts)
    {
        (_arcs, _firstArc, _finalCosts) = (arcs, firstArc, finalCosts);
        for (int state = 0; state < finalCosts.Length; state++)
        {
            SortByInput(arcs.AsSpan(firstArc[state]..firstArc[state + 1]));
        }
    }

    public int StateCount => _finalCosts.Length;

    public int ArcCount => _arcs.Length;

    public long Start => 0;

    /// <summary>
    /// The transducer that reads and writes just this text, which must not hold <see cref="Epsilon"/>.
    /// </summary>
    public static Transducer Of(ReadOnlySpan<char> text)
    {
        var arcs = new Arc[text.Length];
        var firstArc = new int[text.Length + 2];
        var finalCosts = new float[text.Length + 1];
        for (int i = 0; i < text.Length; i++)
        {
            arcs[i] = new Arc(text[i], text[i], 0, i + 1);
            firstArc[i + 1] = i + 1;
            finalCosts[i] = Never;
        }

        firstArc[^1] = text.Length;
        return new Transducer(arcs, firstArc, finalCosts);
    }

    public ReadOnlySpan<Arc> ArcsFrom(int state) => _arcs.AsSpan(_firstArc[state].._firstArc[state + 1]);

    public float FinalCost(long state) => _finalCosts[state];

    public void AddMoves(long state, char input, List<Move> moves)
    {
        int low = _firstArc[state], end = _firstArc[state + 1];
        for (int high = end; low < high;)
        {
            int middle = (low + high) >>> 1;
            (low, high) = _arcs[middle].Input < input ? (middle + 1, high) : (low, middle);
        }

        for (; low < end && _arcs[low].Input == input; low++)
        {
            moves.Add(new Move(_arcs[low].Output, _arcs[low].Cost, _arcs[low].Target));
        }
    }

    /// <summary>The same relation, from output to input.</summary>
    public Transducer Invert() => Relabel(arc => arc with { Input = arc.Output, Output = arc.Input });

    /// <summary>The acceptor of this transducer's outputs.</summary>
    public Transducer Outputs() => Relabel(arc => arc with { Input = arc.Output });

    /// <summary>Feeds this transducer's output to <paramref name="next"/>. The result has no dead ends.</summary>
    public Transducer Compose(ITransducer next) => Composition.Of(this, next);

    /// <summary>Up to <paramref name="count"/> different outputs, cheapest first.</summary>
    public List<WeightedText> Best(int count) => BestPaths.Find(this, count);

    private Transducer Relabel(Converter<Arc, Arc> change) =>
        new(Array.ConvertAll(_arcs, change), _firstArc, _finalCosts);

    // An insertion sort: it is stable, and most states' arcs are few or already in order.
    private static void SortByInput(Span<Arc> arcs)
    {
        for (int i = 1; i < arcs.Length; i++)
        {
            Arc arc = arcs[i];
            int place = i;
            for (; place > 0 && arcs[place - 1].Input > arc.Input; place--)
            {
                arcs[place] = arcs[place - 1];
            }

            arcs[place] = arc;
        }
    }
}
