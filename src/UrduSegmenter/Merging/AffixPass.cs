using UrduSegmenter.Lexicons;
using UrduSegmenter.Matching;

namespace UrduSegmenter.Merging;

/// <summary>Joins a prefix to the part after it, and a suffix to the part before it.</summary>
internal static class AffixPass
{
    public static void Run(MergeLine line, ReadOnlySpan<int> gaps)
    {
        Span<MatchedPart> parts = line.Parts;
        foreach (int i in gaps)
        {
            ref MatchedPart left = ref parts[i - 1];
            ref MatchedPart right = ref parts[i];
            if (right.Has(Roles.NumberSuffix) && left.Kind == TokenKind.Number && !line.IsSpaced(i))
            {
                line.Claim(i, MergeReason.Suffix);
            }

            if (((left.Roles & Roles.AnyPrefix) | (right.Roles & Roles.AnySuffix)) == 0 || !line.IsOpen(i))
            {
                continue;
            }

            if (left.Has(Roles.Prefix) && IsStem(right))
            {
                line.Claim(i, MergeReason.Prefix);
            }
            else if (right.Has(Roles.Suffix) && IsStem(left))
            {
                line.Claim(i, MergeReason.Suffix);
            }
            else if (line.HasEvidence(i))
            {
                line.Claim(i, left.Has(Roles.AnyPrefix) ? MergeReason.Prefix : MergeReason.Suffix);
            }
        }
    }

    private static bool IsStem(in MatchedPart part) => part.Length > 1 && !part.Has(Roles.FunctionWord);
}
