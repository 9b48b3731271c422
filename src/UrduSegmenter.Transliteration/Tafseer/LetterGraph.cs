namespace UrduSegmenter.Transliteration.Tafseer;

/// <summary>
/// A set of strings as a graph without cycles. Rewriting it multiplies the strings, but grows the graph only by a
/// constant factor. Node 0 is the start, and each string ends in <see cref="End"/>.
/// </summary>
internal sealed class LetterGraph
{
    public const char End = '$';

    // The label of an edge that spells nothing.
    private const char Nothing = '\0';

    private readonly List<List<(char Letter, int To)>> _edges = [[]];

    public int NodeCount => _edges.Count;

    public static LetterGraph Of(string word)
    {
        var graph = new LetterGraph();
        int node = 0;
        foreach (char letter in word + End)
        {
            graph._edges[node].Add((letter, node = graph.AddNode()));
        }

        return graph;
    }

    /// <summary>
    /// Replaces the leftmost, longest pattern by each of its replacements, and goes on from the replacement's start,
    /// until no pattern is left.
    /// </summary>
    public LetterGraph Rewrite(IReadOnlyDictionary<string, string[]> rules)
    {
        // A new node is an old one with the letters that were read on the way there and not yet written.
        var result = new LetterGraph();
        var nodes = new Dictionary<(int Node, string Pending), int> { [(0, "")] = 0 };
        var unvisited = new Queue<(int Node, string Pending)>(nodes.Keys);
        while (unvisited.TryDequeue(out (int Node, string Pending) from))
        {
            (int node, string pending) = from;
            if (pending.Length == 0
                || rules.Keys.Any(p => p.Length > pending.Length && p.StartsWith(pending, StringComparison.Ordinal)))
            {
                _edges[node].ForEach(edge => Link(
                    from, Nothing, (edge.To, edge.Letter == Nothing ? pending : pending + edge.Letter)));
            }
            else if (rules.Keys.Where(p => pending.StartsWith(p, StringComparison.Ordinal))
                .MaxBy(p => p.Length) is { } pattern)
            {
                Array.ForEach(rules[pattern],
                    replacement => Link(from, Nothing, (node, replacement + pending[pattern.Length..])));
            }
            else
            {
                Link(from, pending[0], (node, pending[1..]));
            }
        }

        return result.WithoutEmptyEdges();

        void Link((int, string) from, char letter, (int, string) to)
        {
            if (!nodes.TryGetValue(to, out int target))
            {
                nodes[to] = target = result.AddNode();
                unvisited.Enqueue(to);
            }

            result._edges[nodes[from]].Add((letter, target));
        }
    }

    /// <summary>The nodes that some letters lead to from any of the given ones.</summary>
    public int[] Follow(int[] nodes, string letters)
    {
        foreach (char letter in letters)
        {
            List<int>? reached = null;
            foreach (int node in nodes)
            {
                foreach ((char label, int to) in _edges[node])
                {
                    if (label == letter && !(reached ??= []).Contains(to))
                    {
                        reached.Add(to);
                    }
                }
            }

            nodes = reached is null ? [] : [.. reached];
        }

        return nodes;
    }

    /// <summary>Lists the strings, of which there may be exponentially many, some more than once.</summary>
    public IEnumerable<string> Spell(int node = 0) =>
        _edges[node].SelectMany(edge => edge.Letter == End ? [""] : Spell(edge.To).Select(rest => edge.Letter + rest));

    private int AddNode()
    {
        _edges.Add([]);
        return _edges.Count - 1;
    }

    private LetterGraph WithoutEmptyEdges()
    {
        var result = new LetterGraph();
        var copies = new Dictionary<int, int> { [0] = 0 };
        var unvisited = new Queue<int>(copies.Keys);
        while (unvisited.TryDequeue(out int node))
        {
            foreach ((char letter, int to) in LetterEdges(node).Distinct())
            {
                if (!copies.TryGetValue(to, out int copy))
                {
                    copies[to] = copy = result.AddNode();
                    unvisited.Enqueue(to);
                }

                result._edges[copies[node]].Add((letter, copy));
            }
        }

        return result;
    }

    private IEnumerable<(char Letter, int To)> LetterEdges(int node) =>
        _edges[node].SelectMany(edge => edge.Letter == Nothing ? LetterEdges(edge.To) : [edge]);
}
