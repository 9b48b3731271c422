using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>
/// Finds the likeliest parts of a stretch of letters: Viterbi with bigram costs, over the spans inside a beam around
/// the best unigram path. The tests hold it to <c>PlainViterbi</c>, which says the same without the tricks.
/// </summary>
internal sealed class Lattice
{
    /// <summary>Beam width. A path that costs this much more than the best unigram path is dropped.</summary>
    public const int BeamWidth = 6 * Cost.Nat;

    private const int MaxLength = Vocabulary.MaxPartLength;

    // Arcs are priced this many at a time, so that their bigrams' cache misses overlap.
    private const int BatchSize = 1024;

    private const int Bos = 0;

    private readonly SpanCosts _spans = new();
    private readonly Arc[] _arcs = new Arc[BatchSize + (MaxLength * MaxLength)];
    private Node[] _nodes = new Node[256];
    private Position[] _positions = [];

    // The last search's last node.
    private int _eos;

    /// <summary>The cost of an omitted space at each <see cref="Bigram.OmissionLevel"/>.</summary>
    public static ReadOnlySpan<byte> OmissionCosts => [byte.MaxValue, 50, 37, 26, 17, 9, 3, 1];

    /// <summary>The cost of a word after another, and of any space that was omitted between them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ArcCost(SegmenterModel model, TrieNode first, TrieNode second, int cutCost) =>
        model.TransitionCost(first, second, out Bigram bigram) + Math.Min(cutCost, OmissionCosts[bigram.OmissionLevel]);

    /// <summary>Appends the best parts of a stretch.</summary>
    /// <returns>Whether that was the only path in the beam, so that the words around it had no say.</returns>
    public bool Match(Vocabulary vocabulary, NormalizedText text, Stretch stretch, TypingStyle style, PartList parts)
    {
        _spans.Compute(vocabulary, text, stretch.Start, stretch.Length, style);
        _eos = Search(vocabulary.Model, stretch, out bool isOnlyPath);
        AddBestPath(stretch, parts);
        return isOnlyPath;
    }

    /// <summary>Packs the beam of the last <see cref="Match"/>, if it fits.</summary>
    public bool TryGetBeam(Vocabulary vocabulary, NormalizedText text, Stretch stretch, out Beam beam)
    {
        beam = Beam.Empty;
        for (int at = _eos - 1; at != Bos; at--)
        {
            (int start, int length) = (_nodes[at].Start, _nodes[at].Length);
            TrieNode word = _spans.WordAt(start, length, vocabulary.Model.UnknownWord, out int extraCost);
            bool isUnknown = word == vocabulary.Model.UnknownWord;

            // A user's word, or one with a medial bari ye, would not be found again by its letters.
            bool isPlain = extraCost == 0 && word == vocabulary.Words.Find(LettersOf(text, stretch, start, length));
            if (!(isUnknown || isPlain)
                || !beam.TryPush(start != _nodes[at - 1].Start, length, isUnknown ? extraCost : null))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Does what <see cref="Match"/> does for a stretch without gaps whose beam is known.</summary>
    public void MatchAgain(
        Vocabulary vocabulary, NormalizedText text, Stretch stretch, TypingStyle style, Beam beam, PartList parts)
    {
        Span<Position> positions = Begin(stretch);
        int count = 1, arcCount = 0;
        for (int start = 0, cutCost = 0; beam != Beam.Empty; count++)
        {
            (bool movesOn, int length, int? spellingCost) = beam.Pop();
            while (movesOn)
            {
                cutCost = style.CutCost(text.Codes[stretch.Start + start++], Gap.None);
                movesOn = positions[start].LastNode == 0;
            }

            ref Position end = ref positions[start + length];
            TrieNode word = spellingCost is null
                ? vocabulary.Words.Find(LettersOf(text, stretch, start, length))
                : vocabulary.Model.UnknownWord;
            _nodes[count] = new() { Word = word, Start = start, NextWithSameEnd = end.LastNode, Best = Node.Unreached };
            end.LastNode = count;
            arcCount = AddArcs(arcCount, positions[start].LastNode, count, spellingCost ?? 0, cutCost);
        }

        _nodes[_eos = count] = new Node { Word = stretch.After, Best = Node.Unreached };
        Relax(vocabulary.Model, _arcs.AsSpan(0, AddArcs(arcCount, positions[^1].LastNode, count, 0, 0)));
        AddBestPath(stretch, parts);
    }

    private static ReadOnlySpan<byte> LettersOf(NormalizedText text, Stretch stretch, int start, int length) =>
        text.Codes.AsSpan(stretch.Start + start, length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Position> Begin(Stretch stretch)
    {
        Buffers.Reserve(ref _positions, stretch.Length + 1);
        Span<Position> positions = _positions.AsSpan(0, stretch.Length + 1);
        positions.Clear();
        _nodes[Bos] = new Node { Word = stretch.Before };
        return positions;
    }

    private void AddBestPath(Stretch stretch, PartList parts)
    {
        int first = parts.Count, end = stretch.End;
        for (int at = _nodes[_eos].Previous; at != Bos; at = _nodes[at].Previous)
        {
            parts.Add(stretch.Start + _nodes[at].Start, end, _nodes[at].Word.Word);
            end = stretch.Start + _nodes[at].Start;
        }

        Debug.Assert(end == stretch.Start, "The path covers the stretch.");
        parts.Span[first..].Reverse();
    }

    // Returns the EOS node, which stands for the word after the stretch.
    private int Search(SegmenterModel model, Stretch stretch, out bool isOnlyPath)
    {
        int length = stretch.Length;
        Span<Position> positions = Begin(stretch);
        positions[0].Slack = BeamWidth;
        SpanCosts spans = _spans;
        int nodeCount = 1, arcCount = 0, sharedEnds = 0;

        // A bit for each position ahead at which some node ends.
        uint reached = 0;
        for (int start = 0; start < length;)
        {
            if (nodeCount + MaxLength >= _nodes.Length)
            {
                _nodes = Buffers.Grown(_nodes, 2 * _nodes.Length);
            }

            Position here = positions[start];
            uint lengths = spans.LengthsWithin(start, here.Slack);
            Debug.Assert(lengths != 0, "The best span from a position has no excess cost, so it is in the beam.");
            for (reached |= lengths; lengths != 0; lengths &= lengths - 1, nodeCount++)
            {
                int span = BitOperations.TrailingZeroCount(lengths) + 1;
                ref Position end = ref positions[start + span];
                ref Node node = ref _nodes[nodeCount];
                node.Word = spans.WordAt(start, span, model.UnknownWord, out int extraCost);
                (node.Start, node.Length) = (start, span);
                (node.NextWithSameEnd, node.Best) = (end.LastNode, Node.Unreached);
                sharedEnds |= end.LastNode;
                end.LastNode = nodeCount;
                end.Slack = Math.Max(end.Slack, here.Slack - spans.ExcessCost(start, span));
                arcCount = AddArcs(arcCount, here.LastNode, nodeCount, extraCost, spans.CutCost(start));
            }

            if (arcCount >= BatchSize - MaxLength)
            {
                Relax(model, _arcs.AsSpan(0, arcCount));
                arcCount = 0;
            }

            int step = BitOperations.TrailingZeroCount(reached) + 1;
            start += step;
            reached >>= step;
        }

        _nodes[nodeCount] = new Node { Word = stretch.After, Best = Node.Unreached };
        isOnlyPath = sharedEnds == 0;
        if (!isOnlyPath)
        {
            Relax(model, _arcs.AsSpan(0, AddArcs(arcCount, positions[length].LastNode, nodeCount, 0, 0)));
        }

        // Most short stretches have only one path, which needs no bigrams. Skipping them gains 2% on typed text.
        for (int node = 1; isOnlyPath && node <= nodeCount; node++)
        {
            _nodes[node].Best = node - 1;
        }

        return nodeCount;
    }

    // Adds an arc to a node from each of the nodes that end where it starts.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AddArcs(int count, int from, int to, int extraCost, int cutCost)
    {
        do
        {
            _arcs[count++] = new Arc { From = from, To = to, Cost = extraCost, CutCost = cutCost };
            from = _nodes[from].NextWithSameEnd;
        }
        while (from != 0);
        return count;
    }

    // Arcs come in the order of their starts, so each node's cost is final before any arc leaves it.
    private void Relax(SegmenterModel model, Span<Arc> arcs)
    {
        Node[] nodes = _nodes;
        BigramTable bigrams = model.Bigrams;

        // Gains 15% on text without spaces.
        foreach (ref Arc arc in arcs)
        {
            bigrams.Prefetch(nodes[arc.From].Word.Word, nodes[arc.To].Word.Word);
        }

        foreach (ref Arc arc in arcs)
        {
            ref Node from = ref nodes[arc.From];
            ref Node to = ref nodes[arc.To];
            int cost = arc.Cost + ArcCost(model, from.Word, to.Word, arc.CutCost);
            to.Best = Math.Min(to.Best, (((from.Best >> 32) + cost) << 32) + arc.From);
        }
    }

    /// <summary>A word at a place.</summary>
    private struct Node
    {
        public const long Unreached = 1L << 62;

        public TrieNode Word;

        /// <summary>The cost of the best path to it in the upper half, and the node before it in the lower.</summary>
        public long Best;
        public int Start, Length;

        /// <summary>Another node with the same end, or 0.</summary>
        public int NextWithSameEnd;

        public readonly int Previous => (int)Best;
    }

    /// <summary>Two nodes in a row.</summary>
    private struct Arc
    {
        public int From, To, Cost, CutCost;
    }

    private struct Position
    {
        /// <summary>The head of the list of nodes that end here.</summary>
        public int LastNode;

        /// <summary>How much of the beam is left for a path from here.</summary>
        public int Slack;
    }
}
