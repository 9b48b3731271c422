using System.Text.RegularExpressions;

namespace UrduSegmenter.Cli.Tests;

public class ToolTests
{
    [Fact]
    public void Every_command_is_listed_under_its_own_name_and_has_help_unless_hidden()
    {
        using var terminal = new Terminal(Stream.Null, Stream.Null, TextWriter.Null);
        foreach (var (name, create) in CommandList.All)
        {
            var command = create(terminal);
            Assert.Equal(name, command.Name);
            Assert.Equal(
                !command.Hidden,
                ToolRun.Of(name, "--help").Succeeds().Output.Contains($" {name} ", StringComparison.Ordinal));
        }
    }

    [Fact]
    public void Every_commands_help_names_its_formats_and_has_examples_that_parse()
    {
        using var terminal = new Terminal(Stream.Null, Stream.Null, TextWriter.Null);
        foreach (var command in CommandList.All.Select(entry => entry.Create(terminal)).Where(it => !it.Hidden))
        {
            var help = ToolRun.Of("help", command.Name).Succeeds().Output.ReplaceLineEndings("\n");
            Assert.True(help.Contains("\nFormats:\n", StringComparison.Ordinal), $"{command.Name} has no formats.");
            var examples = Regex.Matches(help[help.IndexOf("\nExamples:\n", StringComparison.Ordinal)..],
                $"urduseg {command.Name}( [^|<>\n]*)?");
            Assert.NotEmpty(examples);
            foreach (var arguments in examples.Select(example => example.Groups[1].Value))
            {
                Assert.Empty(command.Parse(arguments).Errors);

                // The parser would take an unknown option for a file's name.
                var known = command.Options.SelectMany(option => option.Aliases.Append(option.Name));
                Assert.Empty(Regex.Matches(arguments, "(?<= )--[a-z-]+").Select(flag => flag.Value).Except(known));
            }
        }
    }

    [Fact]
    public void Help_is_a_command_too()
    {
        Assert.Equal(ToolRun.Of("--help").Output, ToolRun.Of("help").Succeeds().Output);
        Assert.Equal(ToolRun.Of("segment", "--help").Output, ToolRun.Of("help", "segment").Succeeds().Output);
    }

    [Theory]
    [InlineData("", "Commands:")]
    [InlineData("segmnt", "'segmnt' is not a command. Did you mean 'segment'?")]
    [InlineData("serach --help", "Did you mean 'search'?")]
    [InlineData("help transliterate", "Did you mean 'translit'?")]
    [InlineData("frobnicate", "'frobnicate' is not a command.\n")]
    [InlineData("segment --input-format pdf", "csv, tsv")]
    [InlineData("segment --input-format text --field a", "no --field")]
    [InlineData("segment --formt text", "'--formt'")]
    [InlineData("segment --format xml", "tokens, parts, text, jsonl, conllu")]
    [InlineData("segment --format", "--format")]
    [InlineData("segment --algorithm best", "lattice")]
    [InlineData("segment --skip names,verbs", "'verbs'")]
    [InlineData("segment --lemmas --format text", "--lemmas")]
    [InlineData("segment --top 2 --format conllu", "--top")]
    [InlineData("segment --top 2 --algorithm dmm", "lattice")]
    [InlineData("segment --top 101", "from 1 to 100")]
    [InlineData("segment --threads 0", "from 1 to")]
    [InlineData("segment --threads many", "many")]
    [InlineData("segment --encoding klingon", "'klingon'")]
    [InlineData("segment --text two words", "quotes")]
    [InlineData("eval", "eval --help")]
    [InlineData("eval gold --input a --predicted b", "--input")]
    [InlineData("eval gold --closed-vocabulary --predicted b", "--closed-vocabulary")]
    public void Bad_usage_exits_with_2_and_says_why(string line, string message) =>
        Assert.Empty(ToolRun.Of(line.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Fails(2, message).Output);

    [Theory]
    [InlineData("segment absent.txt")]
    [InlineData("segment --text a --model absent.txt")]
    [InlineData("segment --text a --lexicon absent.txt")]
    [InlineData("segment --text a --user-dict absent.txt")]
    [InlineData("eval absent.txt")]
    public void A_missing_file_exits_with_1_and_one_line(string line) =>
        Assert.Equal("urduseg: absent.txt: no such file.\n", ToolRun.Of(line.Split(' ')).Fails(1).Error);

    [Fact]
    public void An_at_sign_does_not_name_a_file_of_arguments() =>
        Assert.Equal(["@name"], ToolRun.Of("segment", "--text", "@name").Succeeds().Lines);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Long_work_shows_progress_on_a_screen_only(bool isScreen)
    {
        using var error = new StringWriter();
        var blanks = Enumerable.Range(0, 4_200_000).Select(at => (byte)(at % 1000 == 0 ? '\n' : ' ')).ToArray();
        using var terminal = new Terminal(new MemoryStream(blanks), new MemoryStream(), error, isScreen);
        Assert.Equal(0, Tool.Run(["segment"], terminal));
        Assert.Equal(isScreen ? "\r4 million characters" : "", error.ToString());
    }
}
