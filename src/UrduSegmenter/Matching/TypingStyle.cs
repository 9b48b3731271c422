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
internal readonly record struct TypingStyle(bool ReadsSpaces, byte AfterNonJoiner, byte AfterJoiner)
{
    /// <summary>The cost of a space inside a word, where the typist cannot see it.</summary>
    public const int StraySpaceCost = 7 * Cost.Nat;

    public const int MaxCareLevel = 3;

    private const int VisibleStraySpaceCost = 12 * Cost.Nat;
    private const int StrayZwnjCost = 64 * Cost.Nat;
    private const int UsualAfterNonJoiner = 4 * Cost.Nat;
    private const int UsualAfterJoiner = 8 * Cost.Nat;
    private const int LongWord = 12;

    // Words average under four letters, and chunks without their invisible spaces over seven.
    private const int SpacedChunkLength = 6;

    // About every other space is invisible. A line with this many of the others, and hardly one of those, lacks them.
    private const int LeastVisibleSpaces = 10;
    private const int VisibleToInvisible = 8;

    // The prior odds that a line lacks its invisible spaces, and that it lacks all.
    private const double GluedOdds = 0.02;
    private const double SpacelessOdds = 0.002;

    /// <summary>How much care the text around a chunk shows, from 0 to <see cref="MaxCareLevel"/>.</summary>
    public byte CareLevel { get; init; }

    /// <summary>The number of typed spaces in the line.</summary>
    public int Spaces { get; init; }

    public static TypingStyle Ignored => default;

    /// <summary>The style of most lines: spaces are typed as a rule.</summary>
    public static TypingStyle Usual => new(true, UsualAfterNonJoiner, UsualAfterJoiner);

    /// <summary>The style of a line that has only the spaces that show.</summary>
    public static TypingStyle Glued => new(true, 0, UsualAfterJoiner);

    /// <summary>Whether this line's author types spaces as a rule, after letters of either kind.</summary>
    public bool IsCareful => AfterNonJoiner > UsualAfterNonJoiner / 2 && AfterJoiner > UsualAfterJoiner / 2;

    // What an omitted space costs besides at each level of care, unless people are known to omit it in that pair.
    private static ReadOnlySpan<byte> CareCosts => [0, Cost.Nat, 3 * Cost.Nat, 5 * Cost.Nat];

    /// <summary>A line's style.</summary>
    /// <param name="text">The line.</param>
    /// <param name="byLengthAlone">For training, which gains nothing from examples in the glued style.</param>
    public static TypingStyle Of(NormalizedText text, bool byLengthAlone = false)
    {
        int letters = text.Length - text.Codes.AsSpan(0, text.Length).Count(Letters.None);
        (int spaces, int afterJoiner, int invisible, int chunks) = SpaceCounts.Of(text);

        // Numbers and punctuation keep a line's chunks short, however it is typed. The kinds of its spaces still tell.
        if (afterJoiner >= LeastVisibleSpaces + (VisibleToInvisible * invisible) && !byLengthAlone)
        {
            return Glued with { Spaces = spaces };
        }

        // A line whose chunks are as short as words may lack invisible spaces by chance.
        if (letters <= SpacedChunkLength * chunks)
        {
            return Usual with { Spaces = spaces };
        }

        // Very long words are far rarer than a Poisson process predicts, so letters beyond that length weigh more.
        letters += 4 * Math.Max(0, letters - (LongWord * (spaces + 1)));
        var style = new TypingStyle(
            true,
            Discounted(UsualAfterNonJoiner, letters, spaces - afterJoiner, GluedOdds),
            Discounted(UsualAfterJoiner, letters, spaces / 2.0, SpacelessOdds));
        return (style.IsCareful ? Usual : style) with { Spaces = spaces };
    }

    /// <summary>Whether a space after this letter shows, so that its typist will have meant it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool ShowsSpace(byte letterBefore) => Letters.Joins(letterBefore) | letterBefore == Letters.BariYe;

    /// <summary>The cost of a part going on across this gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PassCost(byte letterBefore, Gap gap) =>
        (gap & Gap.Spacing) == 0 ? 0
        : (gap & Gap.Zwnj) != 0 ? StrayZwnjCost
        : ShowsSpace(letterBefore) ? VisibleStraySpaceCost
        : StraySpaceCost;

    /// <summary>The cost of a part ending at this gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CutCost(byte letterBefore, Gap gap)
    {
        if ((gap & (Gap.Spacing | Gap.FinalMark)) != 0)
        {
            return 0;
        }

        // Care tells only of the omissions that a typist cannot see. A letter after one that only ends words is a slip
        // however it is read.
        return Letters.Joins(letterBefore) ? AfterJoiner
            : letterBefore is Letters.BariYe or Letters.Hamza ? AfterNonJoiner
            : AfterNonJoiner + CareCosts[CareLevel];
    }

    /// <summary>Whether the lack of a space after this letter is worth reading.</summary>
    public bool TrustsAbsence(byte letterBefore) =>
        Letters.Joins(letterBefore) ? AfterJoiner > UsualAfterJoiner / 2 : AfterNonJoiner > UsualAfterNonJoiner / 2;

    // The cost of an omitted space, given how likely the line is to come from a careless typist, who types a tenth
    // of the spaces. Either typist's spaces are taken for a Poisson process.
    private static byte Discounted(int usualCost, int letters, double spaces, double priorOdds)
    {
        const double SpacesPerLetter = 0.13, OmittedShare = 0.9, LogOfTen = 2.3, ClearlyCareful = -2;
        double evidence = (OmittedShare * SpacesPerLetter * letters) - (LogOfTen * spaces);
        if (evidence < ClearlyCareful)
        {
            return (byte)usualCost;
        }

        double careless = 1 / (1 + (Math.Exp(-evidence) / priorOdds));
        return (byte)Math.Max(0, Cost.Of(Cost.ToProbability(usualCost) + careless));
    }
}
