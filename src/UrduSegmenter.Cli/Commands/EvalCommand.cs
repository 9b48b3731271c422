using System.CommandLine;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Evaluation;

namespace UrduSegmenter.Cli.Commands;

internal sealed class EvalCommand : Command
{
    private readonly Argument<string> gold = new("GOLD") { Description = "One sentence a line, with spaces between words and ZWNJs between parts; or CoNLL-U." };
    private readonly Option<string> typed = new("--input") { Description = "Segment this, the same sentences as typed. Default: the gold text, spaces ignored.", HelpName = "TYPED" };
    private readonly Option<string> predicted = new("--predicted") { Description = "Score another tool's output instead of segmenting.", HelpName = "FILE" };
    private readonly Option<bool> closedVocabulary = new("--closed-vocabulary") { Description = "Build the word list from the gold file, so that no word is unknown." };
    private readonly Option<bool> json = new("--json") { Description = "Write the report as JSON." };
    private readonly Option<string> html = new("--html") { Description = "Also write the report as a self-contained page, with gold beside predicted.", HelpName = "FILE" };
    private readonly Option<bool> normalize = new("--normalize") { Description = "Let the files differ in diacritics and letter variants." };
    private readonly Option<string> output = CommonOptions.Output();
    private readonly Option<string> encoding = CommonOptions.Encoding();
    private readonly Option<int> threads = CommonOptions.Threads();
    private readonly SegmenterFlags flags;
    private readonly Terminal terminal;

    private EvalCommand(Terminal terminal)
        : base("eval", "Score a segmentation against gold, and list the commonest errors.")
    {
        this.terminal = terminal;
        Arguments.Add(gold);

        // The last two cannot change a score. They are taken so that a script can give both commands the same options.
        Option[] options =
        [
            typed, predicted, closedVocabulary, json, html, output, encoding, normalize, threads,
            new Option<string>("--format") { Hidden = true }, new Option<bool>("--sentences") { Hidden = true },
        ];
        Array.ForEach(options, Options.Add);
        flags = new SegmenterFlags(this);
        flags.Spaces.DefaultValueFactory = null;
        flags.Spaces.Description += " Default: use with --input, otherwise ignore.";
        SetAction(Run);
    }

    public static Command Create(Terminal terminal) => new EvalCommand(terminal);

    private void Run(ParseResult parsed)
    {
        var report = Evaluate(parsed);
        if (parsed.GetValue(html) is { } pagePath)
        {
            using var page = OutputFile.Open(pagePath, terminal);
            Web.HtmlReport.Write(report, page.Writer);
            page.Commit();
        }

        using var file = OutputFile.Open(parsed.GetValue(output), terminal);
        if (parsed.GetValue(json))
        {
            JsonReport.Write(report, file.Writer);
        }
        else
        {
            TextReport.Write(report, file.Writer);
        }

        file.Commit();
    }

    private EvaluationReport Evaluate(ParseResult parsed)
    {
        var goldPath = CommonOptions.CheckPaths([parsed.GetRequiredValue(gold)])[0];
        var (typedPath, isClosed) = (parsed.GetValue(typed), parsed.GetValue(closedVocabulary));
        var named = CommonOptions.ParseEncoding(parsed.GetValue(encoding));
        SegmentedFile Read(string path) => GoldReader.ReadAll(InputFile.ReadLines(path, terminal, named), InputFile.NameOf(path));

        if (parsed.GetValue(predicted) is { } predictedPath)
        {
            return typedPath is null && !isClosed
                ? Evaluator.Score(Read(goldPath), Read(predictedPath), parsed.GetValue(normalize))
                : throw new UsageException($"--predicted scores a finished segmentation, so it cannot go with {(isClosed ? closedVocabulary.Name : typed.Name)}.");
        }

        var options = flags.Read(parsed, terminal, named);
        if (isClosed && options.Lexicon is not null)
        {
            throw new UsageException("Give --closed-vocabulary or --lexicon, not both.");
        }

        if (typedPath is null && parsed.GetValue(flags.Spaces) is null)
        {
            options = options with { IgnoreSpaces = true };
        }

        return Evaluator.Run(Read(goldPath), typedPath is null ? null : Read(typedPath), options, isClosed, parsed.GetValue(normalize), parsed.GetValue(threads));
    }
}
