using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>
/// For an indexer, decides a typed space between two known words by those two alone, so that a query and a document
/// join them alike. Without an affix, only a pair that <see cref="Bigram.IsAttestedJoin"/> may join.
/// </summary>
/// <remarks>
/// Recent decisions are remembered for all threads. With the pairs that it passes over, the analyzer gains about 8%.
/// </remarks>
internal sealed class SpacedPairs(SegmenterModel model)
{
    private readonly AttestedJoins _attested = new(model.Bigrams);
    private readonly MemoTable _recent = new(bucketBits: 12);
    private readonly ulong _seedA = MemoTable.NewSeed(), _seedB = MemoTable.NewSeed(), _seedC = MemoTable.NewSeed();

    /// <summary>Whether a line's spaced pairs are judged alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AppliesTo(NormalizedText text, TypingStyle style) => text.JudgesPairsAlone & style.ReadsSpaces;

    /// <summary>Whether a gap is a typed space between two known words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Covers(Gap gap, in MatchedPart left, in MatchedPart right) =>
        (gap & Gap.Space) != 0 & left.Word != WordInfo.Unknown & right.Word != WordInfo.Unknown;

    /// <summary>Takes out of a list of gaps nearly all the covered ones that cannot join.</summary>
    public Span<int> KeepPossibleJoins(NormalizedText text, ReadOnlySpan<MatchedPart> parts, Span<int> gaps)
    {
        int count = 0;
        foreach (int i in gaps)
        {
            ref readonly MatchedPart left = ref parts[i - 1], right = ref parts[i];
            gaps[count] = i;
            count += Unsafe.BitCast<bool, byte>(!Covers(text.Gaps[right.Start], left, right) | MayJoin(left, right));
        }

        return gaps[..count];
    }

    /// <summary>Starts loading a covered gap's entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Expect(NormalizedText text, in MatchedPart left, in MatchedPart right) =>
        _recent.Expect(KeyOf(text, left, right));

    /// <summary>Gives what <see cref="Judge"/> does, faster.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public GapKind Decide(NormalizedText text, in MatchedPart left, in MatchedPart right)
    {
        if (!MayJoin(left, right))
        {
            return GapKind.Word;
        }

        ulong key = KeyOf(text, left, right);
        if (!_recent.TryFind(key, out ulong kind))
        {
            kind = (ulong)Judge(text, left, right);

            // A key holds no more letters than this.
            if (right.End - left.Start <= Vector128<byte>.Count)
            {
                _recent.Remember(key, kind);
            }
        }

        return (GapKind)kind;
    }

    /// <summary>Classifies a covered gap as if its two parts were the whole line.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public GapKind Judge(NormalizedText text, in MatchedPart left, in MatchedPart right) =>
        HasAffix(left, right) || model.Bigrams.Find(left.Word, right.Word).IsAttestedJoin
            ? GapClassifier.AskModel(model, text, TypingStyle.Usual, [left with { Marks = PartMarks.None }, right], 1)
            : GapKind.Word;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasAffix(in MatchedPart left, in MatchedPart right) =>
        ((left.Roles & Roles.AnyPrefix) | (right.Roles & (Roles.AnySuffix | Roles.Ending))) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MayJoin(in MatchedPart left, in MatchedPart right) =>
        HasAffix(left, right) | _attested.MayHold(left.Word, right.Word);

    // Ids alone would not do, since a word keeps its id where a bari ye is typed inside it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong KeyOf(NormalizedText text, in MatchedPart left, in MatchedPart right)
    {
        int length = right.End - left.Start;
        ulong words = ((ulong)left.Word << 32) | (uint)right.Word;
        ulong shape = (uint)((length << 8) | (int)text.Gaps[right.Start]);
        return MemoTable.Mix(MemoTable.KeyOf(text.Codes, left.Start, length, _seedA, _seedB) ^ shape, words ^ _seedC);
    }
}
