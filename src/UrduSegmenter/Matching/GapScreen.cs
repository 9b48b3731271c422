using System.Runtime.CompilerServices;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>
/// Scores the features of <see cref="GapFeatures.ExtractScreen"/>. It sums the weights of each of a model's words once,
/// for all threads. Ids follow frequency, so the common words' sums share cache lines, as their hashed weights do not.
/// The analyzer gains about 2%.
/// </summary>
internal sealed class GapScreen(SegmenterModel model)
{
    // Added to each sum of two weights, so that none is negative and no entry is 0.
    private const int Bias = 257;

    // Each word's as a left part and as a right one, or 0 until it is needed. An entry has four sums of 16 bits:
    // those for no gap and for a part gap, in an unseen pair and then in a seen one.
    private readonly ulong[] _sums = new ulong[2 * model.Words.Length];

    /// <summary>Starts loading two parts' sums.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Expect(in MatchedPart left, in MatchedPart right)
    {
        Prefetch.Of(in _sums[2 * left.Word]);
        Prefetch.Of(in _sums[(2 * right.Word) + 1]);
    }

    /// <summary>What <see cref="GapModel.Score"/> gives for the screen's features.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int None, int Part) Score(
        NormalizedText text, TypingStyle style, in MatchedPart left, in MatchedPart right, Bigram bigram)
    {
        ulong sums = (SumsOf(left, isRight: false) + SumsOf(right, isRight: true)) >> (bigram.IsSeen ? 32 : 0);
        GapWeight pair = model.Gaps.WeightOf(GapFeatures.ScreenPair(model, text, style, right, bigram));
        return (pair.None + (ushort)sums - (2 * Bias), pair.Part + (ushort)(sums >> 16) - (2 * Bias));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong SumsOf(in MatchedPart part, bool isRight)
    {
        ulong sums = Volatile.Read(ref _sums[(2 * part.Word) + (isRight ? 1 : 0)]);
        return sums != 0 ? sums : Learn(part, isRight);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ulong Learn(in MatchedPart part, bool isRight)
    {
        ulong sums = Sum(part, isRight, isPairSeen: false) | (Sum(part, isRight, isPairSeen: true) << 32);

        // Unknown words differ in length.
        if (part.Word != WordInfo.Unknown)
        {
            Volatile.Write(ref _sums[(2 * part.Word) + (isRight ? 1 : 0)], sums);
        }

        return sums;
    }

    private ulong Sum(in MatchedPart part, bool isRight, bool isPairSeen)
    {
        (uint word, uint shape) = GapFeatures.ScreenSide(model, part, isRight, isPairSeen);
        (int noGap, int partGap) = model.Gaps.Score([word, shape]);
        return (uint)(noGap + Bias) | ((uint)(partGap + Bias) << 16);
    }
}
