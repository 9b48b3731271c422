using System.Numerics;
using System.Runtime.InteropServices;

namespace UrduSegmenter.Transliteration.Engine.Models;

/// <summary>
/// Beam search through a <see cref="PairModel"/> in one direction, in time linear in the input. Thread-safe.
/// </summary>
internal sealed class PairDecoder
{
    private const int MaxChunkLength = 4;

    // The most chunks in a row that write without reading.
    private const int MaxInsertions = 3;

    // A hypothesis this many nats past the beam's limit is still offered: it may add to one with the same output.
    private const float MergeSlack = 2;

    // Keeps rounding from cutting off a symbol that is just within a bound.
    private const float RoundingSlack = 0.01f;

    [ThreadStatic]
    private static Search? _search;

    private readonly Chunk[] _chunks;
    private readonly NGramModel _grams;
    private readonly Dictionary<string, SymbolSet[]>.AlternateLookup<ReadOnlySpan<char>> _symbolsByInput;
    private readonly int _longestInput;

    public PairDecoder(Chunk[] chunks, NGramModel grams)
    {
        (_chunks, _grams) = (chunks, grams);
        _longestInput = chunks.Max(chunk => chunk.Source.Length);
        IEnumerable<int[]> groups = Enumerable.Range(1, chunks.Length - 1).GroupBy(symbol => chunks[symbol].Source)
            .SelectMany(group => group.Chunk(SymbolSet.MaxCount));
        _symbolsByInput = grams.Partition([.. groups]).GroupBy(set => chunks[set.Symbols[0]].Source)
            .ToDictionary(sets => sets.Key, sets => sets.ToArray(), StringComparer.Ordinal)
            .GetAlternateLookup<ReadOnlySpan<char>>();
    }

    /// <summary>
    /// Whether training saw this letter on its own. An input with a letter that no chunk reads has no candidates.
    /// </summary>
    public bool CanRead(char letter) => _symbolsByInput.ContainsKey([letter]);

    /// <summary>
    /// Gives the likeliest outputs, best first, each with the joint cost of input and output in nats.
    /// </summary>
    /// <param name="input">One word.</param>
    /// <param name="count">The most outputs to return.</param>
    /// <param name="guide">Limits the outputs, for instance to a word list.</param>
    /// <param name="width">The most hypotheses kept at each letter.</param>
    /// <param name="margin">How many nats a hypothesis may lie behind the best.</param>
    public List<Candidate> Decode(
        ReadOnlySpan<char> input, int count, ISpellingGuide? guide = null, int width = 24, float margin = 10)
    {
        Search search = _search ??= new Search();
        ReadOnlySpan<Hypothesis> found = search.Run(this, input, guide, Math.Max(width, count), margin);
        var results = new List<Candidate>(Math.Min(count, found.Length));
        foreach (Hypothesis last in found[..Math.Min(count, found.Length)])
        {
            results.Add(new Candidate(search.Spell(this, last.Previous), last.Cost));
        }

        search.Release();
        return results;
    }

    /// <summary>A likely way to cut a pair into chunks; empty where no chunks spell it.</summary>
    public List<Chunk> Align(ReadOnlySpan<char> input, string output)
    {
        Search search = _search ??= new Search();
        List<Chunk> chunks = search.Run(this, input, new ExactGuide(output), width: 8, margin: 14) is [var only]
            ? search.Trace(this, only.Previous)
            : [];
        search.Release();
        return chunks;
    }

    /// <summary>The joint cost of a pair in nats; infinite where no chunks spell it.</summary>
    public double Score(ReadOnlySpan<char> input, string output) =>
        Decode(input, 1, new ExactGuide(output), width: 8, margin: 14) is [var only]
            ? only.Cost
            : double.PositiveInfinity;

    private sealed class ExactGuide(string output) : ISpellingGuide
    {
        public int Step(int state, char letter) => state < output.Length && output[state] == letter ? state + 1 : -1;

        public bool Accepts(int state) => state == output.Length;

        // Charges for the letters still to be written, so that short hypotheses do not crowd out the others.
        public float Lookahead(int state) => 1.5f * (output.Length - state);
    }

    /// <summary>One thread's buffers.</summary>
    private sealed class Search
    {
        private const int MaxKeptHistory = 1 << 16;

        private readonly Beam[] _ahead = [.. Enumerable.Range(0, MaxChunkLength + 1).Select(_ => new Beam())];
        private readonly Beam _inserted = new();
        private readonly List<(int Symbol, int Previous)> _history = [];
        private readonly List<Hypothesis> _live = [];
        private readonly float[] _costs = new float[SymbolSet.MaxCount];
        private readonly int[] _grams = new int[SymbolSet.MaxCount];

        /// <summary>Gives the complete hypotheses, best first. They hold until <see cref="Release"/>.</summary>
        public ReadOnlySpan<Hypothesis> Run(
            PairDecoder model, ReadOnlySpan<char> input, ISpellingGuide? guide, int width, float margin)
        {
            foreach (Beam beam in _ahead)
            {
                beam.Reset(width, margin);
            }

            _ahead[0].Offer(new Hypothesis(
                0, model._grams.Start, 0, 0, guide?.Lookahead(0) ?? 0, NGramModel.Boundary, -1));
            for (int at = 0; at <= input.Length; at++)
            {
                Beam beam = _ahead[at % _ahead.Length];
                _live.Clear();
                Keep(beam, beam.Limit);
                float limit = beam.Count > 0 ? MathF.Min(beam.Items[0].Rank + margin, beam.Limit + MergeSlack) : 0;
                Insert(model, guide, width, limit);
                beam.Reset(width, margin);
                for (int length = 1; length <= model._longestInput && at + length <= input.Length; length++)
                {
                    Beam into = _ahead[(at + length) % _ahead.Length];
                    Extend(model, guide, input.Slice(at, length), 0, into, float.MaxValue);
                }
            }

            return Finish(model, guide);
        }

        public void Release()
        {
            _history.Clear();
            _history.Capacity = Math.Min(_history.Capacity, MaxKeptHistory);
        }

        public List<Chunk> Trace(PairDecoder model, int last)
        {
            var chunks = new List<Chunk>();
            for (int at = last; _history[at].Previous >= 0; at = _history[at].Previous)
            {
                chunks.Add(model._chunks[_history[at].Symbol]);
            }

            chunks.Reverse();
            return chunks;
        }

        // From here on, a live hypothesis's Previous is its own place in the history.
        private void Keep(Beam beam, float limit)
        {
            foreach (Hypothesis hypothesis in beam.Items)
            {
                if (hypothesis.Rank <= limit)
                {
                    _live.Add(hypothesis with { Previous = _history.Count });
                    _history.Add((hypothesis.Symbol, hypothesis.Previous));
                }
            }
        }

        private void Insert(PairDecoder model, ISpellingGuide? guide, int width, float limit)
        {
            for (int round = 0, from = 0; round < MaxInsertions && from < _live.Count; round++)
            {
                _inserted.Reset(width, float.MaxValue / 2);
                Extend(model, guide, [], from, _inserted, limit);
                from = _live.Count;
                Keep(_inserted, limit);
            }
        }

        private void Extend(
            PairDecoder model, ISpellingGuide? guide, ReadOnlySpan<char> read, int from, Beam into, float limit)
        {
            if (model._symbolsByInput.TryGetValue(read, out SymbolSet[]? sets))
            {
                foreach (ref readonly Hypothesis last in CollectionsMarshal.AsSpan(_live)[from..])
                {
                    foreach (SymbolSet set in sets)
                    {
                        Extend(model, guide, last, set, into, limit);
                    }
                }
            }
        }

        private void Extend(
            PairDecoder model, ISpellingGuide? guide, in Hypothesis last, SymbolSet set, Beam into, float limit)
        {
            float bound = float.MinNative(limit, into.Limit) + MergeSlack;
            ulong places = model._grams.StepAll(last.GramState, set, bound - last.Rank + RoundingSlack, _costs, _grams);
            for (; places != 0; places &= places - 1)
            {
                // A lookahead seldom falls, so the guide need not be asked about what is too costly already.
                int place = BitOperations.TrailingZeroCount(places);
                if (last.Rank + _costs[place] >= bound)
                {
                    continue;
                }

                int symbol = set.Symbols[place], state = last.GuideState;
                ulong hash = last.OutputHash;
                foreach (char letter in model._chunks[symbol].Target)
                {
                    state = guide is null || state < 0 ? state : guide.Step(state, letter);
                    hash = (hash + letter) * 0x9E3779B97F4A7C15;
                    hash ^= hash >> 29;
                }

                float cost = last.Cost + _costs[place];
                float rank = state < 0 ? float.MaxValue : cost + (guide?.Lookahead(state) ?? 0);
                if (rank < limit && rank < into.Limit + MergeSlack)
                {
                    int gramState = model._grams.StateOf(_grams[place]);
                    into.Offer(new Hypothesis(hash, gramState, state, cost, rank, symbol, last.Previous));
                    bound = float.MinNative(limit, into.Limit) + MergeSlack;
                }
            }
        }

        private ReadOnlySpan<Hypothesis> Finish(PairDecoder model, ISpellingGuide? guide)
        {
            _inserted.Reset(1 + _live.Count, float.MaxValue / 2);
            foreach (Hypothesis last in _live)
            {
                if (guide?.Accepts(last.GuideState) ?? true)
                {
                    float cost = last.Cost + model._grams.Step(last.GramState, NGramModel.Boundary, out _);
                    _inserted.Offer(last with { GramState = 0, Cost = cost, Rank = cost });
                }
            }

            return _inserted.Items;
        }

        public string Spell(PairDecoder model, int last)
        {
            int length = 0;
            for (int at = last; at >= 0; at = _history[at].Previous)
            {
                length += model._chunks[_history[at].Symbol].Target.Length;
            }

            Span<char> output = length <= 256 ? stackalloc char[length] : new char[length];
            for (int at = last; at >= 0; at = _history[at].Previous)
            {
                string letters = model._chunks[_history[at].Symbol].Target;
                length -= letters.Length;
                letters.CopyTo(output[length..]);
            }

            return output.ToString();
        }
    }
}
