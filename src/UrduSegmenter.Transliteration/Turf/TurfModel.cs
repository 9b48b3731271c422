using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.Engine.Models;
using UrduSegmenter.Transliteration.PersoArabic;

namespace UrduSegmenter.Transliteration.Turf;

/// <summary>
/// A reading in the vowelled word list, its Urdu spelling, and its place among that spelling's readings.
/// </summary>
internal readonly record struct VowelledWord(string Symbols, string Urdu, int Rank);

/// <summary>The vowelled word list, its mirror in Urdu letters, and the ranking of unlisted words' readings.</summary>
internal sealed class TurfModel
{
    private const string Kind = "turf";
    private const int Version = 1;

    // What each step down a word's listed readings costs.
    private const float RankCost = 2;

    private static readonly Lazy<TurfModel> Embedded =
        new(() => Read(ModelContainer.OpenResource("turf.turf.model", Kind, Version)));

    private readonly IReadOnlyList<VowelledWord> _words;
    private readonly VowelModel _vowels;
    private readonly Transducer _wordList;
    private readonly HashSet<string> _mirror;

    public TurfModel(IReadOnlyList<VowelledWord> words, VowelModel vowels)
    {
        (_words, _vowels) = (words, vowels);
        _mirror = [.. words.Select(word => word.Urdu)];
        var builder = new TransducerBuilder();
        int end = builder.AddState(finalCost: 0);
        foreach (VowelledWord word in words)
        {
            builder.AddPath(TransducerBuilder.Start, word.Symbols, word.Symbols, end, word.Rank * RankCost);
        }

        _wordList = builder.Build();
    }

    public static TurfModel Default => Embedded.Value;

    public byte[] ToBytes() => ModelContainer.Write(Kind, Version, writer =>
    {
        writer.WriteNumbers(_words.Select(word => word.Rank));
        foreach (string text in _words.Select(word => word.Symbols).Concat(_words.Select(word => word.Urdu)))
        {
            writer.Write(text);
        }

        _vowels.Write(writer);
    });

    /// <summary>
    /// Reads a normalized word, best first. A word in the mirror gets its listed readings alone. Any other word, and
    /// one whose marks contradict the list, takes the default path: all readings that pass the filters.
    /// </summary>
    public List<WeightedText> Read(string word, int count)
    {
        string bare = Marks.Strip(word);
        Transducer readings = UrduSpelling.Readings(word);
        if (_mirror.Contains(bare) && Listed(word, readings, count) is [_, ..] listed)
        {
            return listed;
        }

        if (_vowels.Weigh(readings.Compose(TurfFilters.Phonotactics)).Best(count) is [_, ..] filtered)
        {
            return filtered;
        }

        // Abbreviations and typos break the filters, and misplaced marks break even the letter rules.
        List<WeightedText> any = _vowels.Weigh(readings).Best(count);
        return any.Count > 0 || word == bare ? any : Read(bare, count);
    }

    private static TurfModel Read(BinaryReader reader)
    {
        using (reader)
        {
            int[] ranks = reader.ReadNumbers();
            string[] symbols = [.. ranks.Select(_ => reader.ReadString())];
            VowelledWord[] words =
                [.. ranks.Select((rank, i) => new VowelledWord(symbols[i], reader.ReadString(), rank))];
            return new TurfModel(words, VowelModel.Read(reader, TurfScheme.Shapes));
        }
    }

    private List<WeightedText> Listed(string word, Transducer readings, int count)
    {
        // The list has no endings that exist only as marks: izafat, and doubling of the last consonant.
        if (word.Length > 1 && word[^1] is UrduChars.Zer or UrduChars.Tashdid)
        {
            char ending = word[^1] == UrduChars.Zer ? TurfScheme.SymbolOf("i") : TurfScheme.Doubling;
            return [.. Listed(word[..^1], UrduSpelling.Readings(word[..^1]), count)
                .Select(stem => stem with { Text = stem.Text + ending })
                .Where(whole => readings.Compose(Transducer.Of(whole.Text)).Best(1).Count > 0)];
        }

        return readings.Compose(_wordList).Best(count);
    }
}
