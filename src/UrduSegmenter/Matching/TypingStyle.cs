using System.Runtime.CompilerServices;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>
/// What a missing space says in one line. A line with far fewer spaces than its length predicts was typed, or
/// extracted, without them, and there a missing space says little.
/// </summary>
/// <param name="ReadsSpaces">False where typed spacing is dropped first.</param>
/// <param name="AfterNonJoiner">The cost of a cut with no space after a letter that does not join.</param>
/// <param name="AfterJoiner">The same after a letter that joins.</param>
internal readonly record struct TypingStyle(bool ReadsSpaces, int AfterNonJoiner, int AfterJoiner)
{
    private static int UsualAfterNonJoiner => Knobs.K[0];
    private static int UsualAfterJoiner => Knobs.K[1];

    public static TypingStyle Ignored => default;

    /// <summary>Whether this line's author types spaces at all, after letters of either kind.</summary>
    public bool IsCareful => AfterNonJoiner > UsualAfterNonJoiner / 2 && AfterJoiner > UsualAfterJoiner / 2;

    public static TypingStyle Of(NormalizedText text)
    {
        int letters = 0, spaces = 0, afterJoiner = 0;
        ReadOnlySpan<byte> codes = text.Codes.AsSpan(0, text.Length);
        ReadOnlySpan<Gap> gaps = text.Gaps.AsSpan(0, text.Length);
        for (int i = 1; i < codes.Length; i++)
        {
            int inRun = codes[i - 1] != Letters.None & codes[i] != Letters.None ? 1 : 0;
            int space = (gaps[i] & Gap.Spacing) != 0 ? inRun : 0;
            letters += inRun;
            spaces += space;
            afterJoiner += Letters.Joins(codes[i - 1]) ? space : 0;
        }

        return new(true, Discounted(UsualAfterNonJoiner, letters, spaces - afterJoiner, 0.02), Discounted(UsualAfterJoiner, letters, spaces / 2.0, Knobs.K[2] / 10000.0));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int OmissionCost(byte letterBefore) => Letters.Joins(letterBefore) ? AfterJoiner : AfterNonJoiner;

    /// <summary>Whether the lack of a space after this letter is worth reading.</summary>
    public bool TrustsAbsence(byte letterBefore) =>
        Letters.Joins(letterBefore) ? AfterJoiner > UsualAfterJoiner / 2 : AfterNonJoiner > UsualAfterNonJoiner / 2;

    // Weighs a careful typist against one who types a tenth of the spaces, each as a Poisson process.
    private static int Discounted(int usualCost, int letters, double spaces, double priorOdds)
    {
        const double SpacesPerLetter = 0.13;
        double evidence = (0.9 * SpacesPerLetter * letters) - (2.3 * spaces);
        if (evidence < -4)
        {
            return usualCost;
        }

        double careless = 1 / (1 + (Math.Exp(-evidence) / priorOdds));
        return Math.Max(0, Cost.Of(Cost.ToProbability(usualCost) + careless));
    }
}
