using System.Security.Cryptography;
using System.Text;
using UrduSegmenter.Text;
using UrduSegmenter.Training.Engine;
using UrduSegmenter.Transliteration;
using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.PersoArabic;
using UrduSegmenter.Transliteration.Turf;

namespace UrduSegmenter.Training.Turf;

/// <summary>
/// Derives the vowelled word list: of a word's possible readings it keeps those that fit its pronunciations, or else
/// the one that best fits people's Roman spellings of it.
/// </summary>
internal static class TurfTrainer
{
    // How many of the readings that best fit a transcription are compared.
    private const int Considered = 8;

    // The weight of the vowel model's cost, beside the misfit with a pronunciation or with Roman spellings.
    private const float PriorAgainstPronunciation = 0.1f;
    private const float PriorAgainstSpellings = 0.7f;

    public static byte[] Train(TrainingData data)
    {
        (string Word, string Sounds, int Count)[] pronunciations = [.. ReadPronunciations(data)];

        // The first pass has no prior, and gives one that settles the ties of the second.
        Dictionary<string, List<string>> readings = Align(pronunciations, prior: null);
        readings = Align(pronunciations, TrainPrior(readings));
        VowelModel prior = TrainPrior(readings);
        data.Report($"{readings.Count} words read from pronunciations");

        foreach (var spellings in data.ReadCounts("train/roman-words.tsv", 2)
            .GroupBy(row => Key(row.Fields[0])).Where(group => IsWord(group.Key)))
        {
            List<string>? known = readings.GetValueOrDefault(spellings.Key);

            // Two letters have several real readings, and listing one on such weak evidence would hide the others.
            bool needsVote = known is null ? spellings.Key.Length > 2 : known.Count > 1;
            (string Roman, int Count)[] typed = [.. spellings.Select(row => (row.Fields[1], row.Count))];
            if (needsVote && Vote(spellings.Key, typed, known, prior) is [_, ..] voted)
            {
                readings[spellings.Key] = voted;
            }
        }

        foreach (string[] row in TrainerLists.ReadRows("turf.words.txt"))
        {
            AddListed(row[0].Split(' '), readings);
        }

        data.Report($"{readings.Count} words in all");
        VowelledWord[] words =
        [
            .. readings.Values
                .SelectMany(list => list.Index())
                .Select(reading => new VowelledWord(reading.Item, UrduSpelling.Spell(reading.Item)!, reading.Index))
                .OrderBy(word => word.Symbols, StringComparer.Ordinal),
        ];
        VowelModel vowels = VowelModelTrainer.Train(words.Select(word => word.Symbols), TurfScheme.Shapes);
        return new TurfModel(words, vowels).ToBytes();
    }

    private static VowelModel TrainPrior(Dictionary<string, List<string>> readings) =>
        VowelModelTrainer.Train(readings.Values.SelectMany(list => list), TurfScheme.Shapes);

    /// <summary>
    /// Whether a word of phones/urdu.tsv is in the tenth that is kept for measuring. eval/ picks the same tenth.
    /// </summary>
    private static bool IsHeldOut(string word) => SHA256.HashData(Encoding.UTF8.GetBytes(word))[0] % 10 == 0;

    private static string Key(string word) =>
        word.All(c => UrduSpelling.IsLetter(c) || Marks.IsAttached(c)) ? Marks.Strip(UrduSpelling.Normalize(word)) : "";

    // A single letter is listed under its name or its sound, which is no reading of it.
    private static bool IsWord(string key) => key.Length > 1;

    private static IEnumerable<(string Word, string Sounds, int Count)> ReadPronunciations(TrainingData data)
    {
        foreach (string[] row in data.ReadRows("train/phones/urdu.tsv", 2).Where(row => !IsHeldOut(row[0])))
        {
            yield return (Key(row[0]), Transcriptions.FromIpa(row[1]), 2);
        }

        foreach (string[] row in data.ReadRows("train/phones/ghalib.csv", 4, ',').Skip(1))
        {
            // Phrases join their words with izafat (-e) and "and" (-o-).
            string[] words = [.. row[0].Split(' ').Where(word => word != $"{UrduChars.Waw}")];
            string[] sounds = [.. row[2].Split(' ', '-').Where(word => word is not ("e" or "o"))];
            foreach ((string word, string sound) in words.Length == sounds.Length ? words.Zip(sounds) : [])
            {
                yield return (Key(word), Transcriptions.FromGhalib(sound), 1);
            }
        }
    }

    private static Dictionary<string, List<string>> Align(
        (string Word, string Sounds, int Count)[] pronunciations, VowelModel? prior)
    {
        var readings = new Dictionary<string, List<string>>();
        foreach (var word in pronunciations.Where(row => IsWord(row.Word)).GroupBy(row => row.Word))
        {
            Transducer possible = UrduSpelling.Readings(word.Key).Outputs();
            var votes = new Dictionary<string, int>();
            foreach (var sounds in word.GroupBy(row => row.Sounds))
            {
                List<WeightedText> fits = Transcriptions.Careful.Match(sounds.Key, possible).Best(Considered);
                if (fits is [{ Cost: < Transcriptions.Mismatch }, ..])
                {
                    string best = fits
                        .MinBy(fit => fit.Cost + (PriorAgainstPronunciation * Implausibility(fit.Text, prior))).Text;
                    votes[best] = votes.GetValueOrDefault(best) + sounds.Sum(row => row.Count);
                }
            }

            if (votes.Count > 0)
            {
                readings[word.Key] = [.. votes.OrderByDescending(vote => vote.Value).Select(vote => vote.Key)];
            }
        }

        return readings;
    }

    private static float Implausibility(string symbols, VowelModel? prior)
    {
        const float BreaksAFilter = 10;
        Transducer reading = Transducer.Of(symbols);
        return (reading.Compose(TurfFilters.Phonotactics).Best(1).Count == 0 ? BreaksAFilter : 0)
            + (prior?.Weigh(reading).Best(1)[0].Cost ?? 0);
    }

    /// <summary>Orders a word's known readings by its spellings, or where it has none, picks one.</summary>
    private static List<string> Vote(
        string word, (string Roman, int Count)[] spellings, List<string>? known, VowelModel prior)
    {
        Transducer possible = UrduSpelling.Readings(word).Compose(TurfFilters.Phonotactics).Outputs();
        List<WeightedText>[] fits = [.. spellings.Select(spelling =>
            Transcriptions.Casual.Match(Transcriptions.FromRoman(spelling.Roman), possible).Best(Considered))];
        if (fits.Any(list => list.Count == 0))
        {
            return [];
        }

        // People copy each other's habits, so many spellings count for less than their number.
        float weight = 1 / MathF.Sqrt(Math.Max(1, spellings.Sum(spelling => spelling.Count)));
        float Misfit(string symbols) => weight * spellings.Zip(fits, (spelling, list) =>
            spelling.Count * CostIn(list, symbols)).Sum();
        float PriorCost(string symbols) => prior.Weigh(Transducer.Of(symbols)).Best(1)[0].Cost;

        return known is not null
            ? [.. known.OrderBy(Misfit)]
            : [fits.SelectMany(list => list).Select(fit => fit.Text).Distinct()
                .MinBy(symbols => Misfit(symbols) + (PriorAgainstSpellings * PriorCost(symbols)))!];
    }

    // A reading that is not among a spelling's best fits costs a little more than the last that is.
    private static float CostIn(List<WeightedText> fits, string symbols) =>
        fits.Find(fit => fit.Text == symbols) is { Text: not null } found ? found.Cost : fits[^1].Cost + 1;

    private static void AddListed(string[] texts, Dictionary<string, List<string>> readings)
    {
        List<string> symbols = [.. texts.Select(text => TurfScheme.Parse(text) ?? "")];
        if (symbols.Select(UrduSpelling.Spell).Distinct().ToArray() is not [string word])
        {
            throw new InputFormatException(
                "lexicons/turf/words.txt", 0, $"'{string.Join(' ', texts)}' are not readings of one Urdu word.");
        }

        readings[word] = symbols;
    }
}
