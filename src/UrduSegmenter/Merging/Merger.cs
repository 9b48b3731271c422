using UrduSegmenter.Lexicons;
using UrduSegmenter.Matching;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Merging;

/// <summary>
/// Runs the six passes. Each claims the gaps of its own kind, and a skipped pass then gives its gaps up,
/// so that no other pass joins them under another name.
/// </summary>
internal static class Merger
{
    // The roles on either side of a gap that can give a pass work there.
    private const Roles OnTheLeft = Roles.AnyPrefix | Roles.AnyName | Roles.Letter;
    private const Roles OnTheRight = Roles.AnySuffix | Roles.AnyName | Roles.NumberSuffix;

    public static void Run(MergeLine line, MergePasses skip, PartList parts)
    {
        ReadOnlySpan<int> gaps = SelectGaps(line, parts.Selection);
        if (gaps.IsEmpty)
        {
            return;
        }

        bool anyStops = AbbreviationPass.Run(line, gaps);
        ReduplicationPass.Run(line, gaps);
        AffixPass.Run(line, gaps);
        NamePass.Run(line, gaps);
        CompoundPass.Run(line, gaps);
        if (skip != MergePasses.None)
        {
            foreach (ref MatchedPart part in line.Parts)
            {
                part.Join = (PassOf(part.Join) & skip) == 0 ? part.Join : MergeReason.None;
            }
        }

        if (anyStops)
        {
            AttachStops(parts);
        }
    }

    // Most gaps give no pass any work, so they are left out once for all the passes.
    private static ReadOnlySpan<int> SelectGaps(MergeLine line, int[] selected)
    {
        Span<MatchedPart> parts = line.Parts;
        byte[] codes = line.Text.Codes;
        int count = 0;
        for (int i = 1; i < parts.Length; i++)
        {
            ref MatchedPart left = ref parts[i - 1];
            ref MatchedPart right = ref parts[i];
            bool listed = left.Has(OnTheLeft) || right.Has(OnTheRight)
                || (left.Has(Roles.PossibleLetter) && (right.Has(Roles.AnyLetter) || right.Length == 1));
            bool mayEcho = right.Length - left.Length is 0 or 1
                && (codes[left.End - 1] == codes[right.End - 1] || codes[left.Start] == codes[right.Start]);
            if (listed || mayEcho || right.Is(PartMarks.PartGap)
                || (right.Length == 1 && codes[right.Start] == Letters.Waw))
            {
                selected[count++] = i;
            }
        }

        return selected.AsSpan(0, count);
    }

    private static MergePasses PassOf(MergeReason reason) => reason switch
    {
        MergeReason.Compound => MergePasses.Compounds,
        MergeReason.Prefix => MergePasses.Prefixes,
        MergeReason.Suffix => MergePasses.Suffixes,
        MergeReason.Reduplication or MergeReason.PartialReduplication => MergePasses.Reduplication,
        MergeReason.Name => MergePasses.Names,
        MergeReason.Abbreviation => MergePasses.Abbreviations,
        _ => MergePasses.None,
    };

    // A letter and its full stop are one part.
    private static void AttachStops(PartList parts)
    {
        int count = 0;
        foreach (MatchedPart part in parts.Span)
        {
            if (part.Kind == TokenKind.Punctuation && part.Join != MergeReason.None)
            {
                (parts[count - 1].End, parts[count - 1].Word) = (part.End, WordInfo.Unknown);
            }
            else
            {
                parts[count++] = part;
            }
        }

        parts.Count = count;
    }
}
