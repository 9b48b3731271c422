using UrduSegmenter.Lexicons;
using UrduSegmenter.Matching;
using UrduSegmenter.Model;

namespace UrduSegmenter.Merging;

/// <summary>Joins a person's names to each other and to the initials before them.</summary>
internal static class NamePass
{
    // In hundredths: a word whose class is mostly listed names is taken for one beside a listed name.
    private const int NameLikeShare = 35;

    public static void Run(MergeLine line, ReadOnlySpan<int> gaps)
    {
        Span<MatchedPart> parts = line.Parts;
        foreach (int i in gaps)
        {
            ref MatchedPart left = ref parts[i - 1];
            ref MatchedPart right = ref parts[i];
            Roles either = left.Roles | right.Roles;
            if ((either & Roles.AnyName) == 0)
            {
                continue;
            }

            if (left.Is(PartMarks.AbbreviationStop) && left.Join == MergeReason.Name)
            {
                line.Claim(i, MergeReason.Name);
            }
            else if (line.IsOpen(i) && IsNameLike(line, right) && (IsNameLike(line, left) || IsInitial(left))
                && ((either & Roles.Name) != 0 || left.Join == MergeReason.Name || GoTogether(line.Model, left, right)))
            {
                line.Claim(i, MergeReason.Name);
            }
        }
    }

    // Two names that are also ordinary words count as one if the second is far likelier after the first than elsewhere.
    private static bool GoTogether(SegmenterModel model, in MatchedPart left, in MatchedPart right) =>
        model.Bigrams.Find(left.Word, right.Word) is { IsSeen: true } pair
            && pair.Cost + (3 * Cost.Nat) < model.Words[right.Word].Cost;

    private static bool IsInitial(in MatchedPart part) =>
        part.Has(Roles.Letter) || (part.Has(Roles.AnyLetter) && part.Join == MergeReason.Abbreviation);

    private static bool IsNameLike(MergeLine line, in MatchedPart part) =>
        part.Has(Roles.AnyName) || (line.Model.Words[part.Word].NameShare >= NameLikeShare
            && !part.Has(Roles.FunctionWord | Roles.AnyLetter));
}
