using UrduSegmenter.Training.Engine;
using UrduSegmenter.Transliteration.Engine.Models;
using UrduSegmenter.Transliteration.Roman;

namespace UrduSegmenter.Training.Roman;

/// <summary>Trains the models of a <see cref="SpellingScorer"/>.</summary>
internal static class SpellingScorerTrainer
{
    // A spelling that many typed is repeated for the networks, but at most this often.
    private const int MaxRepeats = 2;

    private static readonly PairModelTrainer Pairs =
        new() { Order = 5, Pruning = 1.5, DiscountScale = 1.3, MinChunkCount = 10 };

    private static readonly PieceNetworkTrainer Networks = new();

    /// <param name="aligned">Pairs with Urdu as their source, each with the number of its typists.</param>
    /// <param name="typed">The spellings that people typed.</param>
    /// <param name="words">The word list.</param>
    public static SpellingScorer Train(
        List<(Chunk[] Chunks, int Weight)> aligned, List<TrainingPair> typed, WordTrie words)
    {
        List<(Chunk[] Chunks, int Weight)> repeated =
            [.. aligned.Select(word => (word.Chunks, Math.Min(word.Weight, MaxRepeats)))];
        IEnumerable<string> urdu = aligned.Select(word => string.Concat(word.Chunks.Select(chunk => chunk.Source)));
        return new SpellingScorer(
            Pairs.Train([.. aligned.Select(word => (word.Chunks, 1))]),
            Networks.Train(repeated),
            Networks.Train(repeated.Select(word => (Array.ConvertAll(word.Chunks, Reverse), word.Weight))),
            LetterModelTrainer.Train(urdu, order: 4, pruning: 2),
            LetterModelTrainer.Train(words.WordsByFrequency().Select(words.Spell), order: 5, pruning: 4),
            SortedTableBuilder.Build(typed.Select(pair => (pair.Target, pair.Source, pair.Weight))));
    }

    private static Chunk Reverse(Chunk chunk) => new(chunk.Target, chunk.Source);
}
