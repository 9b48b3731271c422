using BenchmarkDotNet.Attributes;

namespace UrduSegmenter.Benchmarks;

/// <summary>Each matcher over the news, a summary at a time. All but the last two use the span API.</summary>
public class Matchers
{
    private readonly string[] _news = Corpus.News;
    private readonly Segmenter _typed = Segmenter.Default;
    private readonly Segmenter _lemmas = new(new SegmenterOptions { Lemmas = true });
    private readonly Segmenter _lattice = IgnoringSpaces(Algorithm.Lattice);
    private readonly Segmenter _fmm = IgnoringSpaces(Algorithm.Fmm);
    private readonly Segmenter _fmmAlone = IgnoringSpaces(Algorithm.Fmm, MergePasses.All);
    private readonly Segmenter _dmm = IgnoringSpaces(Algorithm.Dmm);
    private readonly Segmenter _dmmBigram = IgnoringSpaces(Algorithm.DmmBigram);

    [Benchmark]
    public long Lattice() => Walk(_lattice);

    [Benchmark]
    public long DmmBigram() => Walk(_dmmBigram);

    [Benchmark]
    public long Dmm() => Walk(_dmm);

    [Benchmark]
    public long Fmm() => Walk(_fmm);

    [Benchmark]
    public long FmmWithoutPasses() => Walk(_fmmAlone);

    [Benchmark]
    public long LatticeTyped() => Walk(_typed);

    [Benchmark]
    public long Lemmas()
    {
        long length = 0;
        foreach (string line in _news)
        {
            foreach (TokenView token in _lemmas.EnumerateTokens(line))
            {
                length += token.End - token.Start + token.Lemma.Length;
            }
        }

        return length;
    }

    [Benchmark]
    public long Words() => _news.Sum(line => (long)_typed.Words(line).Length);

    [Benchmark]
    public long Tokenize() => _news.Sum(line => (long)_typed.Tokenize(line).Count);

    private static Segmenter IgnoringSpaces(Algorithm algorithm, MergePasses skip = MergePasses.None) =>
        new(new SegmenterOptions { Algorithm = algorithm, IgnoreSpaces = true, Skip = skip });

    private long Walk(Segmenter segmenter)
    {
        long length = 0;
        foreach (string line in _news)
        {
            foreach (TokenView token in segmenter.EnumerateTokens(line))
            {
                length += token.End - token.Start;
            }
        }

        return length;
    }
}
