namespace UrduSegmenter.Lucene.Suggest;

/// <summary>
/// How unlikely each typing slip is, in nats. The figures are set by reasoning, not trained: a slip is the likelier
/// the fewer ways there are to make it.
/// </summary>
internal static class TypoCosts
{
    /// <summary>A letter for another with the same sound, which only memory tells apart.</summary>
    public const float SameSound = 2.5f;

    /// <summary>A letter for one with a close sound or shape, often on the same key.</summary>
    public const float Similar = 5;

    /// <summary>A letter was left out.</summary>
    public const float Omission = 6;

    /// <summary>Two neighbouring letters changed places. <see cref="WordFinder"/> needs it to be no cheaper.</summary>
    public const float Transposition = Omission;

    /// <summary>A wrong or an extra letter, which could have been any of about 40.</summary>
    public const float StrayLetter = 9;

    private const char ArabicBlock = '\u0600';
    private const int BlockSize = 256;

    private static readonly string[] SameSounds =
    [
        "\u0633\u0635\u062B", // seen, sad, se
        "\u0632\u0630\u0636\u0638", // ze, zal, zad, zoe
        "\u062A\u0637", // te, toe
        "\u06C1\u062D", // gol he, bari he
    ];

    private static readonly string[] SimilarLetters =
    [
        "\u0627\u0622\u0639", // alef, alef madda, ain
        "\u0627\u06C1", // alef and gol he, which both write a final a
        "\u06C1\u06BE\u06C3", // gol he, do-chashmi he, te marbuta
        "\u06CC\u06D2\u0626", // choti ye, bari ye, ye with hamza
        "\u0648\u0624", // waw, waw with hamza
        "\u0646\u06BA", // noon, noon ghunna
        "\u06A9\u0642", // kaf, qaf
        "\u06A9\u06AF", // kaf, gaf
        "\u06AF\u063A", // gaf, ghain
        "\u062A\u0679", // te, retroflex te
        "\u062F\u0688", // dal, retroflex dal
        "\u0631\u0691", // re, retroflex re
        "\u0632\u0698", // ze, zhe
    ];

    private static readonly float[]?[] Substitutions = ListSubstitutions();

    /// <summary>The cost of typing one letter where another was meant.</summary>
    public static float OfSubstitution(char typed, char meant) =>
        typed == meant ? 0
        : IsArabic(typed) && IsArabic(meant) && Substitutions[typed - ArabicBlock] is { } row ? row[meant - ArabicBlock]
        : StrayLetter;

    private static bool IsArabic(char letter) => (uint)(letter - ArabicBlock) < BlockSize;

    private static float[]?[] ListSubstitutions()
    {
        var rows = new float[]?[BlockSize];
        foreach ((string[] groups, float cost) in new[] { (SimilarLetters, Similar), (SameSounds, SameSound) })
        {
            foreach (string group in groups)
            {
                foreach (char typed in group)
                {
                    float[] row = rows[typed - ArabicBlock] ??= [.. Enumerable.Repeat(StrayLetter, BlockSize)];
                    foreach (char meant in group)
                    {
                        row[meant - ArabicBlock] = cost;
                    }
                }
            }
        }

        return rows;
    }
}
