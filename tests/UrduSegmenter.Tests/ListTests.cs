using System.Text;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Text;

namespace UrduSegmenter.Tests;

public class ListTests
{
    private const string Kitab = "\u06A9\u062A\u0627\u0628";

    public static TheoryData<string[]> Entries => Support.Cases("dictionary");

    public static TheoryData<string[]> Edits => Support.Cases("list-edits");

    [Theory]
    [MemberData(nameof(Entries))]
    public void A_user_dictionary_overrides_every_matcher(string[] row) => Assert.All(Support.EveryMatcher, options =>
        Assert.Equal(row[2], new Segmenter(
            options with { UserDictionary = Support.Dictionary(row[0].Replace(',', '\n')) }).Show(row[1])));

    [Fact]
    public void A_version_1_dictionary_opens_whole()
    {
        string path = Support.PathOf("Fixtures/user-dictionary-v1.txt");
        var segmenter = new Segmenter(new() { UserDictionary = UserDictionary.Load(path), Skip = MergePasses.All });
        string[] entries = [.. File.ReadLines(path).Where(line => !line.StartsWith('#'))];

        Assert.Equal(entries.Select(entry => entry.Replace(' ', '|')), entries.Select(
            entry => segmenter.Show(entry.Replace('|', ' '))));
        Assert.Equal(MergeReason.UserDictionary, segmenter.Tokenize(entries[^1])[0].Reason);
    }

    [Theory]
    [InlineData($"{Kitab}\r\n\r\nbook", "words.txt: line 3: \"book\" is not an Urdu word")]
    [InlineData("# a comment\r|", "words.txt: line 2: \"|\" is not an Urdu word")]
    [InlineData("# format: 3", "words.txt: line 1: the list has format 3")]
    [InlineData($"{Kitab} = ", "words.txt: line 1: there is no lemma")]
    [InlineData($"{Kitab} = book", "words.txt: line 1: \"book\" is not an Urdu word")]
    public void A_bad_entry_is_named_with_its_line(string entries, string message) =>
        Assert.StartsWith(message, Assert.Throws<InputFormatException>(
            () => Support.Dictionary(entries)).Message, StringComparison.Ordinal);

    [Fact]
    public void An_endless_entry_is_refused_at_the_limit()
    {
        var input = new EndlessReader(Kitab);

        var error = Assert.Throws<InputFormatException>(() => UserDictionary.Parse(input, "words.txt"));

        Assert.Contains("longer than 256", error.Message, StringComparison.Ordinal);
        Assert.Equal(257, input.Position);
    }

    [Fact]
    public void A_mutated_dictionary_works_or_is_refused()
    {
        byte[] original = File.ReadAllBytes(Support.PathOf("Fixtures/user-dictionary-v1.txt"));
        var random = new Random(1);
        int opened = 0;
        for (int i = 0; i < 1000; i++)
        {
            string text = Encoding.UTF8.GetString(Support.Mutate(original, random));
            Exception? error = Record.Exception(
                () => new Segmenter(new() { UserDictionary = Support.Dictionary(text) }).Words(text));
            Assert.True(error is null or InputFormatException, error?.ToString());
            opened += error is null ? 1 : 0;
        }

        Assert.InRange(opened, 50, 950);
    }

    [Fact]
    public void A_lexicon_may_carry_counts()
    {
        var lexicon = Lexicon.Parse(new StringReader($"\uFEFF{Kitab}\t12\n"), "words.txt");

        Assert.Equal([Kitab, Kitab], new Segmenter(
            new() { Algorithm = Algorithm.Fmm, Lexicon = lexicon, Skip = MergePasses.All }).Words(Kitab + Kitab));
    }

    [Theory]
    [MemberData(nameof(Edits))]
    public void An_edit_to_a_shipped_list_needs_no_training(string[] row)
    {
        var lists = new ShippedLists(name =>
            new StringReader(string.Join('\n', EmbeddedLists.ReadLines(name).Append(name == row[0] ? row[1] : ""))));
        SegmenterModel model = SegmenterModel.Load(EmbeddedLists.Open("urdu.model"), "urdu.model");
        model.Lists = new WordLists(model, lists);

        Assert.NotEqual(row[3], Segmenter.Default.Show(row[2]));
        Assert.Equal(row[3], new Segmenter(new() { Model = model }).Show(row[2]));
    }
}
