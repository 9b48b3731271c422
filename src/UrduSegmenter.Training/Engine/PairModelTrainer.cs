using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Training.Engine;

/// <summary>Trains a <see cref="PairModel"/> for any two scripts.</summary>
internal sealed record PairModelTrainer
{
    /// <summary>How many chunks an n-gram spans.</summary>
    public int Order { get; init; } = 6;

    /// <summary>The most source letters that stand for one target letter.</summary>
    public int MaxSource { get; init; } = 1;

    /// <summary>The most target letters that stand for one source letter.</summary>
    public int MaxTarget { get; init; } = 1;

    /// <summary>Pairs that need a rarer chunk than this are taken for noise.</summary>
    public int MinChunkCount { get; init; } = 2;

    /// <summary>Higher gives a smaller model: see <see cref="NGramTrainer.Build"/>.</summary>
    public double Pruning { get; init; }

    /// <inheritdoc cref="NGramTrainer.DiscountScale"/>
    public double DiscountScale { get; init; } = 1;

    public PairModel Train(IReadOnlyList<TrainingPair> pairs) =>
        Train([.. ChunkAligner.Align(pairs, MaxSource, MaxTarget)
            .Select((chunks, pair) => (chunks, pairs[pair].Weight))]);

    /// <summary>Trains on pairs that are aligned already.</summary>
    public PairModel Train(IReadOnlyList<(Chunk[] Chunks, int Weight)> aligned)
    {
        Chunk[] chunks =
        [
            new Chunk("", ""),
            .. aligned.SelectMany(word => word.Chunks).CountBy(chunk => chunk).Where(c => c.Value >= MinChunkCount)
                .Select(c => c.Key)
                .OrderBy(chunk => chunk.Source, StringComparer.Ordinal)
                .ThenBy(chunk => chunk.Target, StringComparer.Ordinal),
        ];
        Dictionary<Chunk, int> symbols = chunks.Index().ToDictionary(c => c.Item, c => c.Index);
        var grams = new NGramTrainer(Order, chunks.Length) { DiscountScale = DiscountScale };
        foreach ((Chunk[] word, int weight) in aligned.Where(word => word.Chunks.All(symbols.ContainsKey)))
        {
            grams.Add([.. word.Select(chunk => symbols[chunk])], weight);
        }

        return new PairModel(chunks, grams.Build(Pruning));
    }
}
