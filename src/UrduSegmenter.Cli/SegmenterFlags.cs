using System.CommandLine;
using System.IO.Compression;
using System.Text;
using UrduSegmenter.Cli.IO;

namespace UrduSegmenter.Cli;

/// <summary>The options that configure a segmenter.</summary>
internal sealed class SegmenterFlags
{
    private const string PassNames = "compounds, prefixes, suffixes, reduplication, names, abbreviations";

    private readonly Option<string> _algorithm =
        CommonOptions.Choice("--algorithm", "The matcher.", "lattice", "fmm", "dmm", "dmm-bigram");

    private readonly Option<string> _skip =
        CommonOptions.Value("--skip", "LIST", $"Merge passes to switch off, with commas between: {PassNames}; or all.");

    private readonly Option<string> _model =
        CommonOptions.Value("--model", "FILE", "A model from 'urduseg train'. Default: the shipped one.");

    private readonly Option<string> _lexicon =
        CommonOptions.Value("--lexicon", "FILE", "A word list to match against in place of the model's.");

    private readonly Option<string> _userDictionary =
        CommonOptions.Value("--user-dict", "FILE", "Words to keep whole, and compounds with their parts.");

    /// <summary>Adds the options to a command.</summary>
    public SegmenterFlags(Command command)
    {
        foreach (var option in (Option[])[_algorithm, Spaces, _skip, _model, _lexicon, _userDictionary])
        {
            command.Options.Add(option);
        }
    }

    public Option<string> Spaces { get; } = CommonOptions.Choice(
        "--spaces",
        "Read typed spaces and ZWNJs as evidence, or drop them first, as all matchers but lattice always do.",
        "use",
        "ignore");

    /// <summary>Loads a model's file. "default" names the shipped model, which has no file of its own.</summary>
    public static SegmenterModel LoadModel(string path)
    {
        if (path == "default" && !File.Exists(path))
        {
            return SegmenterModel.Default;
        }

        using var file = InputFile.OpenBytes(path);
        using Stream stream = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase)
            ? new GZipStream(file, CompressionMode.Decompress)
            : file;
        try
        {
            return SegmenterModel.Load(stream, path);
        }
        catch (InvalidDataException)
        {
            throw new InputFormatException(path, 0, TextDecoder.DamagedGzip);
        }
    }

    /// <summary>
    /// Reads the options and loads their files. The encoding is for a list that does not show its own.
    /// </summary>
    public SegmenterOptions Read(ParseResult parsed, Terminal terminal, Encoding? encoding = null) => new()
    {
        Algorithm = parsed.GetValue(_algorithm) switch
        {
            "fmm" => Algorithm.Fmm,
            "dmm" => Algorithm.Dmm,
            "dmm-bigram" => Algorithm.DmmBigram,
            _ => Algorithm.Lattice,
        },
        IgnoreSpaces = parsed.GetValue(Spaces) == "ignore",
        Skip = parsed.GetValue(_skip) is { } passes ? ParsePasses(passes) : MergePasses.None,
        Model = parsed.GetValue(_model) is { } modelPath ? LoadModel(modelPath) : null,
        Lexicon = parsed.GetValue(_lexicon) is { } lexiconPath
            ? ReadList(lexiconPath, terminal, encoding, Lexicon.Parse)
            : null,
        UserDictionary = parsed.GetValue(_userDictionary) is { } path
            ? ReadList(path, terminal, encoding, UserDictionary.Parse)
            : null,
    };

    // --encoding describes the input text, and a list often has another. So the list's encoding is recognized first.
    private static T ReadList<T>(string path, Terminal terminal, Encoding? encoding, Func<TextReader, string, T> parse)
    {
        try
        {
            using var input = InputFile.Open(path, terminal);
            return parse(input, input.Name);
        }
        catch (InputFormatException) when (encoding is not null && File.Exists(path))
        {
            using var input = InputFile.Open(path, terminal, encoding);
            return parse(input, input.Name);
        }
    }

    private static MergePasses ParsePasses(string list)
    {
        var passes = MergePasses.None;
        foreach (var name in list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            passes |= name switch
            {
                "compounds" => MergePasses.Compounds,
                "prefixes" => MergePasses.Prefixes,
                "suffixes" => MergePasses.Suffixes,
                "reduplication" => MergePasses.Reduplication,
                "names" => MergePasses.Names,
                "abbreviations" => MergePasses.Abbreviations,
                "all" => MergePasses.All,
                _ => throw new UsageException($"--skip takes {PassNames} or all, not '{name}'."),
            };
        }

        return passes;
    }
}
