using System.Buffers;
using System.Threading.Channels;
using Lucene.Net.Analysis;
using UrduSegmenter.Lucene;

namespace UrduSegmenter.Cli.Search;

/// <summary>
/// Has a second core analyze the Latin words of texts that will soon be indexed. Spelling a new one in Urdu is the
/// slowest step of indexing, and all analyzers share what they remember. The index is the same whatever gets done.
/// </summary>
internal sealed class BackgroundSpeller(UrduTermRules rules) : IDisposable
{
    // Older texts are dropped, or the indexer would catch up and both cores would spell the same words.
    private const int MostWaiting = ReadAhead.MostDocuments / 2;
    private const int LongestText = 1 << 14;

    private static readonly SearchValues<char> LatinLetters =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");

    private readonly Channel<string> _waiting = Channel.CreateBounded<string>(
        new BoundedChannelOptions(MostWaiting) { FullMode = BoundedChannelFullMode.DropOldest });

    // Nobody waits for it: the indexer meets any fault too, and reports it.
    private Task? _worker;

    public void Offer(string text)
    {
        int first = text.AsSpan().IndexOfAny(LatinLetters);
        if (first >= 0 && Environment.ProcessorCount > 1)
        {
            int length = text.AsSpan().LastIndexOfAny(LatinLetters) + 1 - first;
            _waiting.Writer.TryWrite(text.Substring(first, Math.Min(length, LongestText)));
            _worker ??= Task.Run(WorkAsync);
        }
    }

    public void Dispose()
    {
        _waiting.Writer.TryComplete();
        while (_waiting.Reader.TryRead(out _))
        {
            // What still waits has been indexed by now.
        }
    }

    private async Task WorkAsync()
    {
        using var analyzer = new UrduAnalyzer(rules);
        await foreach (string text in _waiting.Reader.ReadAllAsync().ConfigureAwait(false))
        {
            using TokenStream tokens = analyzer.GetTokenStream(IndexFields.Text, text);
            tokens.Reset();
            while (tokens.IncrementToken())
            {
                // Making the tokens is all that is wanted.
            }
        }
    }
}
