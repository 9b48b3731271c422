using System.Runtime.InteropServices;
using UrduSegmenter.Text;
using UrduSegmenter.Training.Engine;
using UrduSegmenter.Transliteration.Engine.Models;
using UrduSegmenter.Transliteration.Roman;
using static UrduSegmenter.Text.UrduChars;

namespace UrduSegmenter.Training.Roman;

/// <summary>Sorts the listed words into the classes of <see cref="ContextModel"/>, and counts their n-grams.</summary>
internal static class ClassTrainer
{
    // So many of the commonest words are classes of their own, as is every everyday word.
    private const int OwnClasses = 500;
    private const int Order = 4;
    private const double Pruning = 6;

    public static byte[] Train(TrainingData data)
    {
        WordTrie words = UrduWords.Trie;
        int[] ranks = BigramModel.RankWords(words);
        int[] classByRank = Classify(words, ReadTags(data));
        int[] counts = new int[classByRank.Max() + 1];
        NGramTrainer histories = new(Order, counts.Length), pairs = new(2, counts.Length);
        foreach ((string path, double weight) in UrduCorpus.Running)
        {
            var sentence = new List<int>();
            foreach (string token in UrduCorpus.ReadTokens(data, path))
            {
                int word = Letters.IsInAlphabet(token[0]) ? words.Find(token) : ContextModel.WordOfSign(token[0]);
                int wordClass = word > 0 ? classByRank[ranks[word]] : -word;
                if (word != BigramModel.Edge)
                {
                    // The digits of a number, or several signs in a row, count once.
                    sentence.AddRange(word < -1 && sentence is [.., int last] && last == wordClass ? [] : [wordClass]);
                }
                else if (sentence.Count > 0)
                {
                    histories.Add(CollectionsMarshal.AsSpan(sentence), (int)weight);
                    pairs.Add(CollectionsMarshal.AsSpan(sentence), (int)weight);
                    sentence.Add(NGramModel.Boundary);
                    sentence.ForEach(counted => counts[counted] += (int)weight);
                    sentence.Clear();
                }
            }
        }

        NGramModel model = histories.Build(Pruning);
        double total = counts.Sum();
        data.Report($"Kept {model.Size} n-grams of {counts.Length} classes");
        return ModelContainer.Write(ContextModel.Kind, ContextModel.Version, writer =>
        {
            writer.WriteNumbers(classByRank);
            model.Write(writer);
            pairs.Build(pruning: 1).Write(writer);
            writer.WriteByteArray([.. counts.Select(count => NGramTrainer.Quantize(Math.Log(total / (count + 1))))]);
        });
    }

    // Each word's commonest tag in the treebank.
    private static Dictionary<string, string> ReadTags(TrainingData data) => data.ReadLines("train/cle.tagged.txt")
        .SelectMany(line => line.Split(' ')).Select(token => token.Split('/')).Where(fields => fields.Length == 2)
        .GroupBy(fields => UrduCorpus.Clean(fields[0]) ?? "", fields => fields[1])
        .ToDictionary(word => word.Key, word => word.CountBy(tag => tag).MaxBy(tag => tag.Value).Key);

    private static int[] Classify(WordTrie words, Dictionary<string, string> tags)
    {
        var ids = new Dictionary<string, int>();
        List<int> classes = [NGramModel.Boundary];
        foreach (string word in words.WordsByFrequency().Select(words.Spell))
        {
            bool hasOwnClass = classes.Count <= OwnClasses || EverydayWords.Contains(word);
            string name = hasOwnClass ? word : $"{tags.GetValueOrDefault(word)}/{EndingOf(word)}";
            ids.TryAdd(name, ContextModel.FirstWordClass + ids.Count);
            classes.Add(ids[name]);
        }

        return [.. classes];
    }

    // The letters that mark gender, number and a verb's form.
    private static string EndingOf(string word) => word switch
    {
        [_, _, .., Te or Noon, Alef or Ye or BariYe] or [_, .., Waw or Ye or Alef, NoonGhunna] => word[^2..],
        [.., Alef or Ye or BariYe or Heh or Waw] => word[^1..],
        _ => "",
    };
}
