using BenchmarkDotNet.Attributes;
using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Fa;
using Lucene.Net.Analysis.Standard;
using Lucene.Net.Analysis.TokenAttributes;
using Lucene.Net.Util;
using UrduSegmenter.Lucene;

namespace UrduSegmenter.Benchmarks;

/// <summary>
/// Our tokenizer and analyzer beside Lucene's own, with their defaults, a summary at a time as an indexer calls them.
/// </summary>
public class Analyzers : IDisposable
{
    internal const LuceneVersion Version = LuceneVersion.LUCENE_48;
    internal const UrduTermRules Rules = UrduTermRules.V2;

    private readonly string[] _news = Corpus.News;
    private readonly Analyzer _tokenizer =
        Analyzer.NewAnonymous((_, reader) => new TokenStreamComponents(new UrduTokenizer(reader, null, Rules)));
    private readonly Analyzer _urdu = new UrduAnalyzer(Rules);
    private readonly Analyzer _persian = new PersianAnalyzer(Version);
    private readonly Analyzer _standard = new StandardAnalyzer(Version);

    [Benchmark]
    public long Tokenizer() => Drain(_tokenizer);

    [Benchmark]
    public long Urdu() => Drain(_urdu);

    [Benchmark]
    public long Persian() => Drain(_persian);

    [Benchmark]
    public long Standard() => Drain(_standard);

    public void Dispose()
    {
        _tokenizer.Dispose();
        _urdu.Dispose();
        _persian.Dispose();
        _standard.Dispose();
        GC.SuppressFinalize(this);
    }

    private long Drain(Analyzer analyzer)
    {
        long length = 0;
        foreach (string line in _news)
        {
            using TokenStream stream = analyzer.GetTokenStream("body", line);
            ICharTermAttribute term = stream.GetAttribute<ICharTermAttribute>();
            stream.Reset();
            while (stream.IncrementToken())
            {
                length += term.Length;
            }

            stream.End();
        }

        return length;
    }
}
