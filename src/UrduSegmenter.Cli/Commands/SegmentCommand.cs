using System.CommandLine;
using UrduSegmenter.Cli.Formats;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Cli.Records;
using UrduSegmenter.Cli.Records.Tables;
using UrduSegmenter.Cli.Segmenting;

namespace UrduSegmenter.Cli.Commands;

/// <summary><c>urduseg segment</c>: splits text into words.</summary>
internal sealed class SegmentCommand
{
    private const string FormatsHelp = $"""
        {RecordOptions.RewritingHelp}
        Writes, by --format:
          tokens  words and punctuation with a space between
          parts   the same, with a ZWNJ between a word's parts
          text    the input, with only the spacing between Urdu letters corrected
          jsonl   each line's tokens, with their kinds, parts and offsets
          conllu  CoNLL-U, a block for each sentence
        """;

    private readonly Command _command = new("segment", "Split Urdu text into words, a line for each line.");
    private readonly Option<string> _output = CommonOptions.Output();
    private readonly Option<int> _threads = CommonOptions.Threads();

    private readonly Option<string> _format =
        CommonOptions.Choice("--format", "What to write.", "tokens", "parts", "text", "jsonl", "conllu");

    private readonly Option<bool> _normalize =
        CommonOptions.Flag("--normalize", "Write standard letters and ASCII digits, without diacritics.");

    private readonly Option<bool> _sentences = CommonOptions.Flag("--sentences", "Write a line for each sentence.");

    private readonly Option<bool> _lemmas = CommonOptions.Flag(
        "--lemmas", "Write each word's dictionary form: in its place in tokens and parts, and beside it otherwise.");

    private readonly Option<int> _top = CommonOptions.Count(
        "--top",
        "Write each line's N best segmentations, separated by tabs; in jsonl, with their costs.",
        1,
        RankedSegmentation.MaxCount);

    private readonly Terminal _terminal;
    private readonly TextInputOptions _inputs;
    private readonly RecordOptions _records;
    private readonly SegmenterFlags _flags;

    private SegmentCommand(Terminal terminal)
    {
        _terminal = terminal;
        _inputs = new TextInputOptions(_command);
        _records = new RecordOptions(_command);
        foreach (var option in (Option[])[_output, _format, _normalize, _sentences, _lemmas, _top, _threads])
        {
            _command.Options.Add(option);
        }

        _flags = new SegmenterFlags(_command);
        _command.SetAction(Run);
        _command.AddHelp(
            FormatsHelp,
            "urduseg segment corpus.txt.gz --threads 4 -o corpus.tokens.gz",
            "urduseg segment news.txt --lemmas --format conllu",
            "urduseg segment news.csv --field body --format text -o corrected.csv",
            "urduseg segment page.html --format text -o corrected.html");
    }

    public static Command Create(Terminal terminal) => new SegmentCommand(terminal)._command;

    private static IEnumerable<InputFile> ReadTexts(IEnumerable<InputSource> sources, string[] fields)
    {
        foreach (var source in sources)
        {
            yield return source.ReadText(fields);
        }
    }

    private static void CheckCombination(FormatSettings settings, SegmenterOptions options, bool ranks)
    {
        if (settings is { Lemmas: true, Name: "text" })
        {
            throw new UsageException("--format text changes only spacing, so it has no place for --lemmas.");
        }

        if (ranks && (settings.Sentences || settings.Name == "conllu"))
        {
            throw new UsageException("--top writes a line for each line, unlike --sentences and --format conllu.");
        }

        if (ranks && options.Algorithm != Algorithm.Lattice)
        {
            throw new UsageException("--top needs --algorithm lattice, the only matcher that has costs.");
        }
    }

    private void Run(ParseResult parsed)
    {
        var path = parsed.GetValue(_output);
        var fields = _records.GetFields(parsed);
        var sources = _inputs.OpenSources(parsed, _terminal, _records);
        _inputs.CheckOutput(parsed, path);
        var encoding = CommonOptions.ParseEncoding(parsed.GetValue(_inputs.Encoding));
        var settings = new FormatSettings(
            parsed.GetRequiredValue(_format),
            parsed.GetValue(_normalize),
            parsed.GetValue(_sentences),
            parsed.GetValue(_lemmas));
        var options = _flags.Read(parsed, _terminal, encoding) with { Lemmas = settings.Lemmas };
        var ranks = parsed.GetResult(_top) is { Implicit: false };
        CheckCombination(settings, options, ranks);
        var segmenter = new Segmenter(options);
        using var file = OutputFile.Open(path, _terminal);
        var job = new SegmentJob(segmenter, settings, parsed.GetValue(_threads), file.Stream, _terminal);

        // Lists of tokens, and tokens by the sentence, have no place inside a page.
        var fitsInPlace = settings.Name is "text"
            || (settings.Name is "tokens" or "parts" && (!settings.Sentences || fields.Length > 0));
        if (ranks)
        {
            job.Rank(parsed.GetValue(_top), sources, fields, new TableOutput(path));
        }
        else if (fitsInPlace && (fields.Length > 0 || _inputs.HasMarkup(parsed, _records)))
        {
            job.Rewrite(sources, fields, new TableOutput(path));
        }
        else
        {
            job.SegmentLines(ReadTexts(sources, fields));
        }

        file.Commit();
    }
}
