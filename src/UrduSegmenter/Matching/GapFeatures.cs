using System.Runtime.CompilerServices;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>What a gap between two matched parts turns out to be.</summary>
internal enum GapKind : byte
{
    Word,
    Part,

    /// <summary>No gap: the matcher cut one part in two.</summary>
    None,
}

/// <summary>Describes a gap as hashed features. Models store weights by these hashes, so they are part of the model format.</summary>
internal static class GapFeatures
{
    public const int Count = 36;
    public const int ScreenCount = 5;

    private const uint Ignored = 0, Spaced = 1, Glued = 2, TypedZwnj = 3;

    /// <summary>Whether the gap is a word gap for sure, as most are, so that it needs no features.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsPlain(SegmenterModel model, NormalizedText text, TypingStyle style, in MatchedPart left, in MatchedPart right, Bigram bigram)
    {
        Gap typed = style.ReadsSpaces ? text.Gaps[right.Start] & Gap.Spacing : Gap.None;
        return HasClosedSide(model, left, right) && bigram.Bond <= Bond.Listed
            && (typed != Gap.None || (bigram.IsSeen && !(style.ReadsSpaces && bigram.Glue == 0)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasClosedSide(SegmenterModel model, in MatchedPart left, in MatchedPart right) =>
        ((model.Words[left.Word].Closed & Closed.After) | (model.Words[right.Word].Closed & Closed.Before)) != 0;

    /// <summary>Writes the few cheap features that settle most of the gaps that are not plain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ExtractScreen(
        SegmenterModel model, NormalizedText text, TypingStyle style, in MatchedPart leftPart, in MatchedPart rightPart, Bigram bigram, Span<uint> features)
    {
        WordInfo left = model.Words[leftPart.Word], right = model.Words[rightPart.Word];
        uint typed = Typed(text, style, rightPart.Start), seen = (uint)-bigram.Cost >> 31;
        uint association = ((uint)(right.Cost - bigram.Cost + 256) / 16) * seen;
        features[0] = Salted(Pack((uint)bigram.Bond + (4 * typed), (uint)bigram.Glue, association), 64);
        features[1] = Salted(left.Hash, 65);
        features[2] = Salted(right.Hash, 66);
        features[3] = Salted(Pack(left.Class + (128 * seen), (uint)Branchless.Min(leftPart.Length, 5)), 67);
        features[4] = Salted(Pack(right.Class + (128 * seen), (uint)Branchless.Min(rightPart.Length, 5)), 68);
    }

    /// <summary>Starts loading the weights of the screen's features that are seldom in the cache.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ExpectScreen(SegmenterModel model, in MatchedPart leftPart, in MatchedPart rightPart)
    {
        model.Gaps.Expect(Salted(model.Words[leftPart.Word].Hash, 65));
        model.Gaps.Expect(Salted(model.Words[rightPart.Word].Hash, 66));
    }

    /// <summary>Writes the features of the gap before <paramref name="index"/>.</summary>
    public static void Extract(
        SegmenterModel model, NormalizedText text, TypingStyle style, ReadOnlySpan<MatchedPart> parts, int index, Bigram bigram, GapKind previousGap, Span<uint> features)
    {
        ref readonly MatchedPart leftPart = ref parts[index - 1];
        ref readonly MatchedPart rightPart = ref parts[index];
        WordInfo left = model.Words[leftPart.Word], right = model.Words[rightPart.Word];
        WordInfo farLeft = model.Words[index > 1 ? parts[index - 2].Word : WordInfo.Edge];
        WordInfo farRight = model.Words[index + 1 < parts.Length ? parts[index + 1].Word : WordInfo.Edge];
        ReadOnlySpan<byte> before = text.Codes.AsSpan(leftPart.Start, leftPart.Length), after = text.Codes.AsSpan(rightPart.Start, rightPart.Length);
        uint leftHash = leftPart.Word == WordInfo.Unknown ? Letters.Hash(before) : left.Hash;
        uint rightHash = rightPart.Word == WordInfo.Unknown ? Letters.Hash(after) : right.Hash;
        uint pair = Mix(leftHash) + rightHash;

        uint l1 = before[^1], l2 = before.Length > 1 ? before[^2] : 0u, l3 = before.Length > 2 ? before[^3] : 0u;
        uint r1 = after[0], r2 = after.Length > 1 ? after[1] : 0u;
        uint rightEnd = after[^1] + (after.Length > 1 ? after[^2] * 64u : 0);
        uint joins = Letters.Joins((byte)l1) ? 1u : 0;
        Gap gap = text.Gaps[rightPart.Start];
        uint typed = Typed(text, style, rightPart.Start);
        uint typing = (typed * 2) + joins;

        uint leftLength = (uint)Math.Min(before.Length, 6), rightLength = (uint)Math.Min(after.Length, 6);
        uint leftRarity = leftPart.Word == WordInfo.Unknown ? 15 : left.Cost / 16u, rightRarity = rightPart.Word == WordInfo.Unknown ? 15 : right.Cost / 16u;
        uint forward = bigram.IsSeen ? 1 + ((uint)bigram.Cost / 8) : 0;
        uint backward = bigram.IsSeen ? 1 + ((uint)Math.Clamp(bigram.Cost + left.Cost - right.Cost, 0, 127) / 8) : 0;
        uint association = bigram.IsSeen ? 1 + ((uint)Math.Clamp(right.Cost - bigram.Cost + 16, 0, 127) / 8) : 0;
        uint pairRarity = bigram.IsSeen ? (uint)(bigram.Cost + left.Cost) / 10 : 0;
        uint glue = (uint)bigram.Glue, bond = (uint)bigram.Bond;

        // How much better the letters run on than break here, as spelling alone has it.
        SpellingModel spelling = model.Spelling;
        int seam = spelling.Cost((int)l2, (int)l1, 0) + spelling.Cost(0, 0, (int)r1) + spelling.Cost(0, (int)r1, (int)r2)
            - spelling.Cost((int)l2, (int)l1, (int)r1) - spelling.Cost((int)l1, (int)r1, (int)r2);
        int joined = (spelling.Cost(before) + spelling.Cost(after) - seam) - left.Cost - (bigram.IsSeen ? bigram.Cost : right.Cost + 8);
        uint joinedFit = leftPart.Word == WordInfo.Unknown || rightPart.Word == WordInfo.Unknown ? 99 : (uint)Math.Clamp((joined + 96) / 12, 0, 20);
        uint seamFit = (uint)Math.Clamp((seam + 40) / 8, 0, 15);
        uint wholeIsWord = model.Trie.Find(text.Codes.AsSpan(leftPart.Start, rightPart.End - leftPart.Start)) is { IsWord: true } whole ? 1 + ((uint)whole.Cost / 16) : 0;
        const Roles Telling = ~Roles.StartsCompound;

        features[35] = Pack(wholeIsWord, typed, bigram.IsSeen ? 1u : 0);
        features[0] = Pack(typing, (uint)(gap & (Gap.Izafat | Gap.FinalMark)));
        features[1] = leftHash;
        features[2] = rightHash;
        features[3] = pair;
        features[4] = Mix(pair) + farLeft.Hash;
        features[5] = Mix(pair) + farRight.Hash;
        features[6] = Pack(left.Class, bigram.IsSeen ? 1u : 0);
        features[7] = Pack(right.Class, bigram.IsSeen ? 1u : 0);
        features[8] = Pack(left.Class, right.Class);
        features[9] = farLeft.Class;
        features[10] = farRight.Class;
        features[11] = Mix(leftHash) + right.Class;
        features[12] = Mix(rightHash) + left.Class;
        features[13] = Mix(leftHash) + (association / 3);
        features[14] = Mix(rightHash) + (association / 3);
        features[15] = Pack(l2, l1, leftRarity / 6);
        features[16] = Pack(r1, r2, rightRarity / 6);
        features[17] = Pack(l1, r1);
        features[18] = Pack(l3, l2, l1);
        features[19] = Pack(rightEnd, 0, rightLength);
        features[20] = Pack(leftLength, leftRarity, typed);
        features[21] = Pack(rightLength, rightRarity, typed);
        features[22] = Pack(leftRarity, rightRarity, bigram.IsSeen ? 1u : 0);
        features[23] = Pack(forward, backward / 2);
        features[24] = Pack(association, pairRarity / 2);
        features[25] = Pack(glue, typing);
        features[26] = Pack(bond, joins, glue);
        features[27] = Pack(bond, association);
        features[28] = (uint)(leftPart.Roles & Telling) + ((uint)(rightPart.Roles & Telling) << 16);
        features[29] = Pack(seamFit, bigram.IsSeen ? 1u : 0);
        features[30] = Pack(joinedFit, typed);
        features[31] = Pack((uint)previousGap, leftLength, bigram.IsSeen ? 1u : 0);
        features[32] = Pack((uint)Echo.Between(before, after), leftLength, bigram.IsSeen ? 1u : 0);
        features[33] = Pack(leftLength, rightLength, Math.Min(association, 2));
        features[34] = Mix(rightHash) + farRight.Class;
        for (int i = 0; i < Count; i++)
        {
            features[i] = Salted(features[i], (uint)i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Typed(NormalizedText text, TypingStyle style, int at) =>
        !style.ReadsSpaces ? Ignored
        : (text.Gaps[at] & Gap.Space) != 0 ? Spaced
        : (text.Gaps[at] & Gap.Zwnj) != 0 ? TypedZwnj
        : style.TrustsAbsence(text.Codes[at - 1]) ? Glued : Ignored;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Salted(uint value, uint feature) => (Mix(value) + ((feature + 1) * 0x27D4EB2F)) * 0x9E3779B1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Pack(uint first, uint second, uint third = 0) => first + (second << 12) + (third << 22);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Mix(uint value) => uint.RotateLeft(value * 0x85EBCA6B, 15);
}
