namespace UrduSegmenter.Evaluation.Tables;

/// <summary>Hindi to phones, to Urdu and to Roman.</summary>
internal static class HindiTables
{
    private const string PhonesTraining = "train/phones/hindi.tsv";
    private const string Unseen = "of those, not in training";

    public static void Write(Subject subject, TextWriter output)
    {
        output.WriteLine("## Hindi\n");
        WritePhones(subject, output);
        output.WriteLine();
        WriteUrdu(subject, output);
        output.WriteLine();
        WriteRoman(subject, output);
    }

    private static void WritePhones(Subject subject, TextWriter output)
    {
        HindiWord[] Read(string file, int column) =>
        [
            .. subject.Rows(file).Where(row => row.Length > column && !string.IsNullOrWhiteSpace(row[column]))
                .Select(row => new HindiWord(row[0], [WordShape.OfPhones(row[column])])),
        ];
        static bool InherentVowels(string line, string[] gold) =>
            WordShape.AgreeOnInherentVowels(WordShape.OfDhvani(line), gold[0]);
        static bool AllVowels(string line, string[] gold) => WordShape.AgreeOnVowels(WordShape.OfDhvani(line), gold[0]);

        var phones = Read("dev/hindi-phones.tsv", 1);
        var table = new WordTable(subject, output, "dhvani")
        {
            ["hindi-phones"] = phones,
            [Unseen] = Untrained(subject, phones, PhonesTraining),
            ["hindi-syllables"] = Read("dev/hindi-syllables.tsv", 2),
        };
        table.WriteHeader("Words with every inherent vowel right");
        table.WriteRow("Default", InherentVowels);
        table.WriteRow("`--method dhvani`", InherentVowels, "--method", "dhvani");
        table.WriteRow("Default, with the gold's slips in other vowels counted as errors", AllVowels);
    }

    private static void WriteUrdu(Subject subject, TextWriter output)
    {
        var words = Array.ConvertAll(subject.Rows("dev/hindi-urdu.tsv"), row => new HindiWord(row[0], [row[2]]));
        var table = new WordTable(subject, output, "urdu")
        {
            ["hindi-urdu"] = words,
            [Unseen] = Untrained(subject, words, PhonesTraining, "train/hindi-urdu.tsv"),
        };
        table.WriteHeader("To Urdu");
        table.WriteRow("First spelling exact", HasGoldSpelling);
        table.WriteRow("Among the first three", HasGoldSpelling, "--top", "3");
    }

    private static void WriteRoman(Subject subject, TextWriter output)
    {
        // No Hindi model is trained on the Roman lexicon, so both of its splits serve here.
        var typed = subject.Rows("train/roman-words.tsv").Concat(subject.Rows("dev/roman-words.tsv"))
            .ToLookup(row => row[0], row => row[1]);
        var words = subject.Rows("dev/hindi-urdu.tsv").Where(row => typed.Contains(row[2]))
            .Select(row => new HindiWord(row[0], [.. typed[row[2]]]));
        var table = new WordTable(subject, output, "roman") { ["hindi-urdu words in roman-words"] = [.. words] };
        table.WriteHeader("To Roman, as someone typed the Urdu word");
        table.WriteRow("First spelling", HasGoldSpelling);
        table.WriteRow("Among the first three", HasGoldSpelling, "--top", "3");
    }

    private static bool HasGoldSpelling(string line, string[] gold) => line.Split('\t').Any(gold.Contains);

    private static HindiWord[] Untrained(Subject subject, HindiWord[] words, params string[] trainingFiles)
    {
        var trained = trainingFiles.SelectMany(subject.Rows).Select(row => row[0].Normalize()).ToHashSet();
        return Array.FindAll(words, word => !trained.Contains(word.Text.Normalize()));
    }

    /// <summary>A word, and each answer that is right for it.</summary>
    private sealed record HindiWord(string Text, string[] Gold);

    /// <summary>A table with a column for each named set of words.</summary>
    private sealed class WordTable(Subject subject, TextWriter output, string target)
        : OrderedDictionary<string, HindiWord[]>
    {
        public void WriteHeader(string title) =>
            output.WriteHeader([title, .. this.Select(column => $"{column.Key} ({column.Value.Length:N0})")]);

        public void WriteRow(string label, Func<string, string[], bool> isRight, params string[] options)
        {
            string Cell(HindiWord[] words) => subject
                .Transliterate("hindi", target, words.Select(word => word.Text), options)
                .Zip(words, (line, word) => isRight(line, word.Gold))
                .PercentCell();

            output.WriteRow([label, .. Values.Select(Cell)]);
        }
    }
}
