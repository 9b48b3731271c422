using System.Text;
using BenchmarkDotNet.Attributes;
using UrduSegmenter.Benchmarks.Peers;

namespace UrduSegmenter.Benchmarks;

/// <summary>
/// MeCab over the same news, through its C library. Loading its dictionary, removing the spaces and encoding the text
/// happen before the clock starts, and it formats no output.
/// </summary>
public class MeCab : IDisposable
{
    private readonly byte[][] _news =
        [.. Corpus.News.Select(line => Encoding.UTF8.GetBytes(Corpus.WithoutSpaces(line)))];
    private readonly MeCabTagger _tagger = new(MeCabDictionary.Folder
        ?? throw new InvalidOperationException("Run benchmarks/run.sh, which builds MeCab's dictionary."));

    [Benchmark]
    public long Unigram()
    {
        long words = 0;
        foreach (byte[] line in _news)
        {
            words += _tagger.CountWords(line);
        }

        return words;
    }

    public void Dispose()
    {
        _tagger.Dispose();
        GC.SuppressFinalize(this);
    }
}
