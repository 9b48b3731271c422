using System.Runtime.CompilerServices;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>Finds the likeliest parts of a stretch of letters: Viterbi over the trie's words and over unknown ones.</summary>
internal sealed class Lattice
{
    /// <summary>The cost of reading a bari ye inside a word as choti ye.</summary>
    public static int MedialYeCost => Knobs.K[5];

    /// <summary>The cost of a stray space inside a word, after a letter that does not join.</summary>
    public static int StraySpaceCost => Knobs.K[3];

    // After a joining letter the typist sees the word break, so the space is nearly always meant.
    private static int VisibleStraySpaceCost => Knobs.K[4];

    // Paths kept at each position, and how much dearer than the best one they may be.
    private const int Width = 4;
    private static int Beam => Knobs.K[6];

    // No word starts at a position that costs this much more than one further on.
    private static int Lag => Knobs.K[7];

    private static readonly int[] GlueCosts = [Cost.Impossible, 50, 37, 26, 17, 9, 3, 1];

    private Path[] _paths = [];
    private Position[] _positions = [];

    /// <summary>Appends the best parts of the letters from <paramref name="start"/> to <paramref name="end"/>.</summary>
    /// <param name="vocabulary">The words.</param>
    /// <param name="text">The line.</param>
    /// <param name="start">The first letter.</param>
    /// <param name="end">After the last letter.</param>
    /// <param name="before">The word before the stretch.</param>
    /// <param name="style">How to read the typed spacing.</param>
    /// <param name="parts">Receives the parts.</param>
    public unsafe void Match(Vocabulary vocabulary, NormalizedText text, int start, int end, TrieNode before, TypingStyle style, PartList parts)
    {
        int length = end - start;
        Buffers.Reserve(ref _paths, (length + 1) * Width);
        Buffers.Reserve(ref _positions, length + 1);
        fixed (Path* paths = _paths)
        fixed (Position* positions = _positions)
        fixed (byte* letters = &text.Codes[start])
        {
            Prepare(text.Gaps.AsSpan(start, length), letters, style, positions);
            positions[0].Best = 0;
            positions[0].Count = 1;
            paths[0] = new Path(0, -1, before);
            Search(vocabulary, letters, length, positions, paths);
        }

        ReadBestPath(vocabulary.Model, start, length, endsRun: text.Codes[end] == Letters.None, parts);
    }

    private static unsafe void Prepare(ReadOnlySpan<Gap> gaps, byte* letters, TypingStyle style, Position* positions)
    {
        new Span<Position>(positions, gaps.Length + 1).Fill(new Position { Best = Cost.Impossible });
        for (int i = 1; i < gaps.Length; i++)
        {
            if ((gaps[i] & Gap.InLigature) != 0)
            {
                // A best cost that nothing can beat keeps every path from ending here.
                positions[i].Best = -Cost.Impossible;
            }
            else if (!style.ReadsSpaces)
            {
                continue;
            }
            else if ((gaps[i] & Gap.Spacing) != 0)
            {
                bool visible = Letters.Joins(letters[i - 1]) || letters[i - 1] == Letters.BariYe;
                positions[i].PassCost = (gaps[i] & Gap.Zwnj) != 0 ? Cost.Impossible >> 8 : visible ? VisibleStraySpaceCost : StraySpaceCost;
            }
            else if ((gaps[i] & (Gap.FinalMark)) == 0)
            {
                positions[i].CutCost = style.OmissionCost(letters[i - 1]);
            }
        }
    }

    private static unsafe void Search(Vocabulary vocabulary, byte* letters, int length, Position* positions, Path* paths)
    {
        SegmenterModel model = vocabulary.Model;
        SpellingModel spelling = model.Spelling;
        TrieNode unknown = model.UnknownWord;

        // The cheapest unknown word still open here, of one letter and of more, each with the path that it follows.
        int shortCost = Cost.Impossible, shortFrom = 0, longCost = Cost.Impossible, longFrom = 0;
        int reach = 0, previous = Letters.None, second = Letters.None;
        for (int i = 0; ; i++)
        {
            Position* here = positions + i;
            int closedShort = shortCost + spelling.Cost(Letters.None, previous, Letters.None);
            int closedLong = longCost + spelling.Cost(second, previous, Letters.None);
            int closed = Math.Min(closedShort, closedLong);
            if (closed < here->Best + Beam && i > 0)
            {
                Offer(here, paths + (i * Width), new Path(closed, closedShort < closedLong ? shortFrom : longFrom, unknown));
            }

            if (i == length)
            {
                return;
            }

            int letter = letters[i];
            int fromShort = shortCost + spelling.Cost(Letters.None, previous, letter);
            longCost += spelling.Cost(second, previous, letter);
            longFrom = fromShort < longCost ? shortFrom : longFrom;
            longCost = Math.Min(Math.Min(fromShort, longCost) + here->PassCost, Cost.Impossible);
            shortCost = Cost.Impossible;
            (second, previous) = (previous, letter);
            if (here->Count == 0)
            {
                continue;
            }

            int ahead = Cost.Impossible;
            for (int j = i + 1; j <= reach; j++)
            {
                ahead = (int)Math.Min((uint)ahead, (uint)positions[j].Best);
            }

            if (here->Best > ahead + Lag)
            {
                continue;
            }

            shortFrom = i * Width;
            shortCost = here->Best + here->CutCost + model.UnseenCost(paths[shortFrom].Word, unknown)
                + spelling.Cost(Letters.None, Letters.None, letter);
            reach = Math.Max(reach, AddWords(model, vocabulary.Words, letters, i, length, positions, paths));
            if (vocabulary.Extra is { } extra)
            {
                reach = Math.Max(reach, AddWords(model, extra, letters, i, length, positions, paths));
            }
        }
    }

    // Extends the paths that end at a position by each word that starts there. Returns where the longest one ends.
    private static unsafe int AddWords(SegmenterModel model, Trie trie, byte* letters, int start, int length, Position* positions, Path* paths)
    {
        Path* from = paths + (start * Width);
        int count = positions[start].Count, cutCost = positions[start].CutCost, limit = positions[start].Best + Beam;
        int reach = 0, penalty = 0;
        TrieNode node = trie.Root;
        for (int end = start + 1; end <= length && penalty < 32 * Cost.Nat; penalty += positions[end++].PassCost)
        {
            byte letter = letters[end - 1];
            TrieNode word = node;
            bool found = trie.Step(ref word, letter);
            if (found && word.IsWord)
            {
                int best = Cost.Impossible, bestIndex = 0;
                for (int k = 0; k < count && from[k].Cost <= limit; k++)
                {
                    int cost = from[k].Cost + model.TransitionCost(from[k].Word, word, out Bigram bigram);
                    cost += cutCost == 0 ? 0 : Math.Min(cutCost, GlueCosts[bigram.Glue]);
                    bestIndex = cost < best ? k : bestIndex;
                    best = Math.Min(cost, best);
                }

                if (best + penalty < positions[end].Best + Beam)
                {
                    Offer(positions + end, paths + (end * Width), new Path(best + penalty, (start * Width) + bestIndex, word));
                    reach = end;
                }
            }

            if (letter == Letters.BariYe)
            {
                word = node;
                found = trie.Step(ref word, Letters.Ye);
                penalty += MedialYeCost;
            }

            if (!found)
            {
                break;
            }

            node = word;
        }

        return reach;
    }

    // Keeps a position's paths in order of cost.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void Offer(Position* position, Path* paths, Path path)
    {
        int at = position->Count;
        if (at < Width)
        {
            position->Count++;
        }
        else if (paths[--at].Cost <= path.Cost)
        {
            return;
        }

        for (; at > 0 && paths[at - 1].Cost > path.Cost; at--)
        {
            paths[at] = paths[at - 1];
        }

        paths[at] = path;
        position->Best = paths[0].Cost;
    }

    private void ReadBestPath(SegmenterModel model, int start, int length, bool endsRun, PartList parts)
    {
        int last = length * Width;
        for (int k = 0, best = int.MaxValue; endsRun && k < _positions[length].Count; k++)
        {
            ref Path path = ref _paths[(length * Width) + k];
            int cost = path.Cost + model.TransitionCost(path.Word, TrieNode.Edge, out _);
            (best, last) = cost < best ? (cost, (length * Width) + k) : (best, last);
        }

        int first = parts.Count;
        for (int at = last; at >= Width; at = _paths[at].Previous)
        {
            parts.Add(start + (_paths[at].Previous / Width), start + (at / Width), _paths[at].Word.Word);
        }

        parts.Span[first..].Reverse();
    }

    /// <summary>The best way to reach a position with one last word.</summary>
    private readonly record struct Path(int Cost, int Previous, TrieNode Word);

    /// <summary>The gap before a letter.</summary>
    private struct Position
    {
        public int Best;
        public int Count;
        public int CutCost;
        public int PassCost;
    }
}
