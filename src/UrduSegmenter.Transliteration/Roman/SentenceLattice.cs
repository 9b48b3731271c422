using System.Text;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>
/// Finds the best ways through a line under the bigram model. Phrases are added from left to right, and each keeps only
/// the best few paths that end in it, so time is linear in the line's length.
/// </summary>
internal sealed class SentenceLattice
{
    // An ending this many nats behind the best cannot catch up, as the next word's cost varies by less.
    private const double Margin = 16;

    private readonly BigramModel _bigrams;
    private readonly int _count;
    private readonly Dictionary<int, List<Ending>> _endings = [];
    private readonly PriorityQueue<(Ending Ending, int Index, double Step), double> _queue = new();
    private readonly HashSet<ulong> _seen = [];

    public SentenceLattice(BigramModel bigrams, int count)
    {
        (_bigrams, _count) = (bigrams, count);
        _endings[0] = [new Ending(BigramModel.Edge, [new Path(null, "", "", 0, 0)])];
    }

    /// <summary>Adds a phrase between two positions, with the text that goes before it.</summary>
    public void Add(int from, int to, string before, Phrase phrase)
    {
        foreach (Ending ending in _endings[from])
        {
            double step = _bigrams.Cost(ending.Word, phrase.First) + phrase.Cost;
            _queue.Enqueue((ending, 0, step), ending.Paths[0].Cost + step);
        }

        var paths = new List<Path>(1);
        while (paths.Count < _count
            && _queue.TryDequeue(out (Ending Ending, int Index, double Step) next, out double cost))
        {
            Path earlier = next.Ending.Paths[next.Index];
            if (_seen.Add(earlier.Hash))
            {
                paths.Add(new Path(earlier, before, phrase.Text, cost, Hash(Hash(earlier.Hash, before), phrase.Text)));
            }

            if (next.Index + 1 < next.Ending.Paths.Count)
            {
                _queue.Enqueue(
                    next with { Index = next.Index + 1 }, next.Ending.Paths[next.Index + 1].Cost + next.Step);
            }
        }

        _queue.Clear();
        _seen.Clear();
        _endings.TryAdd(to, []);
        _endings[to].Add(new Ending(phrase.Last, paths));
    }

    /// <summary>
    /// Says that all phrases up to a position are added, so that what lies before it can be forgotten.
    /// </summary>
    public void Advance(int position)
    {
        _endings.Remove(position - 1);
        double limit = _endings[position].Min(ending => ending.Paths[0].Cost) + Margin;
        _endings[position].RemoveAll(ending => ending.Paths[0].Cost > limit);
    }

    /// <summary>The best lines, where one phrase ends at the position.</summary>
    public List<Candidate> Read(int position) =>
        [.. _endings[position].Single().Paths.Select(path => new Candidate(Spell(path), path.Cost))];

    private static ulong Hash(ulong hash, string text)
    {
        foreach (char letter in text)
        {
            hash = (hash + letter + 1) * 0x9E3779B97F4A7C15;
            hash ^= hash >> 29;
        }

        return hash;
    }

    private static string Spell(Path last)
    {
        var steps = new Stack<Path>();
        for (Path? path = last; path is not null; path = path.Earlier)
        {
            steps.Push(path);
        }

        return steps.Aggregate(new StringBuilder(), (text, step) => text.Append(step.Before).Append(step.Text))
            .ToString();
    }

    private sealed record Ending(int Word, List<Path> Paths);

    private sealed record Path(Path? Earlier, string Before, string Text, double Cost, ulong Hash);
}
