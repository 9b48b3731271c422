using System.Numerics;
using System.Runtime.CompilerServices;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>
/// What the typed spacing says in one line. A line with far fewer spaces than its length predicts was typed, or
/// extracted, without them, and there a missing space says little.
/// </summary>
/// <param name="ReadsSpaces">False where typed spacing is dropped first.</param>
/// <param name="AfterNonJoiner">The cost of a cut with no space after a letter that does not join.</param>
/// <param name="AfterJoiner">The same after a letter that joins.</param>
internal readonly record struct TypingStyle(bool ReadsSpaces, short AfterNonJoiner, short AfterJoiner)
{
    /// <summary>The cost of a space inside a word, where the typist cannot see it.</summary>
    public const int StraySpaceCost = 7 * Cost.Nat;

    private const int VisibleStraySpaceCost = 12 * Cost.Nat;
    private const int StrayZwnjCost = 64 * Cost.Nat;
    private const int UsualAfterNonJoiner = 4 * Cost.Nat;
    private const int UsualAfterJoiner = 8 * Cost.Nat;
    private const int LongWord = 12;

    // The prior odds that a line lacks its invisible spaces, and that it lacks all.
    private const double GluedOdds = 0.02;
    private const double SpacelessOdds = 0.002;

    public static TypingStyle Ignored => default;

    /// <summary>The style of most lines: spaces are typed as a rule.</summary>
    public static TypingStyle Usual => new(true, UsualAfterNonJoiner, UsualAfterJoiner);

    /// <summary>Whether this line's author types spaces as a rule, after letters of either kind.</summary>
    public bool IsCareful => AfterNonJoiner > UsualAfterNonJoiner / 2 && AfterJoiner > UsualAfterJoiner / 2;

    public static TypingStyle Of(NormalizedText text)
    {
        int letters = text.Length - text.Codes.AsSpan(0, text.Length).Count(Letters.None), spaces = 0, afterJoiner = 0;
        for (int block = 1; block < text.Length; block += NormalizedText.BlockLength)
        {
            for (ulong spaced = text.SpacedBits(block, text.Length); spaced != 0; spaced &= spaced - 1)
            {
                byte before = text.Codes[block + BitOperations.TrailingZeroCount(spaced) - 1];
                spaces++;
                afterJoiner += Letters.Joins(before) ? 1 : 0;
            }
        }

        // Very long words are far rarer than a Poisson process predicts, so letters beyond that length weigh more.
        letters += 4 * Math.Max(0, letters - (LongWord * (spaces + 1)));
        return new(
            true,
            Discounted(UsualAfterNonJoiner, letters, spaces - afterJoiner, GluedOdds),
            Discounted(UsualAfterJoiner, letters, spaces / 2.0, SpacelessOdds));
    }

    /// <summary>Whether a space after this letter shows, so that its typist will have meant it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool ShowsSpace(byte letterBefore) => Letters.Joins(letterBefore) || letterBefore == Letters.BariYe;

    /// <summary>The cost of a part going on across this gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PassCost(byte letterBefore, Gap gap) =>
        (gap & Gap.Spacing) == 0 ? 0
        : (gap & Gap.Zwnj) != 0 ? StrayZwnjCost
        : ShowsSpace(letterBefore) ? VisibleStraySpaceCost
        : StraySpaceCost;

    /// <summary>The cost of a part ending at this gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CutCost(byte letterBefore, Gap gap) =>
        (gap & (Gap.Spacing | Gap.FinalMark)) != 0 ? 0 : Letters.Joins(letterBefore) ? AfterJoiner : AfterNonJoiner;

    /// <summary>Whether the lack of a space after this letter is worth reading.</summary>
    public bool TrustsAbsence(byte letterBefore) =>
        Letters.Joins(letterBefore) ? AfterJoiner > UsualAfterJoiner / 2 : AfterNonJoiner > UsualAfterNonJoiner / 2;

    // The cost of an omitted space, given how likely the line is to come from a careless typist, who types a tenth
    // of the spaces. Either typist's spaces are taken for a Poisson process.
    private static short Discounted(int usualCost, int letters, double spaces, double priorOdds)
    {
        const double SpacesPerLetter = 0.13, OmittedShare = 0.9, LogOfTen = 2.3, ClearlyCareful = -2;
        double evidence = (OmittedShare * SpacesPerLetter * letters) - (LogOfTen * spaces);
        if (evidence < ClearlyCareful)
        {
            return (short)usualCost;
        }

        double careless = 1 / (1 + (Math.Exp(-evidence) / priorOdds));
        return (short)Math.Max(0, Cost.Of(Cost.ToProbability(usualCost) + careless));
    }
}
