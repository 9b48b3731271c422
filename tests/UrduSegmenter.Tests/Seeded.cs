using CsCheck;

namespace UrduSegmenter.Tests;

/// <summary>Random text that is dense in what can go wrong, drawn from a fixed seed.</summary>
internal static class Seeded
{
    private const string Awkward =
        "\n\r\t\u2028\u200B\u200C\u200D\u200F\u0640\u0650\u0654\u06D2\u06D3\u06D4\uFDF2\uFE70\uFEFB\uFE0F\0.@:/1a";

    private static readonly string[] Words =
        [.. Directory.GetFiles(Support.PathOf("Cases")).Order(StringComparer.Ordinal)
        .SelectMany(Support.Rows).SelectMany(row => row).SelectMany(field => field.Split(' ', '|'))];

    private static readonly Gen<string> Piece = Gen.Frequency(
        (10, Gen.OneOfConst(Words)),
        (8, Gen.Const(" ")),
        (4, Gen.Char['\u0600', '\u06FF'].Select(c => c.ToString())),
        (4, Gen.Char[Awkward].Select(c => c.ToString())),
        (1, Gen.Char['\uFB50', '\uFEFF'].Select(c => c.ToString())),
        (1, Gen.Char[char.MinValue, char.MaxValue].Select(c => c.ToString())));

    public static Gen<string> Text { get; } = Piece.Array[0, 30].Select(string.Concat);

    /// <summary>One line of several windows.</summary>
    public static Gen<string> LongLine { get; } = Piece.Array[15_000, 20_000].Select(
        pieces => string.Concat(pieces).Replace('\n', ' ').Replace('\r', ' '));

    // CsCheck's Sample seeds only its first case.
    public static void Check<T>(Gen<T> generator, int times, Action<T> assert)
    {
        var random = new PCG(1, 20261220);
        for (int i = 0; i < times; i++)
        {
            assert(generator.Generate(random, null, out _));
        }
    }
}
