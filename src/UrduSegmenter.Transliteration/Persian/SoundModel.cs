using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.PersoArabic;

namespace UrduSegmenter.Transliteration.Persian;

/// <summary>
/// Reads and spells words without the lexicon: the letter rules, weighed by syllables and by n-grams.
/// </summary>
internal sealed class SoundModel(ConditionalCounts syllables, VowelModel grams)
{
    // The syllable model's weight; the n-grams have the rest.
    private const float SyllableShare = 0.2f;

    // The extra cost, in nats, of a reading that the syllable model rejects.
    private const float BreaksConstraints = 25;

    // How many more readings than were asked for the n-grams propose.
    private const int Proposals = 10;

    private static readonly Transducer WrittenToRules = PersianSpelling.LetterReader.Compose(LetterRules.FromSpelling);
    private static readonly Transducer DabireToRules = LetterRules.ToDabire.Invert();
    private static readonly Transducer RulesToWritten =
        LetterRules.FromSpelling.Invert().Compose(PersianSpelling.Writer);

    private readonly SyllableModel _syllables = new(syllables);

    public static SoundModel Read(BinaryReader reader) =>
        new(ConditionalCounts.Read(reader), VowelModel.Read(reader, LetterRules.Shapes));

    /// <summary>The lattice of letter rules by which a word has its reading.</summary>
    public static Transducer RulesOf(Morpheme word) =>
        RulesOf(word.Persian).Compose(Transducer.Of(word.Dabire).Compose(DabireToRules).Outputs());

    public void Write(BinaryWriter writer)
    {
        syllables.Write(writer);
        grams.Write(writer);
    }

    /// <summary>A word's best readings by the syllable model alone.</summary>
    public List<WeightedText> ReadBySyllables(string word, int count)
    {
        Transducer rules = RulesOf(word), weighed = rules.Compose(_syllables);

        // Marks can spell out a foreign word that fits no chain of Persian syllables.
        return (weighed.ArcCount > 0 ? weighed : rules).Compose(LetterRules.ToDabire).Best(count);
    }

    /// <summary>A word's best readings by both models: the n-grams propose, which spares composing the two.</summary>
    public List<WeightedText> Read(string word, int count) =>
        grams.Weigh(RulesOf(word)).Best(count + Proposals).Select(Weigh).Cheapest(count);

    /// <summary>What both models charge for one reading; null where the letter rules cannot give it.</summary>
    public float? CostOf(Morpheme word) =>
        grams.Weigh(RulesOf(word)).Best(1) is [WeightedText best] ? Weigh(best).Cost : null;

    /// <summary>The lattice of a Dabire word's spellings.</summary>
    public Transducer Spellings(Transducer dabire) =>
        grams.Weigh(dabire.Compose(DabireToRules)).Compose(RulesToWritten);

    private static Transducer RulesOf(string word) => Transducer.Of(word).Compose(WrittenToRules);

    private WeightedText Weigh(WeightedText byGrams)
    {
        Transducer rules = Transducer.Of(byGrams.Text);
        float bySyllables =
            rules.Compose(_syllables).Best(1) is [WeightedText fit] ? fit.Cost : byGrams.Cost + BreaksConstraints;
        string dabire = rules.Compose(LetterRules.ToDabire).Best(1)[0].Text;
        return new WeightedText(dabire, float.Lerp(byGrams.Cost, bySyllables, SyllableShare));
    }
}
