using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>Notes on each matched part which of the editable lists it is on.</summary>
internal static class PartRoles
{
    public static void Assign(WordLists lists, NormalizedText text, Span<MatchedPart> parts)
    {
        ReadOnlySpan<Roles> byWord = lists.RolesByWord;
        foreach (ref MatchedPart part in parts)
        {
            part.Roles = part.Word == WordInfo.Unknown
                ? lists.RolesOfUnknown(text.Codes.AsSpan(part.Start, part.Length))
                : byWord[part.Word];
        }
    }
}
