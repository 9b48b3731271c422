using BenchmarkDotNet.Attributes;
using UrduSegmenter.Transliteration;

namespace UrduSegmenter.Benchmarks;

/// <summary>
/// Each direction's default method. A transliterator remembers recent words, so a repeated text would measure only its
/// cache: every call makes a new one, which has the models loaded and remembers nothing.
/// </summary>
public class Transliterators
{
    internal const int StretchLength = 5_000;

    private string[] _lines = [];

    public static IEnumerable<Direction> Directions => Direction.All;

    [ParamsSource(nameof(Directions))]
    public Direction Direction { get; set; } = null!;

    [GlobalSetup]
    public void Prepare()
    {
        _lines = Corpus.TakeCharacters(Corpus.Lines(Direction.From), StretchLength);

        // Loads the models.
        NewText();
    }

    [Benchmark]
    public long NewText()
    {
        Transliterator fresh = Transliteration.Directions.CreateUnshared(Direction.From, Direction.To);
        return _lines.Sum(line => (long)fresh.Transliterate(line).Length);
    }
}
