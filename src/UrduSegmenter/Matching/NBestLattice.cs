using System.Numerics;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>
/// Lists the paths through a whole line, the cheapest first, with the costs of <see cref="Lattice"/> and a wider beam.
/// A forward Viterbi pass gives each node its best cost, and a backward search then takes one detour at a time.
/// </summary>
internal sealed class NBestLattice
{
    // A span is left out if it alone adds this much to the best unigram path.
    private const int BeamWidth = 24 * Cost.Nat;

    private readonly SegmenterModel _model;
    private readonly List<Node>?[] _endingAt;
    private readonly Node _eos;

    public NBestLattice(Vocabulary vocabulary, NormalizedText text, TypingStyle style)
    {
        _model = vocabulary.Model;
        _endingAt = new List<Node>?[text.Length + 1];
        _endingAt[0] = [new Node(0, 0, TrieNode.Edge, TokenKind.Symbol, 0, 0)];
        var spans = new SpanCosts();
        for (int start = 0, end; start < text.Length; start = end)
        {
            (TokenKind kind, end) = RunCutter.Next(text, start);
            if (kind == TokenKind.Urdu)
            {
                spans.Compute(vocabulary, text, start, end - start, style);
                AddRun(spans, start, end);
            }
            else
            {
                Add(new Node(start, end, TrieNode.Edge, kind, 0, 0));
            }
        }

        _eos = new Node(text.Length, text.Length, TrieNode.Edge, TokenKind.Symbol, 0, 0);
        Link(_eos);
    }

    /// <summary>Each path's parts and its cost.</summary>
    public IEnumerable<(MatchedPart[] Parts, int Cost)> ListPaths()
    {
        // An entry stands for the path that takes the best way to its node, and then the nodes after it.
        // Of equal costs the earlier entry comes first, so that the order is the same everywhere.
        var queue = new PriorityQueue<Suffix, (int Cost, long Order)>();
        long order = 0;
        queue.Enqueue(new Suffix(_eos, null), (_eos.Best, order++));
        while (queue.TryDequeue(out Suffix? suffix, out (int Cost, long Order) path))
        {
            for (; suffix.Node.Previous is { } best; suffix = new Suffix(best, suffix))
            {
                foreach (Node other in _endingAt[suffix.Node.Start]!.Where(node => node != best))
                {
                    int detour = other.Best + ArcCost(other, suffix.Node) - suffix.Node.Best;
                    if (detour <= BeamWidth)
                    {
                        queue.Enqueue(new Suffix(other, suffix), (path.Cost + detour, order++));
                    }
                }
            }

            yield return (PartsAfter(suffix), path.Cost);
        }
    }

    private static MatchedPart[] PartsAfter(Suffix bos)
    {
        var parts = new List<MatchedPart>();
        for (Suffix at = bos.Next!; at.Next is not null; at = at.Next)
        {
            Node node = at.Node;
            parts.Add(new() { Start = node.Start, End = node.End, Word = node.Word.Word, Kind = node.Kind });
        }

        return [.. parts];
    }

    private void AddRun(SpanCosts spans, int runStart, int runEnd)
    {
        for (int start = runStart; start < runEnd; start++)
        {
            int at = start - runStart;
            uint lengths = _endingAt[start] is null ? 0 : spans.LengthsWithin(at, BeamWidth);
            for (; lengths != 0; lengths &= lengths - 1)
            {
                int length = BitOperations.TrailingZeroCount(lengths) + 1;
                TrieNode word = spans.WordAt(at, length, _model.UnknownWord, out int extraCost);
                Add(new Node(start, start + length, word, TokenKind.Urdu, extraCost, spans.CutCost(at)));
            }
        }
    }

    private void Add(Node node)
    {
        Link(node);
        (_endingAt[node.End] ??= []).Add(node);
    }

    private void Link(Node node)
    {
        node.Previous = _endingAt[node.Start]!.MinBy(other => other.Best + ArcCost(other, node))!;
        node.Best = node.Previous.Best + ArcCost(node.Previous, node);
    }

    private int ArcCost(Node from, Node to) => from.Kind != TokenKind.Urdu && to.Kind != TokenKind.Urdu
        ? 0
        : Lattice.ArcCost(_model, from.Word, to.Word, to.CutCost) + to.ExtraCost;

    private sealed class Node(int start, int end, TrieNode word, TokenKind kind, int extraCost, int cutCost)
    {
        public int Start => start;

        public int End => end;

        public TrieNode Word => word;

        public TokenKind Kind => kind;

        public int ExtraCost => extraCost;

        public int CutCost => cutCost;

        /// <summary>The cost of the best path up to and with this node.</summary>
        public int Best { get; set; }

        public Node? Previous { get; set; }
    }

    /// <summary>A node, and the rest of a path from it to the line's end.</summary>
    private sealed class Suffix(Node node, Suffix? next)
    {
        public Node Node => node;

        public Suffix? Next => next;
    }
}
