using System.Runtime.InteropServices;
using UrduSegmenter.Text;
using UrduSegmenter.Training.Engine;
using UrduSegmenter.Transliteration;
using UrduSegmenter.Transliteration.Engine.Models;
using UrduSegmenter.Transliteration.Roman;

namespace UrduSegmenter.Training.Roman;

/// <summary>Counts Urdu words and pairs of words over the training corpora.</summary>
internal static class UrduCorpus
{
    /// <summary>Stands for either end of a run of Urdu words.</summary>
    public const string Edge = "";

    private const int MaxWordLength = 16;

    // The books are the largest corpus, but are mostly on religion, and would drown the rest.
    private static readonly (string Name, double Weight)[] Counted = [("makhzan", 1), ("books", 0.3)];
    private static readonly string[] Texts =
        ["text/columns.txt.gz", "text/news.txt.gz", "text/translated.txt.gz", "zia.txt", "cle.txt"];
    private static readonly string[] Lists = ["lists/words.txt", "lists/persons.txt", "lists/places.txt"];
    private static readonly string[] Names = ["lists/titles.txt", "lists/cldr.txt", "lists/multiwords.txt"];

    /// <summary>The running texts and their weights. The spoken sentences are few, and the most like chat.</summary>
    public static IEnumerable<(string Path, double Weight)> Running =>
        [.. Texts.Select(path => (path, 1)), ("text/spoken.txt.gz", 4)];

    public static byte[] TrainWords(TrainingData data) =>
        ModelContainer.Write(UrduWords.Kind, UrduWords.Version,
            BuildWords(data, RomanPairs.ReadTyped(data).Select(pair => pair.Source)).Write);

    /// <summary>Builds the word list, in which the <paramref name="known"/> words are sure of a place.</summary>
    public static WordTrie BuildWords(TrainingData data, IEnumerable<string> known)
    {
        var counts = new Dictionary<string, double>();
        foreach ((string name, double weight) in Counted.Append(("unlt", 1)))
        {
            foreach ((string[] fields, int count) in data.ReadCounts($"train/counts/{name}.1grams.tsv.gz", 1))
            {
                Add(Clean(fields[0]), count * weight);
            }
        }

        IEnumerable<string> listed =
            Lists.SelectMany(path => ReadWords(data, path).Distinct()).Concat(known.Distinct());
        foreach (string word in Texts.SelectMany(path => ReadWords(data, path)).Concat(listed))
        {
            Add(word, 1);
        }

        double total = counts.Values.Sum();
        return WordTrieBuilder.Build(counts.Select(word => (word.Key, Math.Log(total / word.Value))));

        void Add(string? word, double count)
        {
            if (word is { Length: > 0 and <= MaxWordLength })
            {
                CollectionsMarshal.GetValueRefOrAddDefault(counts, word, out _) += count;
            }
        }
    }

    /// <summary>
    /// Gives pairs of neighbours, each with a count and the weight of its corpus. A pair may come many times.
    /// </summary>
    public static IEnumerable<(string First, string Second, int Count, double Weight)> ReadBigrams(TrainingData data)
    {
        foreach ((string name, double weight) in Counted)
        {
            foreach ((string[] fields, int count) in data.ReadCounts($"train/counts/{name}.2grams.tsv.gz", 2))
            {
                if ((fields[0] == "<s>" ? Edge : Clean(fields[0])) is { } first
                    && (fields[1] == "</s>" ? Edge : Clean(fields[1])) is { } second)
                {
                    yield return (first, second, count, weight);
                }
            }
        }

        foreach ((string path, double weight) in Running.Concat(Names.Select(path => (path, 1.0))))
        {
            string previous = Edge;
            foreach (string word in ReadWords(data, path))
            {
                // A list of names says nothing of how sentences start and end.
                if (Names.Contains(path) ? word != Edge && previous != Edge : word != Edge || previous != Edge)
                {
                    yield return (previous, word, 1, weight);
                }

                previous = word;
            }
        }
    }

    /// <summary>The words of encyclopedia titles, and of names of places and the like.</summary>
    public static IEnumerable<string> ReadNames(TrainingData data) => Names.SelectMany(path => ReadWords(data, path));

    public static IEnumerable<(string Word, int Count)> ReadWebCounts(TrainingData data) =>
        data.ReadCounts("train/counts/unilex.1grams.tsv.gz", 1).Select(row => (Clean(row.Fields[0]) ?? "", row.Count));

    /// <summary>A word's normalized form, or null where that is not one word in the letters of Urdu.</summary>
    public static string? Clean(string word)
    {
        // Each part is normalized alone, so that a bari ye before a ZWNJ stays one.
        string normalized = string.Concat(word.Split(UrduChars.Zwnj).Select(part => UrduNormalizer.Normalize(part)));
        return normalized.Length > 0 && normalized.All(Letters.IsInAlphabet) ? normalized : null;
    }

    /// <summary>A text's words, and each other character but spaces. A line ends in a line feed.</summary>
    public static IEnumerable<string> ReadTokens(TrainingData data, string path)
    {
        foreach (string line in data.ReadLines($"train/{path}"))
        {
            // A bari ye ends its word, whether or not a space was typed after it.
            string spaced = line.Replace(UrduChars.Zwnj, ' ')
                .Replace($"{UrduChars.BariYe}", $"{UrduChars.BariYe} ", StringComparison.Ordinal);
            string text = UrduNormalizer.Normalize(spaced) + "\n";
            for (int start = 0, at = 0; at < text.Length; at++)
            {
                if (!Letters.IsInAlphabet(text[at]))
                {
                    if (at > start)
                    {
                        yield return text[start..at];
                    }

                    if (text[at] != ' ')
                    {
                        yield return text[at..(at + 1)];
                    }

                    start = at + 1;
                }
            }
        }
    }

    // The words, with an edge for anything else but spaces.
    private static IEnumerable<string> ReadWords(TrainingData data, string path) =>
        ReadTokens(data, path).Select(token => Letters.IsInAlphabet(token[0]) ? token : Edge);
}
