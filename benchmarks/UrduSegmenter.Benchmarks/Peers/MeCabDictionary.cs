using static System.FormattableString;

namespace UrduSegmenter.Benchmarks.Peers;

/// <summary>Writes the source of a MeCab dictionary: the shipped model's words with their unigram costs.</summary>
internal static class MeCabDictionary
{
    // In the model's unit, an eighth of a nat.
    private const int UnknownLettersCost = 160;
    private const int OtherRunCost = 80;

    // Columns: always offer unknown words, group the whole run, longest unknown word. Unknown Urdu letters are offered
    // only where no word starts: offering them everywhere enlarges MeCab's lattice for 0.2 points of F1 on a sample of
    // train/cle.txt.
    private const string CharacterClasses = """
        DEFAULT 0 0 1
        SPACE 0 1 0
        URDU 0 0 2
        DIGIT 1 1 0
        LATIN 1 1 0
        0x0020 SPACE
        0x0030..0x0039 DIGIT
        0x0041..0x005A LATIN
        0x0061..0x007A LATIN
        0x0621..0x065F URDU
        0x0660..0x0669 DIGIT
        0x066E..0x06D3 URDU
        0x06F0..0x06F9 DIGIT

        """;

    /// <summary>Where benchmarks/run.sh compiled it; null where MeCab is not installed.</summary>
    public static string? Folder =>
        Environment.GetEnvironmentVariable("URDUSEG_MECAB_DICTIONARY") is { Length: > 0 } folder ? folder : null;

    public static void WriteSource(string folder)
    {
        Directory.CreateDirectory(folder);
        File.WriteAllLines(
            Path.Combine(folder, "words.csv"),
            SegmenterModel.Default.ListWords()
                .Where(entry => entry.Word.All(char.IsLetter))
                .Select(entry => Entry(entry.Word, entry.Cost)));
        string[] otherClasses = ["DEFAULT", "SPACE", "DIGIT", "LATIN"];
        File.WriteAllLines(
            Path.Combine(folder, "unk.def"),
            [Entry("URDU", UnknownLettersCost), .. otherClasses.Select(name => Entry(name, OtherRunCost))]);
        File.WriteAllText(Path.Combine(folder, "char.def"), CharacterClasses);
        File.WriteAllText(Path.Combine(folder, "matrix.def"), "1 1\n0 0 0\n");
        File.WriteAllText(Path.Combine(folder, "dicrc"), "cost-factor = 800\nbos-feature = BOS/EOS\n");
    }

    private static string Entry(string word, int cost) => Invariant($"{word},0,0,{cost},*");
}
