using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Morphology;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>
/// Tells, by its neighbours, whether an affix that is also a pronoun, a tag or a predicate is that word here. It is
/// asked only about gaps that would otherwise join, so most texts never load the morphology for it.
/// </summary>
internal static class Homographs
{
    // A stem is bound to its affix, whatever the context, if the affix costs no more than this beside it: if it has
    // the prefix in a fifth of its uses, or the suffix in a sixteenth.
    private const int BoundPrefixCost = 3 * Cost.Nat / 2;
    private const int BoundSuffixCost = 11 * Cost.Nat / 4;

    /// <summary>Whether the gap before a part lies beside such an affix that is a word of its own.</summary>
    public static bool StandsAlone(
        SegmenterModel model, NormalizedText text, ReadOnlySpan<MatchedPart> parts, int index)
    {
        ref readonly MatchedPart left = ref parts[index - 1];
        ref readonly MatchedPart right = ref parts[index];
        if (!left.Has(Roles.Homograph) && !right.Has(Roles.Homograph))
        {
            return false;
        }

        Bigram pair = model.Bigrams.Find(left.Word, right.Word);
        if (left.Has(Roles.Homograph) && left.Has(Roles.AnyPrefix))
        {
            WordAnalysis before = Analyze(model, text, parts, index - 2);
            int costGivenStem = pair.Cost + model.Words[left.Word].Cost - model.Words[right.Word].Cost;
            bool isBound = pair.IsSeen && costGivenStem <= BoundPrefixCost;
            return !isBound && (left.Has(Roles.FunctionWord)
                ? !IsModifier(before) && !Analyze(model, text, parts, index + 1).IsOften(IsCopula)
                : before.IsOften(TakesTag));
        }

        if (!right.Has(Roles.Homograph) || !right.Has(Roles.AnySuffix))
        {
            return false;
        }

        // A particle, such as "not" or "also", may stand between a predicate and its verb.
        WordAnalysis next = Analyze(model, text, parts, index + 1);
        return pair.IsSeen && pair.Cost <= BoundSuffixCost
            ? next.IsOften(IsCopula) && IsDative(model, text, parts, index - 2)
            : next.IsOften(reading => reading.PartOfSpeech is PartOfSpeech.Verb or PartOfSpeech.Particle);
    }

    // The one to whom something is pleasing: "ko", or a pronoun that ends in the dative's "e" or "en".
    private static bool IsDative(
        SegmenterModel model, NormalizedText text, ReadOnlySpan<MatchedPart> parts, int index) =>
        index >= 0 && text.Chars.AsSpan(parts[index].Start, parts[index].Length) switch
        {
            [UrduChars.Kaf, UrduChars.Waw] => true,
            [_, _, .., UrduChars.BariYe] or [_, _, .., UrduChars.Ye, UrduChars.NoonGhunna] =>
                Analyze(model, text, parts, index).IsOften(reading =>
                    reading.PartOfSpeech == PartOfSpeech.Pronoun && !IsPossessive(reading)),
            _ => false,
        };

    // A possessive or an adjective, which no pronoun follows. Some, such as "first", are adverbs too.
    private static bool IsModifier(WordAnalysis word) =>
        word.IsOften(reading => IsPossessive(reading) || reading.PartOfSpeech == PartOfSpeech.Adjective)
        && !word.IsOften(reading => reading.PartOfSpeech == PartOfSpeech.Adverb);

    private static bool IsPossessive(WordReading reading) =>
        reading.Tag == FormTag.Genitive
        || (reading.PartOfSpeech == PartOfSpeech.Pronoun && reading.Lemma[^1] == UrduChars.Alef);

    private static bool IsCopula(WordReading reading) => reading.Tag == FormTag.Copula;

    private static bool TakesTag(WordReading reading) =>
        reading.PartOfSpeech == PartOfSpeech.Verb && reading.Tag != FormTag.ObliqueInfinitive;

    // Only the model's words are looked up, since their analyses are kept and so allocate once.
    private static WordAnalysis Analyze(
        SegmenterModel model, NormalizedText text, ReadOnlySpan<MatchedPart> parts, int index) =>
        (uint)index < (uint)parts.Length && parts[index] is { Word: > WordInfo.Edge } part
            ? model.Analyses.Get(text.Chars.AsSpan(part.Start, part.Length), part.Word)
            : WordAnalysis.Unknown;
}
