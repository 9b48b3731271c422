using System.Globalization;
using UrduSegmenter.Text;
using UrduSegmenter.Training.Engine;
using UrduSegmenter.Transliteration;
using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.Persian;
using UrduSegmenter.Transliteration.PersoArabic;

namespace UrduSegmenter.Training.Persian;

/// <summary>
/// Builds the lexicon of primitives and the statistics of sounds. Words with a known pronunciation come first; the
/// model so far then reads the remaining words of the frequency list, which join the lexicon at a higher cost.
/// </summary>
internal sealed class PersianTrainer
{
    // Extra costs in nats: of a stem whose vowels are guessed, and of each step down a word's known readings.
    private const float GuessedCost = 1;
    private const float LaterReadingCost = 1.5f;

    // Rare words of two letters would turn up inside false compounds.
    private const int LeastCountOfShortWord = 100_000;

    private readonly Dictionary<string, CountedWord> _frequencies = [];
    private readonly Dictionary<string, List<Morpheme>> _readings;

    private PersianTrainer(TrainingData data)
    {
        const string Path = "train/persian/words.tsv.gz";
        foreach (string[] row in data.ReadRows(Path, 3).Where(row => Pronunciations.IsWord(row[0])))
        {
            long count = long.TryParse(row[1], CultureInfo.InvariantCulture, out long number)
                ? number
                : throw new InputFormatException(data.PathOf(Path), 0, $"the count of {row[0]} is not a number.");
            var word = new CountedWord(Marks.Strip(PersianSpelling.Normalize(row[0])), count, row[2].Split(','));
            string key = Pronunciations.Key(word.Spelling);
            if (!_frequencies.TryGetValue(key, out CountedWord? other) || other.Count < count)
            {
                _frequencies[key] = word;
            }
        }

        _readings = Pronunciations.Read(data);
        foreach (string[] row in TrainerLists.ReadRows("persian.words.tsv"))
        {
            // The list writes no glottal stop for an initial ain, and the model does.
            string onset = row[0][0] == UrduChars.Ain ? "'" : "";
            _readings[Pronunciations.Key(row[0])] =
                [.. row[1].Split(' ').Select(dabire => new Morpheme(row[0], onset + dabire))];
        }
    }

    public static byte[] Train(TrainingData data)
    {
        var trainer = new PersianTrainer(data);
        data.Report($"{trainer._readings.Count} words with a known pronunciation");
        SoundModel sounds = SoundModelTrainer.Train(
            [.. trainer._readings.Values.SelectMany(list => list).Select(SoundModelTrainer.Align).OfType<string>()]);
        List<Stem> stems = [.. trainer._readings
            .SelectMany(word => word.Value.Select((form, rank) => trainer.StemOf(form, rank * LaterReadingCost)))];
        stems.AddRange(VerbStems.Derive(data, trainer._readings, sounds, key => trainer.CostOf(key)));

        // A dictionary's words are never finite verbs, and have no personal endings.
        IEnumerable<string[]> headwordAffixes = PersianModel.Affixes.Where(row => row[1] is not ("Verb" or "Host"));
        var reader = new PersianToDabire(PersianMethod.Combined, new PersianModel([.. stems], sounds, headwordAffixes));
        foreach ((string key, CountedWord word) in trainer._frequencies)
        {
            if (word.Count >= (key.Length > 2 ? 1 : LeastCountOfShortWord) && !trainer._readings.ContainsKey(key)
                && reader.ReadSounds(word.Spelling, 1) is [WeightedText guess])
            {
                stems.Add(trainer.StemOf(new Morpheme(word.Spelling, guess.Text), GuessedCost));
            }
        }

        data.Report($"{stems.Count} primitives");
        stems = [.. stems.OrderBy(stem => stem.Kind).ThenBy(stem => stem.Form.Persian, StringComparer.Ordinal)];
        return new PersianModel(stems, sounds, PersianModel.Affixes).ToBytes();
    }

    // The list's counts are of uneven sources, so their range is narrowed at both ends.
    private float CostOf(string key) =>
        Math.Clamp(23 - (0.85f * MathF.Log(1 + (_frequencies.GetValueOrDefault(key)?.Count ?? 0))), 8, 15);

    private Stem StemOf(Morpheme form, float extraCost)
    {
        string key = Pronunciations.Key(form.Persian);
        bool takesAffixes = key.Length > 2
            || (_frequencies.GetValueOrDefault(key)?.Tags.Any(tag => tag is "N" or "AJ" or "PRO") ?? false);

        // Adverbs in -an are written with tanwin, which the lists often lack.
        bool lacksTanwin = form.Persian[^1] == UrduChars.Alef && form.Dabire.EndsWith("an", StringComparison.Ordinal);
        form = lacksTanwin ? form with { Persian = form.Persian + UrduChars.Tanween } : form;
        return new Stem(takesAffixes ? StemKind.Noun : StemKind.Particle, form, CostOf(key) + extraCost);
    }

    private sealed record CountedWord(string Spelling, long Count, string[] Tags);
}
