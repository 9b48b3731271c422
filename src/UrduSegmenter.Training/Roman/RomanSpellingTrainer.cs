using UrduSegmenter.Training.Engine;
using UrduSegmenter.Transliteration;
using UrduSegmenter.Transliteration.Engine.Models;
using UrduSegmenter.Transliteration.Roman;

namespace UrduSegmenter.Training.Roman;

/// <summary>
/// Trains the <see cref="RomanSpellingModel"/>: once without a slice of the words, to fit the weights on, and then on
/// all.
/// </summary>
internal static class RomanSpellingTrainer
{
    // Words are held out in alphabetical runs, so that their inflected forms mostly go with them.
    private const int HeldOutRun = 4;
    private const int HeldOutShare = 14;

    public static byte[] Train(TrainingData data)
    {
        List<TrainingPair> typed = RomanPairs.ReadTyped(data);
        List<TrainingPair> pairs = [.. typed, .. RomanPairs.ReadMined(data, typed)];
        data.Report($"Aligning {pairs.Count} pairs");
        List<(TrainingPair Pair, Chunk[] Chunks)> aligned = [.. pairs.Zip(ChunkAligner.Align(pairs))];

        HashSet<string> heldOut = [.. typed.Select(pair => pair.Source).Distinct()
            .Where((_, index) => index / HeldOutRun % HeldOutShare == 0)];
        data.Report($"Training without {heldOut.Count} words, to fit the weights on them");
        List<TrainingPair> kept = [.. typed.Where(pair => !heldOut.Contains(pair.Source))];
        WordTrie words = UrduCorpus.BuildWords(data, kept.Select(pair => pair.Source));
        RomanSpellingModel trial =
            TrainParts([.. aligned.Where(word => !heldOut.Contains(word.Pair.Source))], kept, words);
        trial = FitWeights(trial, words, [.. typed.Where(pair => heldOut.Contains(pair.Source))]);

        data.Report("Training on all words");
        RomanSpellingModel model =
            TrainParts(aligned, typed, UrduCorpus.BuildWords(data, typed.Select(pair => pair.Source)));
        return ModelContainer.Write(RomanSpellingModel.Kind, RomanSpellingModel.Version,
            (model with { RoughWeights = trial.RoughWeights, Weights = trial.Weights }).Write);
    }

    private static RomanSpellingModel FitWeights(RomanSpellingModel model, WordTrie words, List<TrainingPair> heldOut)
    {
        model = model with { RoughWeights = Fit(new WordReader(model, words).Propose) };
        return model with { Weights = Fit(new WordReader(model, words).Read) };

        float[] Fit(Func<string, IReadOnlyList<Reading>> read) => LinearRanker.Fit(
            from pair in heldOut
            let readings = read(pair.Target).ToList()
            let right = readings.FindIndex(reading => reading.Text == pair.Source)
            where right >= 0
            select (readings.Select(reading => reading.Features).ToArray(), right));
    }

    private static RomanSpellingModel TrainParts(
        List<(TrainingPair Pair, Chunk[] Chunks)> aligned, List<TrainingPair> typed, WordTrie words) => new(
        SpellingScorerTrainer.Train([.. aligned.Select(word => (word.Chunks, word.Pair.Weight))], typed, words),
        SortedTableBuilder.Build(
            typed.Where(pair => pair.Weight > 1).Select(pair => (pair.Source, pair.Target, pair.Weight))),
        RoughWeights: [],
        Weights: []);
}
