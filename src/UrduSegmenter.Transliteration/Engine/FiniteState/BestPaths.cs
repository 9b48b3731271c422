namespace UrduSegmenter.Transliteration.Engine.FiniteState;

/// <summary>
/// Finds a transducer's n cheapest different outputs. Each of them passes every state on its path with one of the n
/// cheapest different prefixes that reach that state. So no state is expanded more than n times, and the work grows
/// with n times the number of arcs, however many paths there are. Paths wait in order of their cost so far plus the
/// cheapest way on to an end, so that most states are never expanded at all.
/// </summary>
internal static class BestPaths
{
    private const int Finished = -1;
    private const int MostSweeps = 32;

    public static List<WeightedText> Find(Transducer transducer, int count)
    {
        var readings = new List<WeightedText>();
        var prefixes = new Prefixes();
        var expansions = new int[transducer.StateCount];
        var seen = new HashSet<long>(PackedKeyComparer.Instance);
        var queue = new PriorityQueue<(int State, int Prefix, char Output, float Cost), float>();
        float[] toEnd = count > 1 ? CostsToEnd(transducer) : new float[transducer.StateCount];
        queue.Enqueue((0, Prefixes.Empty, Transducer.Epsilon, 0), 0);
        while (readings.Count < count && queue.TryDequeue(out var path, out _))
        {
            if (path.State != Finished && expansions[path.State] == count)
            {
                continue;
            }

            int prefix = prefixes.Extend(path.Prefix, path.Output);
            if (count > 1 && !seen.Add(((long)path.State << 32) | (uint)prefix))
            {
                continue;
            }

            if (path.State == Finished)
            {
                readings.Add(new WeightedText(prefixes.TextOf(prefix), path.Cost));
                continue;
            }

            expansions[path.State]++;
            float total = path.Cost + transducer.FinalCost(path.State);
            if (float.IsFinite(total))
            {
                queue.Enqueue((Finished, prefix, Transducer.Epsilon, total), total);
            }

            foreach (Arc arc in transducer.ArcsFrom(path.State))
            {
                if (expansions[arc.Target] < count)
                {
                    float cost = path.Cost + arc.Cost;
                    queue.Enqueue((arc.Target, prefix, arc.Output, cost), cost + toEnd[arc.Target]);
                }
            }
        }

        // Rounding can swap readings of almost equal cost.
        return [.. readings.OrderBy(reading => reading.Cost)];
    }

    // Composition numbers states in the order that it reaches them, so nearly all arcs lead forward and a few sweeps
    // from the last state to the first settle the costs.
    private static float[] CostsToEnd(Transducer transducer)
    {
        var costs = new float[transducer.StateCount];
        Array.Fill(costs, Transducer.Never);
        for (int sweep = 0; sweep < MostSweeps; sweep++)
        {
            bool changed = false;
            for (int state = costs.Length - 1; state >= 0; state--)
            {
                float cost = transducer.FinalCost(state);
                foreach (Arc arc in transducer.ArcsFrom(state))
                {
                    cost = Math.Min(cost, arc.Cost + costs[arc.Target]);
                }

                changed |= cost < costs[state];
                costs[state] = cost;
            }

            if (!changed)
            {
                return costs;
            }
        }

        // Unsettled costs could mislead the search; with none it is only slower.
        return new float[costs.Length];
    }

    /// <summary>A trie of the outputs so far, in which equal texts have equal numbers.</summary>
    private sealed class Prefixes
    {
        public const int Empty = 0;

        private readonly List<(int Parent, char Last)> _nodes = [default];
        private readonly Dictionary<long, int> _children = new(PackedKeyComparer.Instance);

        public int Extend(int prefix, char output)
        {
            if (output == Transducer.Epsilon)
            {
                return prefix;
            }

            long key = ((long)prefix << 16) | output;
            if (!_children.TryGetValue(key, out int child))
            {
                _children[key] = child = _nodes.Count;
                _nodes.Add((prefix, output));
            }

            return child;
        }

        public string TextOf(int prefix)
        {
            var text = new List<char>();
            for (; prefix != Empty; prefix = _nodes[prefix].Parent)
            {
                text.Add(_nodes[prefix].Last);
            }

            text.Reverse();
            return new string([.. text]);
        }
    }
}
