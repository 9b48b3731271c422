namespace UrduSegmenter.Transliteration.Training;

/// <summary>The package's models by name, each with the trainer that computes its file.</summary>
internal static class Trainers
{
    public static IReadOnlyDictionary<string, Func<TrainingData, byte[]>> All { get; } = new Dictionary<string, Func<TrainingData, byte[]>>
    {
        // Roman Urdu
        ["roman-words"] = UrduCorpus.TrainWords,
        ["roman-bigrams"] = BigramTrainer.Train,
        ["roman-spelling"] = SpellingTrainer.Train,

        // TURF and Persian
        ["turf"] = Turf.TurfTrainer.Train,
        ["persian"] = Persian.PersianTrainer.Train,

        // Hindi
        ["hindi-vowels"] = Hindi.InherentVowelTrainer.Train,
        ["hindi-urdu"] = Hindi.UrduSpellerTrainer.Train,
    };
}
