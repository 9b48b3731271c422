using BenchmarkDotNet.Attributes;
using UrduSegmenter.Transliteration;

namespace UrduSegmenter.Benchmarks;

/// <summary>
/// Each direction's default method. A transliterator remembers recent words, so a repeated text would measure only its
/// cache: every call reads a stretch that it has not seen.
/// </summary>
public class Transliterators
{
    internal const int StretchLength = 5_000;
    internal const int WarmUps = 2;
    internal const int Iterations = 7;

    private readonly Queue<string[]> _stretches = new();
    private Transliterator _transliterator = null!;

    public static IEnumerable<Direction> Directions => Direction.All;

    [ParamsSource(nameof(Directions))]
    public Direction Direction { get; set; } = null!;

    [GlobalSetup]
    public void Prepare()
    {
        _transliterator = Transliterator.Create(Direction.From, Direction.To);

        // One more for the run that counts allocations.
        const int stretchCount = WarmUps + Iterations + 1;
        IEnumerable<string> lines =
            Corpus.TakeCharacters(Corpus.Lines(Direction.From), 2 * stretchCount * StretchLength);
        while (_stretches.Count < stretchCount)
        {
            string[] stretch = Corpus.TakeCharacters(lines, StretchLength);
            _stretches.Enqueue(stretch);
            lines = lines.Skip(stretch.Length);
        }
    }

    [Benchmark]
    public long NewText() => _stretches.Dequeue().Sum(line => (long)_transliterator.Transliterate(line).Length);
}
