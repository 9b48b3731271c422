using System.Text;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>
/// Finds the best ways through a line (Viterbi). Phrases are added from left to right, and each context keeps only the
/// best few paths that end in it, so time is linear in the line's length.
/// </summary>
internal sealed class SentenceLattice
{
    // Beam width. A context whose best path costs this much more than the best at its position is dropped.
    // It is wider where runners-up are wanted.
    private const double BeamForOne = 8;
    private const double BeamForSeveral = 20;

    // No phrase covers more positions than this, so the columns are reused in a ring.
    private const int MaxSpan = Expressions.MaxWords;

    private readonly ContextModel _model;
    private readonly int _count;
    private readonly double _beamWidth;
    private readonly Column[] _columns = [.. Enumerable.Range(0, MaxSpan + 1).Select(_ => new Column())];
    private int _position;

    public SentenceLattice(ContextModel model, int count)
    {
        (_model, _count, _beamWidth) = (model, count, count == 1 ? BeamForOne : BeamForSeveral);
        _columns[0].Endings.Add(new Ending(model.Start) { Paths = [new Path(null, "", "", 0, 0)] });
    }

    private Column Current => _columns[_position % _columns.Length];

    /// <summary>Adds a phrase that starts at the current position.</summary>
    /// <param name="phrase">What is priced.</param>
    /// <param name="span">How many positions it covers.</param>
    /// <param name="before">The text that is written before it.</param>
    /// <param name="text">The text that is written for it.</param>
    public void Add(Phrase phrase, int span, string before, string text)
    {
        Column target = _columns[(_position + span) % _columns.Length];
        foreach (Ending ending in Current.Endings)
        {
            // A word's own cost is hardly ever negative, so this one need not be looked up.
            if (ending.Paths[0].Cost + phrase.Cost > target.BestCost + _beamWidth)
            {
                continue;
            }

            WordContext context = ending.Context;
            double step = _model.Step(ref context, phrase);
            double cost = ending.Paths[0].Cost + step;
            if (cost <= target.BestCost + _beamWidth)
            {
                target.BestCost = Math.Min(target.BestCost, cost);
                Merge(target.EndingIn(context), ending.Paths, step, before, text);
            }
        }
    }

    /// <summary>Moves to the next position, once all phrases that start at this one are added.</summary>
    public void Advance()
    {
        Current.Endings.Clear();
        Current.BestCost = double.MaxValue;
        _position++;
        double limit = Current.BestCost + _beamWidth;
        Current.Endings.RemoveAll(ending => ending.Paths[0].Cost > limit);
    }

    /// <summary>The best lines, after a phrase that ends the sentence.</summary>
    public List<Candidate> Read() =>
        [.. Current.Endings.Single().Paths.Select(path => new Candidate(Spell(path), path.Cost))];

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

        var text = new StringBuilder();
        foreach (Path step in steps)
        {
            text.Append(step.Before).Append(step.Text);
        }

        return text.ToString();
    }

    // Extends some paths by a step, and keeps the best distinct texts among them and the ending's own.
    private void Merge(Ending ending, Path[] earlier, double step, string before, string text)
    {
        if (ending.Paths.Length == _count && ending.Paths[^1].Cost <= earlier[0].Cost + step)
        {
            return;
        }

        ending.Paths = _count == 1
            ? [new Path(earlier[0], before, text, earlier[0].Cost + step, 0)]
            : MergeMany(ending.Paths, earlier, step, before, text);
    }

    private Path[] MergeMany(Path[] kept, Path[] earlier, double step, string before, string text) =>
    [
        .. kept.Concat(earlier.Select(p => new Path(p, before, text, p.Cost + step, Hash(Hash(p.Hash, before), text))))
            .OrderBy(path => path.Cost).DistinctBy(path => path.Hash).Take(_count),
    ];

    /// <summary>The paths that reach one position, by their context.</summary>
    private sealed class Column
    {
        public List<Ending> Endings { get; } = [];

        public double BestCost { get; set; } = double.MaxValue;

        public Ending EndingIn(WordContext context)
        {
            foreach (Ending ending in Endings)
            {
                if (ending.Context == context)
                {
                    return ending;
                }
            }

            Endings.Add(new Ending(context));
            return Endings[^1];
        }
    }

    private sealed record Ending(WordContext Context)
    {
        /// <summary>Best first.</summary>
        public Path[] Paths { get; set; } = [];
    }

    private sealed record Path(Path? Earlier, string Before, string Text, double Cost, ulong Hash);
}
