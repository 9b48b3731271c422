using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using UrduSegmenter.Morphology;
using UrduSegmenter.Text;

namespace UrduSegmenter.Training.Morphology;

/// <summary>The words of the training text, normalized, with their counts and neighbours.</summary>
internal sealed partial class WordCounts
{
    // A neighbour this frequent stands beside any word, and says nothing of its meaning.
    private const double CommonNeighbourShare = 0.0007;

    // A neighbour is typical of a word if it is this many times as frequent beside it as elsewhere.
    private const double TypicalLift = 2;

    // The weight of the prior in a likeness, in neighbours.
    private const double PriorWeight = 3;

    // Leaves room for an ending.
    private const int LongestWord = FormIndex.MaxWordLength - 8;

    private readonly Dictionary<string, WordUsage> _words = [];
    private long _pairTotal;

    /// <summary>Stands for punctuation, and all else that is no Urdu word.</summary>
    public WordUsage Boundary { get; } = new("");

    public long Total { get; private set; }

    /// <summary>Every word, in the order in which it was first read.</summary>
    public IEnumerable<WordUsage> Words => _words.Values;

    /// <summary>The word's usage, which is empty if it was never seen.</summary>
    public WordUsage this[string word] => _words.GetValueOrDefault(word) ?? new(word);

    public static bool IsWord(string text) => text.Length is > 0 and <= LongestWord && text.All(Letters.IsInAlphabet);

    public static WordCounts Read(TrainingData data)
    {
        var counts = new WordCounts();
        foreach (string source in (string[])["books", "makhzan", "unlt", "unilex"])
        {
            foreach ((string[] row, int count) in data.ReadCounts($"train/counts/{source}.1grams.tsv.gz", 1))
            {
                counts.Add(counts.Intern(row[0]), count);
            }
        }

        foreach (string source in (string[])["books", "makhzan"])
        {
            foreach ((string[] row, int count) in data.ReadCounts($"train/counts/{source}.2grams.tsv.gz", 2))
            {
                counts.AddPair(counts.Intern(row[0]), counts.Intern(row[1]), count);
            }
        }

        foreach (string source in (string[])["columns", "news", "translated"])
        {
            counts.AddText(data.ReadLines($"train/text/{source}.txt.gz"));
        }

        List("words").ForEach(word => word.IsListed = true);
        List("persons").ForEach(word => word.IsName = true);
        List("places").ForEach(word => word.IsName = true);
        return counts;

        List<WordUsage> List(string name) => [.. data.ReadLines($"train/lists/{name}.txt").Select(counts.Intern)];
    }

    /// <summary>Counts a variant's uses as its standard spelling's, and forgets the variant.</summary>
    public void Fold(string variant, string standard)
    {
        if (_words.Remove(variant, out WordUsage? usage) && IsWord(standard))
        {
            Intern(standard).Absorb(usage);
        }
    }

    /// <summary>Whether a word in ye has the plural that only a feminine noun has, and not just by slips.</summary>
    public bool HasPlural(WordUsage word) => word.Text[^1] == UrduChars.Ye
        && this[word.Text + UrduChars.Alef + UrduChars.NoonGhunna].Count >= Math.Max(5, word.Count / 40);

    /// <summary>
    /// The share of a word's telling neighbours that are typical of another word too. Two forms or spellings of one
    /// word score about 0.3 or more, and strangers about 0.1 or less. With few neighbours it is near the prior.
    /// </summary>
    public double Likeness(WordUsage word, WordUsage other, double prior)
    {
        // The rarer word's neighbours are looked for beside the commoner one, where they have had the chance to occur.
        (WordUsage rare, WordUsage common) = word.PairCount <= other.PairCount ? (word, other) : (other, word);
        (double shared, double all) = (prior * PriorWeight, PriorWeight);
        foreach ((var own, var others) in new[] { (rare.Before, common.Before), (rare.After, common.After) })
        {
            foreach ((WordUsage neighbour, int count) in own)
            {
                double share = (double)neighbour.PairCount / _pairTotal;
                if (share < CommonNeighbourShare && neighbour != Boundary)
                {
                    bool typical = others.GetValueOrDefault(neighbour) > TypicalLift * share * common.PairCount;
                    all += Math.Sqrt(count);
                    shared += typical ? Math.Sqrt(count) : 0;
                }
            }
        }

        return shared / all;
    }

    [GeneratedRegex(@"[\p{L}\p{M}]+|[^\s\u200C]")]
    private static partial Regex TokenPattern();

    private void AddText(IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            WordUsage previous = Boundary;
            foreach (ValueMatch token in TokenPattern().EnumerateMatches(line))
            {
                WordUsage word = Intern(line.Substring(token.Index, token.Length));
                Add(word, 1);
                AddPair(previous, word, 1);
                previous = word;
            }

            AddPair(previous, Boundary, 1);
        }
    }

    private WordUsage Intern(string text)
    {
        if (_words.TryGetValue(text, out WordUsage? known))
        {
            return known;
        }

        string word = UrduNormalizer.Normalize(text);
        return IsWord(word) && !Respeller.HasHeldLetter(word)
            ? CollectionsMarshal.GetValueRefOrAddDefault(_words, word, out _) ??= new(word)
            : Boundary;
    }

    private void Add(WordUsage word, int count)
    {
        word.Count += count;
        Total += word == Boundary ? 0 : count;
    }

    private void AddPair(WordUsage first, WordUsage second, int count)
    {
        CollectionsMarshal.GetValueRefOrAddDefault(first.After, second, out _) += count;
        CollectionsMarshal.GetValueRefOrAddDefault(second.Before, first, out _) += count;
        first.PairCount += count;
        _pairTotal += count;
    }
}
