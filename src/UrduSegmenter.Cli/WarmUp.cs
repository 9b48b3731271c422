using Lucene.Net.Analysis;
using UrduSegmenter.Cli.Search;
using UrduSegmenter.Lucene;

namespace UrduSegmenter.Cli;

/// <summary>
/// Loads a command's models on a second core, while the first parses the command line and opens the files.
/// </summary>
internal static class WarmUp
{
    // Glued words, so that the lattice and the classifier are loaded too.
    private const string Sample = "شہرکےلوگ کام کررہے ہیں۔";

    public static void Start(string[] args)
    {
        Action? load = args switch
        {
            ["segment", ..] => () => _ = Segmenter.Default.Words(Sample),
            ["index" or "search", ..] => Analyze,
            _ => null,
        };
        if (load is not null && Environment.ProcessorCount > 1)
        {
            new Thread(() => Try(load)) { IsBackground = true }.UnsafeStart();
        }
    }

    private static void Analyze()
    {
        using var analyzer = new UrduAnalyzer(TermRulesOption.Newest);
        using TokenStream tokens = analyzer.GetTokenStream(IndexFields.Text, Sample);
        tokens.Reset();
        tokens.IncrementToken();
    }

    private static void Try(Action load)
    {
        try
        {
            load();
        }
        catch (Exception)
        {
            // The command meets the same fault, and reports it properly.
        }
    }
}
