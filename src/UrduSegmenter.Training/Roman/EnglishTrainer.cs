using System.Globalization;
using UrduSegmenter.Training.Engine;
using UrduSegmenter.Transliteration;
using UrduSegmenter.Transliteration.Engine.Models;
using UrduSegmenter.Transliteration.English;
using UrduSegmenter.Transliteration.Roman;

namespace UrduSegmenter.Training.Roman;

/// <summary>Computes the <see cref="EnglishLexicon"/>.</summary>
internal static class EnglishTrainer
{
    /// <summary>The cost of a word that is in the pronouncing dictionary, but too rare to have been counted.</summary>
    public const float UncountedCost = 16.5f;

    // The odds of English against Roman Urdu, for a word about which nothing else is known.
    private const double EnglishOdds = 0.3;

    // A word has one language if that is this many nats likelier than the other.
    private const double ClearLead = 1.5;

    // A word that costs less than this in English is never Urdu alone.
    private const double CommonEnglish = 11.3;

    // A spelling with more doubt than this is a native word: see WordPhrases.LoanDoubt.
    private const float MaxLoanDoubt = 1;

    public static byte[] Train(TrainingData data)
    {
        ILookup<string, EnglishPronunciation> dictionary = EnglishPhones.Read(data);
        List<TrainingPair> typed = RomanPairs.ReadTyped(data);
        var speller = new EnglishSpeller(dictionary, [.. typed, .. RomanPairs.ReadMined(data, typed)]);
        data.Report($"Spelling {dictionary.Count} words, after learning from {speller.LoanCount} loans");
        Dictionary<string, double> costs = ReadCosts(data);
        var spellings = new Dictionary<string, Candidate[]>();
        foreach (string[] row in TrainerLists.ReadRows("roman.english.tsv"))
        {
            if (row.Length > 2)
            {
                spellings[row[0]] = [.. row[2..].Select((urdu, rank) => new Candidate(urdu, rank))];
            }

            if (row[1] != "-")
            {
                costs[row[0]] = Math.Log(1e6 / double.Parse(row[1], CultureInfo.InvariantCulture));
            }
        }

        // Shorter words come first, so that a compound finds its parts. A letter alone is read by its name anyway.
        foreach (string word in dictionary.Select(entry => entry.Key).Where(w => w.Length > 1).OrderBy(w => w.Length))
        {
            Candidate[] spelled =
                speller.Spell(word, part => costs.ContainsKey(part) ? spellings.GetValueOrDefault(part, []) : []);

            // An uncounted word is worth its room only if Urdu text has it.
            if (spelled.Length > 0 && (costs.ContainsKey(word) || !UrduWords.FindEach(spelled[0].Text).Contains(-1)))
            {
                spellings.TryAdd(word, spelled);
            }
        }

        data.Report($"Telling {spellings.Count} words from Roman Urdu");
        SpellingTable table = SpellingTableBuilder.Build(
            [.. spellings.Select(word => (word.Key, costs.GetValueOrDefault(word.Key, UncountedCost), word.Value))]);
        byte[] languages = new byte[table.Words.NodeCount];
        foreach (int node in table.Words.WordsByFrequency())
        {
            var entry = new EnglishWord(table.Words.CostOf(node), WordLanguage.English, table.SpellingsOf(node));
            languages[node] = (byte)LanguageOf(table.Words.Spell(node), entry);
        }

        return ModelContainer.Write(EnglishLexicon.Kind, EnglishLexicon.Version, writer =>
        {
            table.Write(writer);
            writer.WriteByteArray(languages);
        });
    }

    private static Dictionary<string, double> ReadCosts(TrainingData data)
    {
        (string[] Fields, int Count)[] rows = [.. data.ReadCounts("train/english/counts.tsv.gz", 1)];
        double total = rows.Sum(row => (double)row.Count);
        return rows.DistinctBy(row => row.Fields[0])
            .ToDictionary(row => row.Fields[0], row => Math.Log(total / row.Count));
    }

    // Weighs the word as English text and as a loan against the native words that its letters may spell.
    private static WordLanguage LanguageOf(string word, EnglishWord entry)
    {
        Phrase[] loans =
        [
            .. entry.Spellings.Select(spelling => Phrase.Of(spelling.Text, spelling.Cost))
                .Where(loan => WordPhrases.LoanDoubt(entry.Cost, loan) <= MaxLoanDoubt),
        ];
        double english = (EnglishOdds * Math.Exp(-entry.Cost)) + loans.Sum(loan => Math.Exp(-loan.CostAlone));
        double urdu = WordPhrases.AsUrdu(word, ChatReader.Default.Read(word), entry.Cost)
            .Where(phrase => !loans.Any(loan => loan.Text == phrase.Text)).Sum(phrase => Math.Exp(-phrase.CostAlone));
        double lead = Math.Log(english / urdu);
        bool isEveryday = EverydayWords.Find(word).Count > 0;
        return lead > ClearLead && !isEveryday ? WordLanguage.English
            : lead < -ClearLead && entry.Cost >= CommonEnglish ? WordLanguage.Urdu
            : WordLanguage.Either;
    }
}
