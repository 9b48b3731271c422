using System.Runtime.CompilerServices;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>
/// Decides, with learned weights, whether each gap between matched parts is a word gap, a part gap or none.
/// </summary>
internal static class GapClassifier
{
    // A word or a pair is rare from this cost on: two uses in a million words.
    private const int RareCost = 13 * Cost.Nat;

    private const short SetPhraseThreshold = GapWeight.Scale;

    // A gap that the cheap features put this far on the word side needs no more of them.
    private const int ScreenMargin = 3 * GapWeight.Scale / 2;

    /// <summary>Whether there is a gap to classify before this part: Urdu on both sides, on one line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBetweenLetters(NormalizedText text, ReadOnlySpan<MatchedPart> parts, int index) =>
        index > 0 && index < parts.Length
        && parts[index].Kind == TokenKind.Urdu && parts[index - 1].Kind == TokenKind.Urdu
        && ((parts[index].Marks | parts[index - 1].Marks) & PartMarks.Verbatim) == 0
        && (text.Gaps[parts[index].Start] & Gap.LineBreak) == 0;

    /// <summary>Classifies the gaps of a line, and fuses the parts that the lattice should not have cut.</summary>
    public static void Apply(Vocabulary vocabulary, NormalizedText text, TypingStyle style, PartList list)
    {
        Span<MatchedPart> parts = list.Span;
        SegmenterModel model = vocabulary.Model;
        SpacedPairs? pairs = SpacedPairs.AppliesTo(text, style) ? model.SpacedPairs : null;
        Span<int> gaps = SelectGaps(model, text, style, list);
        gaps = pairs is null ? gaps : pairs.KeepPossibleJoins(text, parts, gaps);
        Expect(model, text, parts, gaps, pairs);

        bool anyFused = false;
        foreach (int i in gaps)
        {
            ref MatchedPart part = ref parts[i];
            if (part.Is(PartMarks.Classified) || !IsBetweenLetters(text, parts, i))
            {
                continue;
            }

            GapKind kind = IsEnding(model, parts[i - 1], part) && !ShowsBreak(text, style, part.Start)
                ? GapKind.None
                : Decide(model, text, style, parts, i);
            bool fuses = kind == GapKind.None && !vocabulary.IsClosed
                && ((part.Marks | parts[i - 1].Marks) & PartMarks.Pinned) == 0;
            part.Marks |= fuses ? PartMarks.Fused
                : kind == GapKind.Part ? PartMarks.Classified | PartMarks.PartGap
                : PartMarks.Classified;
            anyFused |= fuses;
        }

        if (anyFused)
        {
            Fuse(vocabulary, text, list);
        }
    }

    /// <summary>
    /// Whether the evidence joins a part to the one before it. Classifies the gap if that is still to do.
    /// </summary>
    public static bool IsPartGap(
        SegmenterModel model, NormalizedText text, TypingStyle style, Span<MatchedPart> parts, int index)
    {
        ref MatchedPart part = ref parts[index];
        if (!part.Is(PartMarks.Classified) && IsBetweenLetters(text, parts, index))
        {
            part.Marks |= PartMarks.Classified
                | (Decide(model, text, style, parts, index) == GapKind.Word ? 0 : PartMarks.PartGap);
        }

        return part.Is(PartMarks.PartGap);
    }

    // An ending that is also a word, such as the currency yen, is no ending of a common word: that would be listed.
    private static bool IsEnding(SegmenterModel model, in MatchedPart stem, in MatchedPart part) =>
        part.Has(Roles.Ending)
        && !(part.Has(Roles.Homograph) && stem.Word != WordInfo.Unknown && model.Words[stem.Word].Cost < RareCost);

    // Leaves out the typed spaces beside a part that never joins, which saves their bigram look-ups. A merge pass may
    // still ask about one.
    private static Span<int> SelectGaps(
        SegmenterModel model, NormalizedText text, TypingStyle style, PartList list)
    {
        Span<MatchedPart> parts = list.Span;
        int[] selected = list.Selection;
        Gap[] gaps = text.Gaps;
        int count = 0;
        for (int i = 1; i < parts.Length; i++)
        {
            // With no branch for the text to mispredict, this loop takes three fifths of the time.
            bool isPlain = style.ReadsSpaces & (gaps[parts[i].Start] & Gap.Space) != 0
                & GapFeatures.HasClosedSide(model, parts[i - 1], parts[i]) & !parts[i].Has(Roles.Ending);
            bool isUrdu = parts[i - 1].Kind == TokenKind.Urdu & parts[i].Kind == TokenKind.Urdu;
            selected[count] = i;
            count += Unsafe.BitCast<bool, byte>(isUrdu & !isPlain);
        }

        return selected.AsSpan(0, count);
    }

    // Gains 6% on typed text, and 3% without spaces.
    private static void Expect(SegmenterModel model, NormalizedText text, ReadOnlySpan<MatchedPart> parts,
        ReadOnlySpan<int> gaps, SpacedPairs? pairs)
    {
        foreach (int i in gaps)
        {
            ref readonly MatchedPart left = ref parts[i - 1], right = ref parts[i];
            if (pairs is not null && SpacedPairs.Covers(text.Gaps[right.Start], left, right))
            {
                pairs.Expect(text, left, right);
            }
            else
            {
                model.Bigrams.Prefetch(left.Word, right.Word);
                model.Screen.Expect(left, right);
            }
        }
    }

    private static GapKind Decide(
        SegmenterModel model, NormalizedText text, TypingStyle style, ReadOnlySpan<MatchedPart> parts, int index)
    {
        ref readonly MatchedPart left = ref parts[index - 1];
        ref readonly MatchedPart right = ref parts[index];
        Gap typed = text.Gaps[right.Start];
        GapKind kind = SpacedPairs.AppliesTo(text, style) && SpacedPairs.Covers(typed, left, right)
            ? model.SpacedPairs.Decide(text, left, right)
            : AskModel(model, text, style, parts, index);
        bool typedApart = style.ReadsSpaces && (typed & Gap.Space) != 0;
        return kind != GapKind.Word && typedApart && Homographs.StandsAlone(model, text, parts, index)
            ? GapKind.Word
            : kind;
    }

    /// <summary>What the counts and the learned weights say of the gap before a part.</summary>
    public static GapKind AskModel(
        SegmenterModel model, NormalizedText text, TypingStyle style, ReadOnlySpan<MatchedPart> parts, int index)
    {
        ref readonly MatchedPart left = ref parts[index - 1];
        ref readonly MatchedPart right = ref parts[index];
        Bigram bigram = model.Bigrams.Find(left.Word, right.Word);
        if (GapFeatures.IsPlain(model, text, style, left, right, bigram))
        {
            return GapKind.Word;
        }

        GapKind kind = Classify(model, text, style, parts, index, bigram);

        // Where many typists leave out a space that would show, they mean one word, unless this typist put it in.
        bool meantAsOne = bigram.OmissionLevel >= Bigram.OftenSolidLevel
            && (!style.ReadsSpaces || (style.IsCareful && (text.Gaps[right.Start] & Gap.Spacing) == 0))
            && Letters.Joins(text.Codes[left.End - 1]) && !GapFeatures.HasClosedSide(model, left, right);
        return kind == GapKind.Word && meantAsOne ? GapKind.Part : kind;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static GapKind Classify(SegmenterModel model, NormalizedText text, TypingStyle style,
        ReadOnlySpan<MatchedPart> parts, int index, Bigram bigram)
    {
        ref readonly MatchedPart left = ref parts[index - 1];
        ref readonly MatchedPart right = ref parts[index];

        // The threshold is for free words that people type apart, where conventions differ on what is one word.
        bool solid = bigram.OmissionLevel >= Bigram.OftenSolidLevel
            || (style.IsCareful && (text.Gaps[right.Start] & Gap.Space) == 0);
        bool affixed = left.Has(Roles.AnyPrefix) || right.Has(Roles.AnySuffix);
        int joinThreshold = solid || affixed ? 0
            : IsSetPhrase(model, left, bigram) ? Math.Min(model.Gaps.JoinThreshold, SetPhraseThreshold)
            : model.Gaps.JoinThreshold;
        (int none, int part) = model.Screen.Score(text, style, left, right, bigram);
        return Math.Max(none, part - joinThreshold) < -ScreenMargin
            ? GapKind.Word
            : Weigh(model, text, style, parts, index, bigram, joinThreshold);
    }

    // A pair that the gold joins. Conventions differ most on the commonest ones, so those are left out.
    private static bool IsSetPhrase(SegmenterModel model, in MatchedPart left, Bigram bigram) =>
        bigram.Evidence == JoinEvidence.MostlyInGold && model.Words[left.Word].Cost + bigram.Cost >= RareCost;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static GapKind Weigh(
        SegmenterModel model, NormalizedText text, TypingStyle style, ReadOnlySpan<MatchedPart> parts, int index,
        Bigram bigram, int joinThreshold)
    {
        GapKind previous = parts[index - 1].Is(PartMarks.Fused) ? GapKind.None
            : parts[index - 1].Is(PartMarks.PartGap) ? GapKind.Part
            : GapKind.Word;
        Span<uint> features = stackalloc uint[GapFeatures.Count];
        GapFeatures.Extract(model, text, style, parts, index, bigram, previous, features);
        (int none, int part) = model.Gaps.Score(features);

        // Either a part gap or no gap makes one word, so their odds add up. This approximates the log of that sum.
        int pooled = Math.Max(none, part) + Math.Max(0, (GapWeight.Scale * 2 / 3) - (Math.Abs(none - part) / 3));
        if (pooled <= (none > part ? 0 : joinThreshold))
        {
            return GapKind.Word;
        }

        return none > part && !ShowsBreak(text, style, parts[index].Start) ? GapKind.None : GapKind.Part;
    }

    // Whether there is a typed break whose removal would change how the word looks.
    private static bool ShowsBreak(NormalizedText text, TypingStyle style, int at) =>
        style.ReadsSpaces && (text.Gaps[at] & Gap.Spacing) != 0 && TypingStyle.ShowsSpace(text.Codes[at - 1]);

    private static void Fuse(Vocabulary vocabulary, NormalizedText text, PartList list)
    {
        int count = 0;
        foreach (MatchedPart part in list.Span)
        {
            if (!part.Is(PartMarks.Fused))
            {
                list[count++] = part;
                continue;
            }

            ref MatchedPart whole = ref list[count - 1];
            whole.End = part.End;
            whole.Word = vocabulary.IdOf(text.Codes.AsSpan(whole.Start, whole.Length));
            PartRoles.Assign(vocabulary.Lists, text, new Span<MatchedPart>(ref whole));
        }

        list.Count = count;
    }
}
