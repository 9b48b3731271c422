using System.Numerics;
using System.Runtime.CompilerServices;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>
/// Finds the likeliest parts of a stretch of letters: Viterbi with bigram costs, over the spans that could win.
/// Bigrams are looked up in batches, so that their cache misses overlap.
/// </summary>
internal sealed class Lattice
{
    // A path is followed while it is within this of the best one without bigrams.
    private const int MaxRegret = 6 * Cost.Nat;

    private const int BatchSize = 1024;

    private readonly SpanCosts _spans = new();
    private readonly Link[] _links = new Link[BatchSize + (SpanCosts.MaxLength * SpanCosts.MaxLength)];
    private Edge[] _edges = new Edge[256];
    private Position[] _positions = [];

    /// <summary>The cost of an omitted space at each step of <see cref="Bigram.Glue"/>.</summary>
    private static ReadOnlySpan<byte> GlueCosts => [byte.MaxValue, 50, 37, 26, 17, 9, 3, 1];

    /// <summary>Appends the best parts of the letters from <paramref name="start"/> to <paramref name="end"/>.</summary>
    /// <param name="vocabulary">The words.</param>
    /// <param name="text">The line.</param>
    /// <param name="start">The first letter.</param>
    /// <param name="end">After the last letter.</param>
    /// <param name="before">The word before the stretch.</param>
    /// <param name="after">The word after it.</param>
    /// <param name="style">How to read the typed spacing.</param>
    /// <param name="parts">Receives the parts.</param>
    /// <returns>Whether that was the only path, so that the words around it played no part.</returns>
    public bool Match(Vocabulary vocabulary, NormalizedText text, int start, int end, TrieNode before, TrieNode after, TypingStyle style, PartList parts)
    {
        _spans.Compute(vocabulary, text, start, end - start, style);
        int last = Search(vocabulary.Model, end - start, before, after, out bool isOnlyPath);
        int first = parts.Count;
        for (int at = _edges[last].Previous; at != 0; at = _edges[at].Previous)
        {
            parts.Add(start + _edges[at].Start, end, _edges[at].Word.Word);
            end = start + _edges[at].Start;
        }

        parts.Span[first..].Reverse();
        return isOnlyPath;
    }

    // Returns the edge that stands for the word after the stretch. Edge 0 stands for the word before.
    private int Search(SegmenterModel model, int length, TrieNode before, TrieNode after, out bool isOnlyPath)
    {
        Buffers.Reserve(ref _positions, length + 1);
        Span<Position> positions = _positions.AsSpan(0, length + 1);
        positions.Clear();
        positions[0].Slack = MaxRegret;
        _edges[0] = new Edge { Word = before };
        SpanCosts spans = _spans;
        int edgeCount = 1, linkCount = 0, rivals = 0;

        // A bit for each position ahead that some edge reaches.
        uint reached = 0;
        for (int start = 0; start < length;)
        {
            if (edgeCount + SpanCosts.MaxLength >= _edges.Length)
            {
                _edges = Buffers.Grown(_edges, 2 * _edges.Length);
            }

            Position here = positions[start];
            uint lengths = spans.LengthsWithin(start, here.Slack);
            for (reached |= lengths; lengths != 0; lengths &= lengths - 1, edgeCount++)
            {
                int span = BitOperations.TrailingZeroCount(lengths) + 1;
                ref Position end = ref positions[start + span];
                ref Edge edge = ref _edges[edgeCount];
                edge.Word = spans.WordAt(start, span, model.UnknownWord, out int extraCost);
                (edge.Start, edge.Rival, edge.Best) = (start, end.LastEdge, Edge.Unreached);
                rivals |= end.LastEdge;
                end.LastEdge = edgeCount;
                end.Slack = -Branchless.Min(-end.Slack, spans.Regret(start, span) - here.Slack);
                linkCount = AddLinks(linkCount, here.LastEdge, edgeCount, extraCost, spans.CutCost(start));
            }

            if (linkCount >= BatchSize - SpanCosts.MaxLength)
            {
                Relax(model, _links.AsSpan(0, linkCount));
                linkCount = 0;
            }

            int step = BitOperations.TrailingZeroCount(reached) + 1;
            start += step;
            reached >>= step;
        }

        _edges[edgeCount] = new Edge { Word = after, Best = Edge.Unreached };
        isOnlyPath = rivals == 0;
        if (!isOnlyPath)
        {
            Relax(model, _links.AsSpan(0, AddLinks(linkCount, positions[length].LastEdge, edgeCount, 0, 0)));
        }

        // Most short stretches have only one path left, which needs no bigrams.
        for (int edge = 1; isOnlyPath && edge <= edgeCount; edge++)
        {
            _edges[edge].Best = edge - 1;
        }

        return edgeCount;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AddLinks(int count, int from, int to, int extraCost, int cutCost)
    {
        do
        {
            _links[count++] = new Link { From = from, To = to, Cost = extraCost, CutCost = cutCost };
            from = _edges[from].Rival;
        }
        while (from != 0);
        return count;
    }

    // Links come in the order of their starts, so each edge is final before any link leaves it.
    private void Relax(SegmenterModel model, Span<Link> links)
    {
        Edge[] edges = _edges;
        BigramTable bigrams = model.Bigrams;
        foreach (ref Link link in links)
        {
            bigrams.Prefetch(edges[link.From].Word.Word, edges[link.To].Word.Word);
        }

        foreach (ref Link link in links)
        {
            ref Edge from = ref edges[link.From];
            ref Edge to = ref edges[link.To];
            int cost = link.Cost + model.TransitionCost(from.Word, to.Word, out Bigram bigram) + Branchless.Min(link.CutCost, GlueCosts[bigram.Glue]);
            to.Best = Branchless.Min(to.Best, (((from.Best >> 32) + cost) << 32) + link.From);
        }
    }

    /// <summary>A word at a place.</summary>
    private struct Edge
    {
        public const long Unreached = 1L << 62;

        public TrieNode Word;

        /// <summary>The cost of the best path to it, above the edge before it on that path.</summary>
        public long Best;
        public int Start;

        /// <summary>Another edge with the same end, or 0.</summary>
        public int Rival;

        public readonly int Previous => (int)Best;
    }

    /// <summary>Two edges in a row.</summary>
    private struct Link
    {
        public int From, To, Cost, CutCost;
    }

    private struct Position
    {
        /// <summary>The latest edge that ends here; the others are its rivals.</summary>
        public int LastEdge;

        /// <summary>How much more regret a path from here may take on.</summary>
        public int Slack;
    }
}
