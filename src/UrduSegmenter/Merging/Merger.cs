using UrduSegmenter.Lexicons;
using UrduSegmenter.Matching;

namespace UrduSegmenter.Merging;

/// <summary>
/// Runs the six passes. Each claims the gaps of its own kind, and a skipped pass then gives its gaps up,
/// so that no other pass joins them under another name.
/// </summary>
internal static class Merger
{
    public static void Run(MergeLine line, MergePasses skip, PartList parts)
    {
        Roles present = Roles.None;
        foreach (ref MatchedPart part in line.Parts)
        {
            present |= part.Roles;
        }

        bool anyStops = (present & Roles.AnyLetter) != 0 && AbbreviationPass.Run(line);
        ReduplicationPass.Run(line);
        if ((present & (Roles.AnyPrefix | Roles.AnySuffix | Roles.NumberSuffix)) != 0)
        {
            AffixPass.Run(line);
        }

        if ((present & Roles.AnyName) != 0)
        {
            NamePass.Run(line);
        }

        CompoundPass.Run(line);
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
                parts[count - 1].End = part.End;
            }
            else
            {
                parts[count++] = part;
            }
        }

        parts.Count = count;
    }
}
