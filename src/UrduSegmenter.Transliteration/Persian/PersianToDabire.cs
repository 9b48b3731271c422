using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.PersoArabic;

namespace UrduSegmenter.Transliteration.Persian;

/// <summary>Persian to Dabire, by morphology, by syllable statistics, or by both.</summary>
internal sealed class PersianToDabire(PersianMethod method, PersianModel? model = null) : CascadeTransliterator
{
    // The sound model reorders at least this many of the morphology's readings, at this weight.
    private const int LeastAnalyses = 8;
    private const float SoundWeight = 0.3f;

    // The extra cost, in nats, of a reading that the sound model guesses without the lexicon.
    private const float UnknownWord = 6;

    // An analysis that costs this much more than the best is dropped.
    private const float BeamWidth = 10;

    // The cost of each letter in a reading that the lexicon gives and the letter rules do not.
    private const float IrregularLetter = 4;

    private PersianModel Model => model ?? PersianModel.Default;

    /// <summary>
    /// A normalized word's readings. They keep the glottal stop of an initial ain, which Dabire does not write.
    /// </summary>
    public List<WeightedText> ReadSounds(string word, int count)
    {
        if (method == PersianMethod.Statistical)
        {
            return Model.Sounds.ReadBySyllables(word, count);
        }

        int analysisCount = Math.Max(count, LeastAnalyses);
        List<WeightedText> analyses = Analyses
            .WithReduplication(word, text => Analyze(text, analysisCount), text => text + text).Cheapest(analysisCount);
        return method == PersianMethod.FiniteState ? analyses.Cheapest(count) : Combine(word, analyses, count);
    }

    protected override bool IsLetter(string text, int index) => text[index] switch
    {
        UrduChars.Zwnj => index > 0 && index + 1 < text.Length
            && Marks.FollowsLetter(text, index - 1, PersianSpelling.IsLetter)
            && PersianSpelling.IsLetter(text[index + 1]),
        char c => Marks.IsAttached(c)
            ? Marks.FollowsLetter(text, index, PersianSpelling.IsLetter)
            : PersianSpelling.IsLetter(c),
    };

    protected override string Normalize(string word) => PersianSpelling.Normalize(word);

    protected override IEnumerable<WeightedText> Read(string word, int count)
    {
        // A zer that ends a word of some length is the ezafe.
        bool hasEzafe = word.Length > 2 && word[^1] == UrduChars.Zer;
        word = hasEzafe ? word[..^1] : word;
        List<WeightedText> readings = ReadSounds(word, count);
        if (readings.Count == 0 && Marks.Strip(word) is [_, ..] bare && bare != word
            && method != PersianMethod.FiniteState)
        {
            readings = ReadSounds(bare, count);
        }

        return readings.Select(reading => reading with { Text = Write(reading.Text, hasEzafe) }).Cheapest(count);
    }

    private static string Write(string sounds, bool hasEzafe)
    {
        string text = sounds is ['\'', _, ..] ? sounds[1..] : sounds;
        bool needsEzafe = hasEzafe && !text.EndsWith("ye", StringComparison.Ordinal);
        return needsEzafe ? text + (text is [.., char last] && Morpheme.IsVowel(last) ? "ye" : "e") : text;
    }

    private List<WeightedText> Combine(string word, List<WeightedText> analyses, int count)
    {
        float SoundCost(string text) =>
            Model.Sounds.CostOf(new Morpheme(word, text)) ?? (IrregularLetter * (word.Length + 1));

        float best = analyses.Count > 0 ? analyses[0].Cost : Transducer.Never;
        return analyses.TakeWhile(analysis => analysis.Cost < best + BeamWidth)
            .Select(analysis => analysis with { Cost = analysis.Cost + (SoundWeight * SoundCost(analysis.Text)) })
            .Concat((best <= Analyses.KnownWord ? [] : Model.Sounds.Read(word, count))
                .Select(guess => guess with { Cost = UnknownWord + ((1 + SoundWeight) * guess.Cost) }))
            .Cheapest(count);
    }

    private List<WeightedText> Analyze(string word, int count) =>
        Transducer.Of(word).Compose(PersianSpelling.Reader).Compose(Model.Analyzer).Best(count);
}
