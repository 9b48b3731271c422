using UrduSegmenter.Training.Engine;
using UrduSegmenter.Transliteration.Engine.Models;
using UrduSegmenter.Transliteration.English;
using UrduSegmenter.Transliteration.Roman;

namespace UrduSegmenter.Training.Roman;

/// <summary>Computes the <see cref="ReadingTable"/>.</summary>
internal static class ReadingTableTrainer
{
    // So many of the commonest Urdu words bring the model's likeliest spellings of them.
    private const int UrduWordCount = 22_000;
    private const int SpellingsPerWord = 3;

    public static byte[] Train(TrainingData data)
    {
        WordTrie words = UrduWords.Trie;
        WordTrie english = EnglishLexicon.Default.Words;
        ChatReader reader = ChatReader.Default;
        IEnumerable<string> common = words.WordsByFrequency().Take(UrduWordCount).Select(words.Spell);
        string[] spellings =
        [
            .. RomanPairs.ReadTyped(data).Select(pair => pair.Target)
                .Concat(common.SelectMany(word => reader.Spell(word, SpellingsPerWord)))
                .Concat(EverydayWords.Spellings)
                .Concat(english.WordsByFrequency().Where(word => english.CostOf(word) < EnglishTrainer.UncountedCost)
                    .Select(english.Spell))
                .Select(RomanLetters.Fold).Where(spelling => spelling.Length > 0).Distinct(),
        ];
        data.Report($"Reading {spellings.Length} spellings");
        SpellingTable table = SpellingTableBuilder.Build([.. spellings.Select(word => (word, 0.0, reader.Read(word)))]);
        return ModelContainer.Write(ReadingTable.Kind, ReadingTable.Version, table.Write);
    }
}
