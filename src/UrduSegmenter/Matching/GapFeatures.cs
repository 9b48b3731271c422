using System.Runtime.CompilerServices;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>
/// Describes a gap as hashed features. Models store weights by these hashes, so they are part of the model format.
/// </summary>
internal static class GapFeatures
{
    public const int Count = 36;
    public const int ScreenCount = 5;

    // How a gap was typed.
    private const uint Ignored = 0, Spaced = 1, Glued = 2, TypedZwnj = 3;

    // The values that two features take where a part is unknown.
    private const uint UnknownRarity = 15, UnknownFit = 99;

    // Every unknown part has the role of starting a compound, so that one tells nothing. Format 1 has no homographs.
    private const Roles FeatureRoles = ~(Roles.StartsCompound | Roles.Homograph);

    /// <summary>Whether the gap is a word gap for sure, as most are, so that it needs no features.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsPlain(SegmenterModel model, NormalizedText text, TypingStyle style, in MatchedPart left,
        in MatchedPart right, Bigram bigram)
    {
        Gap typed = style.ReadsSpaces ? text.Gaps[right.Start] & Gap.Spacing : Gap.None;
        return HasClosedSide(model, left, right) && bigram.Evidence <= JoinEvidence.Listed
            && (typed != Gap.None || (bigram.IsSeen && !(style.ReadsSpaces && bigram.OmissionLevel == 0)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasClosedSide(SegmenterModel model, in MatchedPart left, in MatchedPart right) =>
        ((model.Words[left.Word].Closed & Closed.After) | (model.Words[right.Word].Closed & Closed.Before)) != 0;

    /// <summary>Writes the few cheap features that settle most of the gaps that are not plain.</summary>
    public static void ExtractScreen(
        SegmenterModel model, NormalizedText text, TypingStyle style, in MatchedPart left, in MatchedPart right,
        Bigram bigram, Span<uint> features)
    {
        features[0] = ScreenPair(model, text, style, right, bigram);
        (features[1], features[3]) = ScreenSide(model, left, isRight: false, bigram.IsSeen);
        (features[2], features[4]) = ScreenSide(model, right, isRight: true, bigram.IsSeen);
    }

    /// <summary>The screen's one feature of both parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint ScreenPair(
        SegmenterModel model, NormalizedText text, TypingStyle style, in MatchedPart right, Bigram bigram)
    {
        uint typed = Typed(text, style, right.Start), seen = bigram.IsSeen ? 1u : 0;
        uint association = ((uint)(model.Words[right.Word].Cost - bigram.Cost + 256) / 16) * seen;
        uint value = Pack((uint)bigram.Evidence + (4 * typed), (uint)bigram.OmissionLevel, association);
        return Salted(value, GapFeature.ScreenBigram);
    }

    /// <summary>The screen's two features of one part.</summary>
    public static (uint Word, uint Shape) ScreenSide(
        SegmenterModel model, in MatchedPart part, bool isRight, bool isPairSeen)
    {
        WordInfo word = model.Words[part.Word];
        uint shape = Pack(word.Class + (isPairSeen ? WordInfo.ClassCount : 0u), (uint)Math.Min(part.Length, 5));
        return isRight
            ? (Salted(word.Hash, GapFeature.ScreenRightWord), Salted(shape, GapFeature.ScreenRightClassAndLength))
            : (Salted(word.Hash, GapFeature.ScreenLeftWord), Salted(shape, GapFeature.ScreenLeftClassAndLength));
    }

    /// <summary>Writes the features of the gap before <paramref name="index"/>.</summary>
    public static void Extract(
        SegmenterModel model, NormalizedText text, TypingStyle style, ReadOnlySpan<MatchedPart> parts, int index,
        Bigram bigram, GapKind previousGap, Span<uint> features)
    {
        ref readonly MatchedPart leftPart = ref parts[index - 1];
        ref readonly MatchedPart rightPart = ref parts[index];
        WordInfo left = model.Words[leftPart.Word], right = model.Words[rightPart.Word];
        WordInfo farLeft = model.Words[index > 1 ? parts[index - 2].Word : WordInfo.Edge];
        WordInfo farRight = model.Words[index + 1 < parts.Length ? parts[index + 1].Word : WordInfo.Edge];
        ReadOnlySpan<byte> before = text.Codes.AsSpan(leftPart.Start, leftPart.Length);
        ReadOnlySpan<byte> after = text.Codes.AsSpan(rightPart.Start, rightPart.Length);
        uint leftHash = leftPart.Word == WordInfo.Unknown ? Letters.Hash(before) : left.Hash;
        uint rightHash = rightPart.Word == WordInfo.Unknown ? Letters.Hash(after) : right.Hash;
        uint pair = Mix(leftHash) + rightHash;

        byte last = before[^1], secondLast = before.Length > 1 ? before[^2] : Letters.None;
        byte thirdLast = before.Length > 2 ? before[^3] : Letters.None;
        byte first = after[0], second = after.Length > 1 ? after[1] : Letters.None;
        uint rightEnd = after[^1] + (after.Length > 1 ? after[^2] * 64u : 0);
        uint joins = Letters.Joins(last) ? 1u : 0;
        Gap gap = text.Gaps[rightPart.Start];
        uint typed = Typed(text, style, rightPart.Start);
        uint typing = (typed * 2) + joins;

        // Costs and lengths become features in coarse steps. Zero stands for a pair that was never seen.
        uint leftLength = (uint)Math.Min(before.Length, 6), rightLength = (uint)Math.Min(after.Length, 6);
        uint leftRarity = leftPart.Word == WordInfo.Unknown ? UnknownRarity : left.Cost / 16u;
        uint rightRarity = rightPart.Word == WordInfo.Unknown ? UnknownRarity : right.Cost / 16u;
        uint seen = bigram.IsSeen ? 1u : 0;
        uint forward = seen * InNats(bigram.Cost);
        uint backward = seen * InNats(bigram.Cost + left.Cost - right.Cost);
        uint association = seen * InNats(right.Cost - bigram.Cost + (2 * Cost.Nat));
        uint pairRarity = seen * ((uint)(bigram.Cost + left.Cost) / 10);
        uint omissionLevel = (uint)bigram.OmissionLevel, evidence = (uint)bigram.Evidence;

        SpellingModel spelling = model.Spelling;
        int seam = spelling.Cost(secondLast, last, Letters.None) + spelling.Cost(Letters.None, Letters.None, first)
            + spelling.Cost(Letters.None, first, second)
            - spelling.Cost(secondLast, last, first) - spelling.Cost(last, first, second);
        int pairCost = left.Cost + (bigram.IsSeen ? bigram.Cost : right.Cost + Cost.Nat);
        int joined = spelling.Cost(before) + spelling.Cost(after) - seam - pairCost;
        bool eitherUnknown = leftPart.Word == WordInfo.Unknown || rightPart.Word == WordInfo.Unknown;
        uint joinedFit = eitherUnknown ? UnknownFit : (uint)Math.Clamp((joined + 96) / 12, 0, 20);
        uint seamFit = (uint)Math.Clamp((seam + 40) / 8, 0, 15);
        uint roles = (uint)(leftPart.Roles & FeatureRoles) + ((uint)(rightPart.Roles & FeatureRoles) << 16);

        Set(features, GapFeature.Typing, Pack(typing, (uint)(gap & (Gap.Izafat | Gap.FinalMark))));
        Set(features, GapFeature.LeftWord, leftHash);
        Set(features, GapFeature.RightWord, rightHash);
        Set(features, GapFeature.WordPair, pair);
        Set(features, GapFeature.PairAndWordBefore, Mix(pair) + farLeft.Hash);
        Set(features, GapFeature.PairAndWordAfter, Mix(pair) + farRight.Hash);
        Set(features, GapFeature.LeftClass, Pack(left.Class, seen));
        Set(features, GapFeature.RightClass, Pack(right.Class, seen));
        Set(features, GapFeature.ClassPair, Pack(left.Class, right.Class));
        Set(features, GapFeature.ClassBefore, farLeft.Class);
        Set(features, GapFeature.ClassAfter, farRight.Class);
        Set(features, GapFeature.LeftWordAndRightClass, Mix(leftHash) + right.Class);
        Set(features, GapFeature.RightWordAndLeftClass, Mix(rightHash) + left.Class);
        Set(features, GapFeature.LeftWordAndAssociation, Mix(leftHash) + (association / 3));
        Set(features, GapFeature.RightWordAndAssociation, Mix(rightHash) + (association / 3));
        Set(features, GapFeature.LastTwoLetters, Pack(secondLast, last, leftRarity / 6));
        Set(features, GapFeature.FirstTwoLetters, Pack(first, second, rightRarity / 6));
        Set(features, GapFeature.LettersAtGap, Pack(last, first));
        Set(features, GapFeature.LastThreeLetters, Pack(thirdLast, secondLast, last));
        Set(features, GapFeature.RightEnding, Pack(rightEnd, 0, rightLength));
        Set(features, GapFeature.LeftLengthAndRarity, Pack(leftLength, leftRarity, typed));
        Set(features, GapFeature.RightLengthAndRarity, Pack(rightLength, rightRarity, typed));
        Set(features, GapFeature.RarityPair, Pack(leftRarity, rightRarity, seen));
        Set(features, GapFeature.ConditionalCosts, Pack(forward, backward / 2));
        Set(features, GapFeature.AssociationAndPairRarity, Pack(association, pairRarity / 2));
        Set(features, GapFeature.OmissionAndTyping, Pack(omissionLevel, typing));
        Set(features, GapFeature.EvidenceAndOmission, Pack(evidence, joins, omissionLevel));
        Set(features, GapFeature.EvidenceAndAssociation, Pack(evidence, association));
        Set(features, GapFeature.ListRoles, roles);
        Set(features, GapFeature.SeamSpelling, Pack(seamFit, seen));
        Set(features, GapFeature.JoinedSpelling, Pack(joinedFit, typed));
        Set(features, GapFeature.PreviousGap, Pack((uint)previousGap, leftLength, seen));
        Set(features, GapFeature.Echo, Pack((uint)Echo.Between(before, after), leftLength, seen));
        Set(features, GapFeature.LengthPair, Pack(leftLength, rightLength, Math.Min(association, 2)));
        Set(features, GapFeature.RightWordAndClassAfter, Mix(rightHash) + farRight.Class);

        // The weights load while the trie is walked, which gains the analyzer about 1%.
        foreach (uint feature in features[..(int)GapFeature.JoinedWord])
        {
            Prefetch.Of(in model.Gaps.WeightOf(feature));
        }

        TrieNode whole = model.Trie.Find(text.Codes.AsSpan(leftPart.Start, rightPart.End - leftPart.Start));
        uint wholeIsWord = whole.IsWord ? 1 + ((uint)whole.Cost / 16) : 0;
        Set(features, GapFeature.JoinedWord, Pack(wholeIsWord, typed, seen));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Typed(NormalizedText text, TypingStyle style, int at) =>
        !style.ReadsSpaces ? Ignored
        : (text.Gaps[at] & Gap.Space) != 0 ? Spaced
        : (text.Gaps[at] & Gap.Zwnj) != 0 ? TypedZwnj
        : style.TrustsAbsence(text.Codes[at - 1]) ? Glued : Ignored;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Set(Span<uint> features, GapFeature feature, uint value) =>
        features[(int)feature] = Salted(value, feature);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint InNats(int cost) => 1 + ((uint)Math.Clamp(cost, 0, 127) / Cost.Nat);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Salted(uint value, GapFeature feature) =>
        (Mix(value) + (((uint)feature + 1) * 0x27D4EB2F)) * 0x9E3779B1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Pack(uint first, uint second, uint third = 0) => first + (second << 12) + (third << 22);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Mix(uint value) => uint.RotateLeft(value * 0x85EBCA6B, 15);
}
