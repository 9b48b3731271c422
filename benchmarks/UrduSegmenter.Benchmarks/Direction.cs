using UrduSegmenter.Transliteration;

namespace UrduSegmenter.Benchmarks;

/// <summary>A direction of transliteration, as a benchmark's parameter.</summary>
public sealed record Direction(Script From, Script To)
{
    public static IEnumerable<Direction> All =>
        from source in Enum.GetValues<Script>()
        from target in Enum.GetValues<Script>()
        where Transliterator.GetMethods(source, target).Count > 0
        select new Direction(source, target);

    public override string ToString() => $"{From} to {To}";
}
