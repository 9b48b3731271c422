using UrduSegmenter.Lexicons;
using UrduSegmenter.Matching;
using UrduSegmenter.Text;

namespace UrduSegmenter.Merging;

/// <summary>Joins a part to its repetition or its echo.</summary>
internal static class ReduplicationPass
{
    public static void Run(MergeLine line, ReadOnlySpan<int> gaps)
    {
        Span<MatchedPart> parts = line.Parts;
        foreach (int i in gaps)
        {
            ref MatchedPart left = ref parts[i - 1];
            ref MatchedPart right = ref parts[i];
            if (!line.IsOpen(i))
            {
                continue;
            }

            switch (Echo.Between(line.LettersOf(i - 1), line.LettersOf(i)))
            {
                case EchoKind.None:
                    break;
                case EchoKind.Same:
                    // A doubled function word is two clauses meeting, and a longer row is a chant, not a word.
                    if (!right.Has(Roles.FunctionWord) && left.Join != MergeReason.Reduplication)
                    {
                        line.Claim(i, MergeReason.Reduplication);
                    }

                    break;

                // Unrelated words often differ by a letter, so only the shapes that are rare by chance need no
                // evidence.
                case EchoKind.WawRhyme when line.Model.Words[right.Word].Cost > 12 * Model.Cost.Nat:
                case EchoKind.OneLetterAdded when line.LettersOf(i)[0] == Letters.Be && !left.Has(Roles.FunctionWord)
                    && left.Length > 2:
                case var _ when line.HasEvidence(i):
                    line.Claim(i, MergeReason.PartialReduplication);
                    break;
            }
        }
    }
}
