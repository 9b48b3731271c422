using System.IO.Compression;
using UrduSegmenter.Morphology;
using UrduSegmenter.Training.Morphology;

namespace UrduSegmenter.Tests.Morphology;

/// <summary>Trains on a few made-up words, which no list can know.</summary>
public sealed class MorphologyTrainerTests : IDisposable
{
    public static readonly string ShippedTables = Path.Combine(TestData.RepoRoot, "lexicons", "morphology");

    private const string Counts = """
        ژمکنا 40
        ژمکنے 100
        ژمکتا 60
        ژمکتے 70
        ژمکانے 4
        ژمکایا 6
        ژمبولہ 300
        ژمبولے 150
        ژمبولوں 40
        ژمہانی 200
        ژمھانی 3
        کر 9000
        رہے 7000
        کررہے 90
        """;

    private readonly string _folder = Directory.CreateTempSubdirectory("urduseg-morphology").FullName;

    public MorphologyTrainerTests()
    {
        foreach (string name in (string[])[
            "counts/makhzan.1grams.tsv.gz", "counts/unlt.1grams.tsv.gz", "counts/unilex.1grams.tsv.gz",
            "counts/makhzan.2grams.tsv.gz", "text/columns.txt.gz", "text/news.txt.gz", "text/translated.txt.gz",
            "lists/words.txt", "lists/persons.txt", "lists/places.txt"])
        {
            Write("train/" + name, "");
        }

        Write("train/counts/books.1grams.tsv.gz", Counts.Replace(' ', '\t'));
        Write("train/counts/books.2grams.tsv.gz", "کر\tرہے\t3000");
        Write("train/cle.tagged.txt", "وہ/PRP کام/NN کر/VBF رہے/AUXP ہیں/AUXT ۔/PUP");
        foreach (string table in Directory.GetFiles(ShippedTables, "*.tsv"))
        {
            Write(Path.GetFileName(table), File.ReadAllText(table));
        }
    }

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public void Paradigms_and_spellings_are_read_off_the_counts()
    {
        byte[] model = Train();
        var lexicon = new LemmaLexicon(MorphologyFile.Read(new MemoryStream(model), "test.model"));

        Assert.Contains(lexicon.AllForms(), form => form is { Text: "ژمکیں", Lemma: "ژمکنا", Attested: false });
        Assert.Equal(["ژمکانا"], lexicon.Analyze("ژمکاتی").Lemmas);
        Assert.Equal(["ژمبولہ"], lexicon.Analyze("ژمبولوں").Lemmas);
        Assert.Equal(["ژمھانی"], lexicon.VariantsOf("ژمہانی"));
        Assert.False(lexicon.Contains("کررہے"));
        Assert.Equal(model, Train());
    }

    [Fact]
    public void Exceptions_overrule_the_counts()
    {
        File.AppendAllText(Path.Combine(_folder, "exceptions.tsv"), "no-verb\tژمکنا\nown\tژمبولے ژمھانی کررہے\n");
        var lexicon = new LemmaLexicon(MorphologyFile.Read(new MemoryStream(Train()), "test.model"));

        Assert.DoesNotContain(lexicon.AllForms(), form => form is { Lemma: "ژمکنا", PartOfSpeech: PartOfSpeech.Verb });
        Assert.All(["ژمبولے", "ژمھانی", "کررہے"], word => Assert.Equal([word], lexicon.Analyze(word).Lemmas));
    }

    [Theory]
    [InlineData("paradigms.tsv", "وں\tplural\t5", "must come after")]
    [InlineData("paradigms.tsv", "paradigm\tx\tnoun\t-\tinduced\t[", "no regular expression")]
    [InlineData("paradigms.tsv", "paradigm\tx\tnoun\t-\tinduced", "has no forms")]
    [InlineData("paradigms.tsv", "paradigm\tx\tnouns\t-\tinduced", "'nouns' is none of")]
    [InlineData("irregular.tsv", "جانا\tverb\tplural\tگئے", "no tag for")]
    [InlineData("plurals.tsv", "کتب کتاب", "expected 2 fields")]
    [InlineData("plurals.tsv", "كتب\tکتاب", "normalized Urdu letters")]
    [InlineData("exceptions.tsv", "verbs\tجانا", "a paradigm's name")]
    [InlineData("exceptions.tsv", "verb\tکتاب", "lacks the ending")]
    [InlineData("spelling-rules.tsv", "ذ\tز\t*\t*\toften", "not a number")]
    [InlineData("spellings.tsv", "پتہ\tپتا پتا", "a standard spelling already")]
    public void A_bad_row_is_named_with_its_file_line_and_cause(string table, string row, string cause)
    {
        Write(table, $"# A comment\n{row}\n");

        var error = Assert.Throws<InputFormatException>(Train);
        Assert.Equal((table, 2), (Path.GetFileName(error.FileName), error.Line));
        Assert.Contains(cause, error.Message);
    }

    private byte[] Train() => MorphologyTrainer.Train(new(_folder, _ => { }), new(_folder, _ => { }));

    private void Write(string name, string text)
    {
        string path = Path.Combine(_folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        using Stream file = File.Create(path);
        bool isGzip = Path.GetExtension(name) == ".gz";
        using var writer = new StreamWriter(isGzip ? new GZipStream(file, CompressionMode.Compress) : file);
        writer.Write(text);
    }
}
