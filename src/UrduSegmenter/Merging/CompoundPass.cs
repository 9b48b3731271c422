using UrduSegmenter.Matching;
using UrduSegmenter.Text;

namespace UrduSegmenter.Merging;

/// <summary>Joins across the part gaps that no other pass explains, and the pairs that the Persian "o" links.</summary>
internal static class CompoundPass
{
    public static void Run(MergeLine line, ReadOnlySpan<int> gaps)
    {
        Span<MatchedPart> parts = line.Parts;
        foreach (int i in gaps)
        {
            if (IsLink(line, i))
            {
                // The link belongs to both neighbours or to neither.
                if (line.HasEvidence(i) && line.HasEvidence(i + 1))
                {
                    line.Claim(i, MergeReason.Compound);
                    line.Claim(i + 1, MergeReason.Compound);
                }
            }
            else if (parts[i].Is(PartMarks.PartGap) && !IsLink(line, i - 1))
            {
                line.Claim(i, MergeReason.Compound);
            }
        }
    }

    private static bool IsLink(MergeLine line, int index) => line.LettersOf(index) is [Letters.Waw]
        && GapClassifier.IsBetweenLetters(line.Text, line.Parts, index)
        && GapClassifier.IsBetweenLetters(line.Text, line.Parts, index + 1);
}
