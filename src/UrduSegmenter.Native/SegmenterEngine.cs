using System.Collections.Concurrent;
using UrduSegmenter.Cli.Formats;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Native;

/// <summary>A segmenter behind a handle.</summary>
internal sealed class SegmenterEngine : IEngine
{
    public static readonly string[] OptionNames =
        ["algorithm", "spaces", "skip", "offsets", .. OptionList.ForFiles("model", "lexicon", "user-dictionary")];

    private readonly OffsetUnit _offsetUnit;

    // Each serves one call at a time.
    private readonly ConcurrentQueue<SearchTerms> _idleSearchTerms = new();

    // Only tokens need lemmas, which take time to load and to find.
    private Segmenter? _withLemmas;

    public SegmenterEngine(OptionList options)
    {
        _offsetUnit = options.GetChoice("offsets", ("bytes", OffsetUnit.Bytes), ("code-points", OffsetUnit.CodePoints));
        Segmenter = new Segmenter(new SegmenterOptions
        {
            Algorithm = options.GetChoice(
                "algorithm",
                ("lattice", Algorithm.Lattice),
                ("fmm", Algorithm.Fmm),
                ("dmm", Algorithm.Dmm),
                ("dmm-bigram", Algorithm.DmmBigram)),
            IgnoreSpaces = options.GetChoice("spaces", ("use", false), ("ignore", true)),
            Skip = ParsePasses(options.GetText("skip") ?? ""),
            Model = options.GetBytes("model") is { } model
                ? SegmenterModel.Load(new MemoryStream(model), options.GetFileName("model"))
                : null,
            Lexicon = options.ParseFile("lexicon", Lexicon.Parse),
            UserDictionary = options.ParseFile("user-dictionary", UserDictionary.Parse),
        });
    }

    public Segmenter Segmenter { get; }

    public void Run(Operation operation, ReadOnlySpan<char> text, Workspace workspace, ref ResultBuffer result)
    {
        switch (operation)
        {
            case Operation.Words:
                WriteWords(text, workspace.Words, ref result);
                break;
            case Operation.NormalizedWords:
                WriteWords(text, workspace.NormalizedWords, ref result);
                break;
            case Operation.Tokens:
                _withLemmas ??= new Segmenter(Segmenter.Options with { Lemmas = true });
                workspace.Tokens.Write(_withLemmas, text, _offsetUnit, ref result);
                break;
            case Operation.Sentences:
                result.Append(string.Join('\n', Segmenter.Sentences(text.ToString())));
                break;
            case Operation.Normalize:
                result.Append(UrduNormalizer.Normalize(text.ToString()));
                break;
            case Operation.Correct:
                WriteCorrected(text, workspace.Corrected, ref result);
                break;
            case Operation.CorrectNormalized:
                WriteCorrected(text, workspace.CorrectedNormalized, ref result);
                break;
            case Operation.Terms:
                result.Append(string.Join(' ', FindTerms(text).Select(term => term.Text)));
                break;
            case Operation.StackedTerms:
                result.Append(StackedText.Of(FindTerms(text)));
                break;
            default:
                throw new ArgumentException($"A segmenter has no operation {(int)operation}.");
        }
    }

    private static MergePasses ParsePasses(string list) => list
        .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        .Aggregate(MergePasses.None, (passes, name) => passes | OptionList.Choose(
            "skip",
            name,
            ("compounds", MergePasses.Compounds),
            ("prefixes", MergePasses.Prefixes),
            ("suffixes", MergePasses.Suffixes),
            ("reduplication", MergePasses.Reduplication),
            ("names", MergePasses.Names),
            ("abbreviations", MergePasses.Abbreviations),
            ("all", MergePasses.All)));

    // A format ends each line with a line feed, which the caller's text did not have.
    private static void Finish(LineFormat format, ReadOnlySpan<char> lastGap, ref ResultBuffer result)
    {
        format.EndLine(lastGap);
        result.Append(format.Output.Written[..^1]);
        format.Output.Length = 0;
    }

    private List<SearchTerm> FindTerms(ReadOnlySpan<char> text)
    {
        SearchTerms finder = _idleSearchTerms.TryDequeue(out SearchTerms? idle) ? idle : new(Segmenter);
        List<SearchTerm> terms = finder.Of(text.ToString());
        _idleSearchTerms.Enqueue(finder);
        return terms;
    }

    private void WriteWords(ReadOnlySpan<char> text, TokensFormat format, ref ResultBuffer result)
    {
        foreach (TokenView token in Segmenter.EnumerateTokens(text))
        {
            format.Write(token, gap: []);
        }

        Finish(format, lastGap: [], ref result);
    }

    private void WriteCorrected(ReadOnlySpan<char> text, TextFormat format, ref ResultBuffer result)
    {
        int end = 0;
        foreach (TokenView token in Segmenter.EnumerateTokens(text))
        {
            format.Write(token, text[end..(int)token.Start]);
            end = (int)token.End;
        }

        Finish(format, text[end..], ref result);
    }
}
