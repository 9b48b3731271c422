using UrduSegmenter.Matching;
using UrduSegmenter.Text;

namespace UrduSegmenter.Merging;

/// <summary>Joins the bonded parts that no other pass explains, and the pairs that the Persian "o" links.</summary>
internal static class CompoundPass
{
    public static void Run(MergeLine line)
    {
        Span<MatchedPart> parts = line.Parts;
        for (int i = 1; i < parts.Length; i++)
        {
            if (parts[i].Length == 1 && line.LettersOf(i)[0] == Letters.Waw && line.IsOpen(i) && line.IsOpen(i + 1))
            {
                // The link belongs to both neighbours or to neither.
                if (line.HasEvidence(i) && line.HasEvidence(i + 1))
                {
                    line.Claim(i, MergeReason.Compound);
                    line.Claim(i + 1, MergeReason.Compound);
                }

                i++;
            }
            else if (parts[i].Is(PartMarks.Bonded))
            {
                line.Claim(i, MergeReason.Compound);
            }
        }
    }
}
