using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>Overrules the lattice where it has cut a chunk that was rightly typed as one word.</summary>
internal static class WholeChunks
{
    // What a loanword or a name from the filter costs, and what an unknown part does.
    private const int LoanwordCost = 20 * Cost.Nat;
    private const int UnknownPartCost = 20 * Cost.Nat;

    /// <summary>Whether a chunk that is no known word, and was cut into these parts, is a loanword or a name.</summary>
    public static bool IsLoanword(SegmenterModel model, NormalizedText text, ReadOnlySpan<MatchedPart> parts) =>
        LoanwordFilter.Default.MayHold(text.Codes.AsSpan(parts[0].Start..parts[^1].End))
        && CostOf(model, text, parts) > LoanwordCost
        && !IsCompound(model, text, parts);

    /// <summary>
    /// Whether a known word's last letter, cut off as the link "o", is rather the ending of a vocative or an
    /// imperative. A link leads on to a word that it was seen with.
    /// </summary>
    public static bool IsVocative(SegmenterModel model, NormalizedText text, in MatchedPart last, TrieNode next) =>
        last.Length == 1 && text.Codes[last.Start] == Letters.Waw
        && (next.Word == WordInfo.Edge || !model.Bigrams.Find(last.Word, next.Word).IsSeen);

    /// <summary>Whether two full words often lack a space that would show. The later stages make them one.</summary>
    public static bool IsTypedBothWays(NormalizedText text, in MatchedPart left, in MatchedPart right, Bigram pair) =>
        pair.OmissionLevel >= Bigram.OftenSolidLevel && Math.Min(left.Length, right.Length) > 2
        && Letters.Joins(text.Codes[left.End - 1]);

    // The later stages join a compound's parts, and its spaced spelling has the same ones.
    private static bool IsCompound(SegmenterModel model, NormalizedText text, ReadOnlySpan<MatchedPart> parts)
    {
        for (int i = 1; i < parts.Length; i++)
        {
            Bigram pair = model.Bigrams.Find(parts[i - 1].Word, parts[i].Word);
            Roles affixes = (model.Lists.RolesByWord[parts[i - 1].Word] & Roles.AnyPrefix)
                | (model.Lists.RolesByWord[parts[i].Word] & Roles.AnySuffix);
            if (pair.Evidence < JoinEvidence.SometimesInGold && !(pair.IsSeen && affixes != 0)
                && !IsTypedBothWays(text, parts[i - 1], parts[i], pair))
            {
                return false;
            }
        }

        return true;
    }

    // A rare pair's omission rate is left out, since it may have been counted from this very word.
    private static int CostOf(
        SegmenterModel model, NormalizedText text, ReadOnlySpan<MatchedPart> parts)
    {
        int cost = 0;
        for (int i = 0; i < parts.Length; i++)
        {
            Bigram bigram = i == 0 ? default : model.Bigrams.Find(parts[i - 1].Word, parts[i].Word);
            cost += bigram.IsSeen ? bigram.Cost
                : parts[i].Word == WordInfo.Unknown ? UnknownPartCost
                : model.Words[parts[i].Word].Cost;
            cost += i == 0 ? 0 : TypingStyle.Usual.CutCost(text.Codes[parts[i].Start - 1], text.Gaps[parts[i].Start]);
        }

        return cost;
    }
}
