using UrduSegmenter.Training.Engine;
using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.Persian;

namespace UrduSegmenter.Training.Persian;

/// <summary>Estimates the syllable and n-gram models from words given as letter rules.</summary>
internal static class SoundModelTrainer
{
    public static SoundModel Train(IReadOnlyList<string> words) =>
        new(CountSyllables(words), VowelModelTrainer.Train(words, LetterRules.Shapes));

    /// <summary>The letter rules by which a word has its reading; null where they cannot give it.</summary>
    public static string? Align(Morpheme word) =>
        SoundModel.RulesOf(word).Best(1) is [WeightedText best] ? best.Text : null;

    /// <summary>A word's syllables; none where it fits no chain of the six types.</summary>
    public static List<Syllable> Syllabify(string rules)
    {
        var syllables = new List<Syllable>();
        Syllable current = Syllable.AtStart;
        foreach (char rule in rules)
        {
            if (SyllableModel.Advance(current, (byte)rule, out Syllable? ended) is not { } next)
            {
                return [];
            }

            syllables.AddRange(ended is { } syllable ? [syllable] : []);
            current = next;
        }

        return current.CanEndWord ? [.. syllables, current] : [];
    }

    private static ConditionalCounts CountSyllables(IEnumerable<string> words)
    {
        var counts = new ConditionalCounts();
        var counter = new EventCounter(counts);
        foreach (List<Syllable> syllables in words.Select(Syllabify))
        {
            foreach ((int index, Syllable syllable) in syllables.Index())
            {
                SyllableModel.Visit(syllable, isLast: index == syllables.Count - 1, ref counter);
            }
        }

        return counts;
    }

    private readonly struct EventCounter(ConditionalCounts counts) : SyllableModel.IEvents
    {
        public void Add(int outcome, params ReadOnlySpan<long> contexts)
        {
            foreach (long context in contexts)
            {
                counts.Add(context, outcome);
            }
        }
    }
}
