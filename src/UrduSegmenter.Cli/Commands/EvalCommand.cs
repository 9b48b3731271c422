using System.CommandLine;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Cli.Unicode;
using UrduSegmenter.Evaluation;

namespace UrduSegmenter.Cli.Commands;

internal sealed class EvalCommand : Command
{
    private readonly Argument<string> _gold = new("GOLD")
    {
        Description = "The right segmentation.",
    };

    private readonly Option<string> _typed = new("--input")
    {
        Description = "Segment this, the same sentences as typed. Default: the gold text, spaces ignored.",
        HelpName = "TYPED",
    };

    private readonly Option<string> _predicted = new("--predicted")
    {
        Description = "Score another tool's output instead of segmenting.",
        HelpName = "FILE",
    };

    private readonly Option<string> _against = new("--against")
    {
        Description = "A second system's output. Reports the difference, with a confidence interval and a p-value.",
        HelpName = "FILE",
    };

    private readonly Option<bool> _closedVocabulary = new("--closed-vocabulary")
    {
        Description = "Build the word list from the gold file, so that no word is unknown.",
    };

    private readonly Option<string> _html = new("--html")
    {
        Description = "Also write the report as a self-contained page, with gold beside predicted.",
        HelpName = "FILE",
    };

    private readonly Option<bool> _normalize = new("--normalize")
    {
        Description = "Let the files differ in diacritics and letter variants.",
    };

    private readonly Option<bool> _json = new("--json") { Description = "Write the report as JSON." };
    private readonly Option<string> _output = CommonOptions.Output();
    private readonly Option<string> _encoding = CommonOptions.Encoding();
    private readonly Option<int> _threads = CommonOptions.Threads();
    private readonly SegmenterFlags _flags;
    private readonly Terminal _terminal;

    private EvalCommand(Terminal terminal)
        : base("eval", "Score a segmentation against gold, and list the commonest errors.")
    {
        _terminal = terminal;
        Arguments.Add(_gold);

        // --format and --sentences cannot change a score. They are taken so that one set of options serves segment too.
        Option[] options =
        [
            _typed, _predicted, _against, _closedVocabulary, _json, _html, _output, _encoding, _normalize, _threads,
            new Option<string>("--format") { Hidden = true }, new Option<bool>("--sentences") { Hidden = true },
        ];
        Array.ForEach(options, Options.Add);
        _flags = new SegmenterFlags(this);
        _flags.Spaces.DefaultValueFactory = null;
        _flags.Spaces.Description += " Default: use with --input, otherwise ignore.";
        this.AddHelp(
            formats: """
                Reads a sentence on each line, with spaces between words and a ZWNJ or | between the parts of a word;
                a token on each line, with a blank line after each sentence; or CoNLL-U. The content tells which.
                Writes text, JSON or HTML.
                """.ReplaceLineEndings(" "),
            "urduseg eval gold.txt",
            "urduseg eval gold.txt --input typed.txt --html report.html",
            "urduseg eval gold.conllu --predicted new.txt --against old.txt");
        SetAction(Run);
    }

    public static Command Create(Terminal terminal) => new EvalCommand(terminal);

    private void Run(ParseResult parsed)
    {
        var report = Evaluate(parsed);
        if (parsed.GetValue(_html) is { } pagePath)
        {
            using var page = OutputFile.Open(pagePath, _terminal);
            Web.HtmlReport.Write(report, page.Writer);
            page.Commit();
        }

        using var file = OutputFile.Open(parsed.GetValue(_output), _terminal);
        file.Writer.Write(parsed.GetValue(_json) ? report.ToJson() + '\n' : report.ToString());
        file.Commit();
    }

    private EvaluationReport Evaluate(ParseResult parsed)
    {
        var goldPath = CommonOptions.CheckPaths([parsed.GetRequiredValue(_gold)])[0];
        var (typedPath, isClosed) = (parsed.GetValue(_typed), parsed.GetValue(_closedVocabulary));
        var named = CommonOptions.ParseEncoding(parsed.GetValue(_encoding));
        SegmentedFile Read(string path) =>
            GoldReader.ReadAll(InputFile.ReadLines(path, _terminal, named), InputFile.NameOf(path));

        EvaluationOptions Scoring() => new()
        {
            Against = parsed.GetValue(_against) is { } path ? Read(path) : null,
            Normalize = parsed.GetValue(_normalize),
            ClosedVocabulary = isClosed,
            Threads = parsed.GetValue(_threads),
            ShowsGoldSpaces = parsed.GetValue(_flags.Spaces) is not null,

            // CoNLL-U is in NFC, which also reorders marks and composes Latin letters.
            Compose = part => Nfc.Normalize(part).ToString(),
        };

        if (parsed.GetValue(_predicted) is { } predictedPath)
        {
            return typedPath is null && !isClosed
                ? Evaluator.Score(Read(goldPath), Read(predictedPath), Scoring())
                : throw new UsageException(
                    "--predicted scores a finished segmentation, so it cannot go with "
                    + $"{(isClosed ? _closedVocabulary.Name : _typed.Name)}.");
        }

        var options = _flags.Read(parsed, _terminal, named);
        if (isClosed && options.Lexicon is not null)
        {
            throw new UsageException("Give --closed-vocabulary or --lexicon, not both.");
        }

        return Evaluator.Run(Read(goldPath), options, typedPath is null ? null : Read(typedPath), Scoring());
    }
}
