using Lucene.Net.Analysis.TokenAttributes;

namespace UrduSegmenter.Lucene.Analysis;

/// <summary>
/// Tells later filters that a token was typed with the Arabic heh, which normalizing hides. It is one bit of
/// <see cref="IFlagsAttribute"/>, far from the low ones that Lucene's own filters use.
/// </summary>
internal static class ArabicHehFlag
{
    private const int Bit = 1 << 24;

    public static bool HadArabicHeh(this IFlagsAttribute flags) => (flags.Flags & Bit) != 0;

    public static void MarkArabicHeh(this IFlagsAttribute flags, bool had) => flags.Flags |= had ? Bit : 0;
}
