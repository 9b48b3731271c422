using UrduSegmenter.Training.Engine;
using UrduSegmenter.Transliteration.Engine.Models;
using UrduSegmenter.Transliteration.Roman;

namespace UrduSegmenter.Training.Roman;

/// <summary>Trains the models of <see cref="ChatReader"/>, on the typed pairs and on simulated text messages.</summary>
internal static class ChatTrainer
{
    // Words that cost less than these are retyped once, and three times. Of the rest, every fourth is, once.
    private const float Common = 12.5f;
    private const float VeryCommon = 9.5f;
    private const int RareShare = 4;

    // Postpositions and the future's endings, which some typists added to the word that they were asked for.
    private static readonly string[] Clitics = ["ne", "ko", "se", "ka", "ki", "ke", "ga", "gi", "ge"];

    public static byte[] Train(TrainingData data)
    {
        List<TrainingPair> typed = WithoutClitics(RomanPairs.ReadTyped(data));
        List<TrainingPair> pairs = [.. typed, .. RomanPairs.ReadMined(data, typed)];
        data.Report($"Aligning {pairs.Count} pairs");
        Chunk[][] aligned = ChunkAligner.Align(pairs);
        WordTrie words = UrduWords.Trie;
        var typist = new ChatTypist(seed: 1);
        List<(Chunk[] Chunks, int Weight)> examples = [];
        foreach ((int index, TrainingPair pair) in pairs.Index())
        {
            float cost = words.Find(pair.Source) is >= 0 and int word ? words.CostOf(word) : Reading.UnlistedCost;
            int copies = cost < VeryCommon ? 3 : cost < Common || index % RareShare == 0 ? 1 : 0;
            examples.Add((aligned[index], pair.Weight));
            examples.AddRange(Enumerable.Range(0, copies).Select(_ => (typist.Retype(aligned[index]), 1)));
        }

        data.Report($"Training on {examples.Count} spellings");
        SpellingScorer scorer = SpellingScorerTrainer.Train(examples, typed, words);
        return ModelContainer.Write(ChatReader.Kind, ChatReader.Version, scorer.Write);
    }

    // Drops the pairs whose Roman side is another spelling of the word, and then a clitic.
    private static List<TrainingPair> WithoutClitics(List<TrainingPair> typed)
    {
        HashSet<(string, string)> all = [.. typed.Select(pair => (pair.Source, pair.Target))];
        return typed.FindAll(pair => !RomanLetters.LosesEnding(pair.Target, pair.Source)
            && !(Clitics.Any(clitic => pair.Target.EndsWith(clitic, StringComparison.Ordinal))
                && all.Contains((pair.Source, pair.Target[..^2]))));
    }
}
