using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Training.Engine;

/// <summary>A word in two scripts, or a word and its phones, each phone one character.</summary>
internal readonly record struct TrainingPair(string Source, string Target, int Weight = 1);

/// <summary>Cuts word pairs into corresponding chunks, which it learns by expectation maximization.</summary>
internal sealed class ChunkAligner
{
    private const int Iterations = 8;

    // Without a penalty, likelihood always prefers fewer and longer chunks, which generalize worse.
    private const double LongChunkPenalty = 0.05;

    private readonly (int Source, int Target)[] _shapes;
    private readonly List<Chunk> _chunks = [];
    private readonly IReadOnlyList<TrainingPair> _pairs;

    // For each pair, the chunk of each shape that ends in each cell of its grid, or -1.
    private readonly int[][] _grids;
    private double[] _weights;

    private ChunkAligner(IReadOnlyList<TrainingPair> pairs, int maxSource, int maxTarget)
    {
        _pairs = pairs;
        _shapes =
        [
            .. Enumerable.Range(1, maxTarget).Select(length => (1, length)),
            .. Enumerable.Range(2, maxSource - 1).Select(length => (length, 1)),
            (1, 0),
            (0, 1),
        ];
        var ids = new Dictionary<(long, long), int>();
        _grids = [.. pairs.Select(pair => BuildGrid(pair, ids))];
        _weights = [.. _chunks.Select(chunk => 0.1 * Penalty(chunk))];
    }

    /// <summary>
    /// Gives each pair's likeliest chunks. A chunk has one letter on one side, and on the other from none up to that
    /// side's maximum, which is at most 4.
    /// </summary>
    public static Chunk[][] Align(IReadOnlyList<TrainingPair> pairs, int maxSource = 1, int maxTarget = 1)
    {
        var aligner = new ChunkAligner(pairs, maxSource, maxTarget);
        for (int iteration = 0; iteration < Iterations; iteration++)
        {
            aligner.Reestimate();
        }

        return [.. Enumerable.Range(0, pairs.Count).Select(aligner.BestPath)];
    }

    private static double Penalty(Chunk chunk) =>
        Math.Pow(LongChunkPenalty, Math.Max(chunk.Source.Length, chunk.Target.Length) - 1);

    private static long Pack(ReadOnlySpan<char> letters)
    {
        long packed = 0;
        foreach (char letter in letters)
        {
            packed = (packed << 16) | letter;
        }

        return packed;
    }

    private int[] BuildGrid(TrainingPair pair, Dictionary<(long, long), int> ids)
    {
        int width = pair.Target.Length + 1;
        int[] grid = new int[(pair.Source.Length + 1) * width * _shapes.Length];
        for (int edge = 0; edge < grid.Length; edge++)
        {
            (int sourceEnd, int targetEnd) = Math.DivRem(edge / _shapes.Length, width);
            (int sourceLength, int targetLength) = _shapes[edge % _shapes.Length];
            if (sourceLength > sourceEnd || targetLength > targetEnd)
            {
                grid[edge] = -1;
                continue;
            }

            ReadOnlySpan<char> source = pair.Source.AsSpan(sourceEnd - sourceLength, sourceLength);
            ReadOnlySpan<char> target = pair.Target.AsSpan(targetEnd - targetLength, targetLength);
            if (!ids.TryGetValue((Pack(source), Pack(target)), out grid[edge]))
            {
                ids[(Pack(source), Pack(target))] = grid[edge] = _chunks.Count;
                _chunks.Add(new Chunk(source.ToString(), target.ToString()));
            }
        }

        return grid;
    }

    private int[] Strides(int pair) =>
        [.. _shapes.Select(shape => (shape.Source * (_pairs[pair].Target.Length + 1)) + shape.Target)];

    private void Reestimate()
    {
        double[] counts = new double[_weights.Length];
        for (int pair = 0; pair < _pairs.Count; pair++)
        {
            AddExpectedCounts(pair, counts);
        }

        double total = counts.Sum();
        _weights = [.. counts.Select((count, id) => Math.Max(count / total, 1e-12) * Penalty(_chunks[id]))];
    }

    private void AddExpectedCounts(int pair, double[] counts)
    {
        int[] grid = _grids[pair];
        int[] strides = Strides(pair);
        int cells = grid.Length / strides.Length;
        Span<double> forward = cells <= 1024 ? stackalloc double[cells] : new double[cells];
        Span<double> backward = cells <= 1024 ? stackalloc double[cells] : new double[cells];
        forward[0] = 1;
        for (int cell = 1; cell < cells; cell++)
        {
            for (int shape = 0; shape < strides.Length; shape++)
            {
                int id = grid[(cell * strides.Length) + shape];
                forward[cell] += id < 0 ? 0 : forward[cell - strides[shape]] * _weights[id];
            }
        }

        backward[^1] = forward[^1] > 1e-290 ? _pairs[pair].Weight / forward[^1] : 0;
        for (int cell = cells - 1; cell > 0; cell--)
        {
            for (int shape = 0; shape < strides.Length; shape++)
            {
                int id = grid[(cell * strides.Length) + shape];
                if (id >= 0)
                {
                    double onward = _weights[id] * backward[cell];
                    backward[cell - strides[shape]] += onward;
                    counts[id] += forward[cell - strides[shape]] * onward;
                }
            }
        }
    }

    private Chunk[] BestPath(int pair)
    {
        // Orders of the same chunks tie but for rounding; the margin gives such ties to the same shape each time.
        const double Margin = 1 + 1e-9;
        int[] grid = _grids[pair];
        int[] strides = Strides(pair);
        double[] best = new double[grid.Length / strides.Length];
        int[] shapes = new int[best.Length];
        best[0] = 1;
        for (int cell = 1; cell < best.Length; cell++)
        {
            best[cell] = -1;
            for (int shape = strides.Length - 1; shape >= 0; shape--)
            {
                int id = grid[(cell * strides.Length) + shape];
                if (id >= 0 && best[cell - strides[shape]] * _weights[id] > best[cell] * Margin)
                {
                    (best[cell], shapes[cell]) = (best[cell - strides[shape]] * _weights[id], shape);
                }
            }
        }

        var path = new Stack<Chunk>();
        for (int cell = best.Length - 1; cell > 0; cell -= strides[shapes[cell]])
        {
            path.Push(_chunks[grid[(cell * strides.Length) + shapes[cell]]]);
        }

        return [.. path];
    }
}
