using static UrduSegmenter.Text.UrduChars;

namespace UrduSegmenter.Training.Morphology;

/// <summary>Tells words from pairs of words that were typed without their space.</summary>
/// <param name="counts">The training text.</param>
/// <param name="isGrammatical">Whether a word is a verb's form or of a closed class, and so makes no compounds.</param>
internal sealed class GlueDetector(WordCounts counts, Func<string, bool> isGrammatical)
{
    // The least count of the pair typed apart, for each time that it is solid.
    private const double GrammaticalRatio = 0.5, CompoundRatio = 5;

    // After a letter that joins, a missing space shows, so it is seldom left out.
    private const double JoinedRatio = 8;

    // A word this rare may be a slip even though the pair was never counted apart.
    private const int RareCount = 30;
    private const double VeryCommonShare = 0.001;

    /// <summary>The ways to read a word as two, cut before a given place.</summary>
    public static IEnumerable<(WordUsage Left, WordUsage Right)> Splits(WordCounts counts, string word, int end)
    {
        for (int cut = 1; cut < end; cut++)
        {
            WordUsage right = counts[word[cut..]];
            yield return (counts[word[..cut]], right);

            // The normalizer reads a bari ye inside a word as choti ye, and typists write noon for noon ghunna.
            if (word[cut - 1] is Ye or Noon)
            {
                yield return (counts[word[..(cut - 1)] + (word[cut - 1] == Ye ? BariYe : NoonGhunna)], right);
            }
        }
    }

    public bool IsGlued(WordUsage word) =>
        word.Text.AsSpan(..^1).ContainsAny(NoonGhunna, Hamza) || (LooksGlued(word) && !HasForms(word));

    // Only a word has forms that are not glued themselves.
    private bool HasForms(WordUsage word)
    {
        string stem = word.Text[^1] is Alef or Heh or BariYe ? word.Text[..^1] : word.Text;
        return IsForm(counts[stem + Waw + NoonGhunna], word.Count / 50)
            || (word.Text[^1] == Alef && IsForm(counts[stem + BariYe], word.Count / 4))
            || (word.Text[^1] == Ye && IsForm(counts[word.Text + Ze], word.Count / 4));

        bool IsForm(WordUsage form, int least) =>
            form.Count >= Math.Max(3, least) && form.Count < 20 * word.Count && !LooksGlued(form);
    }

    private bool LooksGlued(WordUsage word) => Splits(counts, word.Text, word.Text.Length).Any(pair =>
    {
        (WordUsage left, WordUsage right) = pair;
        bool grammatical = isGrammatical(left.Text) || isGrammatical(right.Text);
        if (!grammatical && Math.Min(left.Text.Length, right.Text.Length) == 1)
        {
            return false;
        }

        double ratio = UrduNormalizer.JoinsNext(word.Text[left.Text.Length - 1]) && word.IsListed ? JoinedRatio
            : grammatical ? GrammaticalRatio
            : CompoundRatio;
        return left.After.GetValueOrDefault(right) >= Math.Max(2, word.Count * ratio)
            || (word is { Count: < RareCount, IsListed: false, IsName: false }
                && (IsSlip(left, right, word) || IsSlip(right, left, word)))
            || (!word.IsListed && (IsLongerSlip(left, right, word) || IsLongerSlip(right, left, word)));
    });

    // Three words or more: a grammatical one, and others that are often glued without it.
    private bool IsLongerSlip(WordUsage single, WordUsage rest, WordUsage whole) =>
        rest.Text.Length > 4 && rest.Count >= whole.Count && isGrammatical(single.Text) && IsGlued(rest);

    private bool IsSlip(WordUsage common, WordUsage other, WordUsage whole) =>
        common.Count > VeryCommonShare * counts.Total && other.Text.Length > 2 && other.Count > 10 * whole.Count;
}
