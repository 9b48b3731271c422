namespace UrduSegmenter.Training;

/// <summary>The package's models by name, each with the trainer that computes its file.</summary>
internal static class TransliterationTrainers
{
    public static readonly Dictionary<string, Func<TrainingData, byte[]>> All = new()
    {
        // Roman Urdu
        ["roman-words"] = Roman.UrduCorpus.TrainWords,
        ["roman-bigrams"] = Roman.BigramTrainer.Train,
        ["roman-spelling"] = Roman.RomanSpellingTrainer.Train,
        ["roman-chat"] = Roman.ChatTrainer.Train,
        ["roman-classes"] = Roman.ClassTrainer.Train,
        ["roman-english"] = Roman.EnglishTrainer.Train,
        ["roman-readings"] = Roman.ReadingTableTrainer.Train,

        // TURF and Persian
        ["turf"] = Turf.TurfTrainer.Train,
        ["persian"] = Persian.PersianTrainer.Train,

        // Hindi
        ["hindi-vowels"] = Hindi.InherentVowelTrainer.Train,
        ["hindi-urdu"] = Hindi.UrduSpellerTrainer.Train,
    };
}
