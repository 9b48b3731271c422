using BenchmarkDotNet.Attributes;
using Lucene.Net.Analysis;
using UrduSegmenter.Lucene;
using UrduSegmenter.Transliteration;

namespace UrduSegmenter.Benchmarks;

/// <summary>The first call in a new process: loading assemblies and models, compiling, and one line of text.</summary>
public class FirstUse
{
    private readonly string _urdu = Corpus.Sample(nameof(Script.Urdu)).First();
    private readonly string _roman = Corpus.Sample(nameof(Script.Roman)).First();
    private readonly string _persian = Corpus.Sample(nameof(Script.Persian)).First();
    private readonly string _hindi = Corpus.Sample(nameof(Script.Hindi)).First();

    [Benchmark]
    public int Segment() => Segmenter.Default.Words(_urdu).Length;

    [Benchmark]
    public int Analyze()
    {
        using var analyzer = new UrduAnalyzer(Analyzers.Rules);
        using TokenStream stream = analyzer.GetTokenStream("body", _urdu);
        int count = 0;
        stream.Reset();
        while (stream.IncrementToken())
        {
            count++;
        }

        stream.End();
        return count;
    }

    [Benchmark]
    public string RomanToUrdu() => Transliterator.Create(Script.Roman, Script.Urdu).Transliterate(_roman);

    [Benchmark]
    public string PersianToDabire() => Transliterator.Create(Script.Persian, Script.Dabire).Transliterate(_persian);

    [Benchmark]
    public string HindiToUrdu() => Transliterator.Create(Script.Hindi, Script.Urdu).Transliterate(_hindi);
}
