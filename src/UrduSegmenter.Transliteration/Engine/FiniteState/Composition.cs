using System.Runtime.InteropServices;

namespace UrduSegmenter.Transliteration.Engine.FiniteState;

/// <summary>
/// Composes two transducers, visiting only the pairs of states that can be reached. Epsilon moves may interleave in
/// several ways; that repeats a path but never changes an output's cheapest cost, so no epsilon filter is needed.
/// </summary>
internal sealed class Composition
{
    private readonly Dictionary<StatePair, int> _numbers = [];
    private readonly List<StatePair> _states = [];
    private readonly List<Arc> _arcs = [];
    private readonly List<int> _firstArc = [0];
    private readonly List<float> _finalCosts = [];
    private readonly List<Move> _moves = [];

    public static Transducer Of(Transducer left, ITransducer right)
    {
        var composition = new Composition();
        composition.Explore(left, right);
        return composition.WithoutDeadEnds();
    }

    private void Explore(Transducer left, ITransducer right)
    {
        NumberOf(0, right.Start);
        for (int state = 0; state < _states.Count; state++)
        {
            (int inLeft, long inRight) = _states[state];
            Follow(new Arc(Transducer.Epsilon, Transducer.Epsilon, 0, inLeft), right, inRight);
            foreach (Arc arc in left.ArcsFrom(inLeft))
            {
                if (arc.Output == Transducer.Epsilon)
                {
                    _arcs.Add(arc with { Target = NumberOf(arc.Target, inRight) });
                }
                else
                {
                    Follow(arc, right, inRight);
                }
            }

            _firstArc.Add(_arcs.Count);
            float finalCost = left.FinalCost(inLeft);
            _finalCosts.Add(float.IsFinite(finalCost) ? finalCost + right.FinalCost(inRight) : Transducer.Never);
        }
    }

    private void Follow(Arc arc, ITransducer right, long inRight)
    {
        _moves.Clear();
        right.AddMoves(inRight, arc.Output, _moves);
        foreach (Move move in _moves)
        {
            _arcs.Add(new Arc(arc.Input, move.Output, arc.Cost + move.Cost, NumberOf(arc.Target, move.Target)));
        }
    }

    private int NumberOf(int inLeft, long inRight)
    {
        var pair = new StatePair(inLeft, inRight);
        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(_numbers, pair, out bool known);
        if (!known)
        {
            number = _states.Count;
            _states.Add(pair);
        }

        return number;
    }

    private Transducer WithoutDeadEnds()
    {
        bool[] alive = StatesThatReachAnEnd();
        var renumbered = new int[alive.Length];
        int kept = 0;
        for (int state = 0; state < alive.Length; state++)
        {
            renumbered[state] = alive[state] ? kept++ : -1;
        }

        if (kept == 0)
        {
            return new Transducer([], [0, 0], [Transducer.Never]);
        }

        var firstArc = new int[kept + 1];
        var finalCosts = new float[kept];
        Span<Arc> arcs = CollectionsMarshal.AsSpan(_arcs);
        int arcCount = 0;
        for (int state = 0; state < alive.Length; state++)
        {
            if (!alive[state])
            {
                continue;
            }

            foreach (Arc arc in arcs[_firstArc[state].._firstArc[state + 1]])
            {
                if (alive[arc.Target])
                {
                    arcs[arcCount++] = arc with { Target = renumbered[arc.Target] };
                }
            }

            firstArc[renumbered[state] + 1] = arcCount;
            finalCosts[renumbered[state]] = _finalCosts[state];
        }

        return new Transducer(arcs[..arcCount].ToArray(), firstArc, finalCosts);
    }

    private bool[] StatesThatReachAnEnd()
    {
        // The arcs into each state, as linked lists of arc numbers plus one.
        var lastInto = new int[_states.Count];
        var links = new (int Source, int Previous)[_arcs.Count + 1];
        var alive = new bool[_states.Count];
        var pending = new Stack<int>();
        for (int state = 0; state < alive.Length; state++)
        {
            for (int arc = _firstArc[state]; arc < _firstArc[state + 1]; arc++)
            {
                links[arc + 1] = (state, lastInto[_arcs[arc].Target]);
                lastInto[_arcs[arc].Target] = arc + 1;
            }

            if (float.IsFinite(_finalCosts[state]))
            {
                alive[state] = true;
                pending.Push(state);
            }
        }

        while (pending.TryPop(out int state))
        {
            for (int link = lastInto[state]; link != 0; link = links[link].Previous)
            {
                if (!alive[links[link].Source])
                {
                    alive[links[link].Source] = true;
                    pending.Push(links[link].Source);
                }
            }
        }

        return alive;
    }

    private readonly record struct StatePair(int Left, long Right)
    {
        public override int GetHashCode() => PackedKeyComparer.Mix(Right) + Left;
    }
}
