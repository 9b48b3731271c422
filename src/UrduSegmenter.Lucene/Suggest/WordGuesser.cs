using UrduSegmenter.Lucene.Terms;
using UrduSegmenter.Transliteration;

namespace UrduSegmenter.Lucene.Suggest;

/// <summary>A word of the index that the user may have meant.</summary>
/// <param name="Word">The word.</param>
/// <param name="TypingCost">How unlikely it is to be typed as it was, in nats.</param>
internal readonly record struct WordGuess(IndexWord Word, double TypingCost)
{
    /// <summary>The noisy-channel cost, up to a constant: lower for a likelier slip and for a commoner word.</summary>
    public double Cost => TypingCost - Math.Log(Word.Frequency);
}

/// <summary>Lists the words of an index that one typed word may be, or may be the start of.</summary>
/// <param name="words">The index's words.</param>
/// <param name="transliterates">Whether Roman and Devanagari input may stand for Urdu words.</param>
internal sealed class WordGuesser(IndexWords words, bool transliterates)
{
    // In nats: the cost of taking a word to be unfinished, and of answering in another script than was typed.
    private const double Unfinished = 5;
    private const double OtherScript = 3;

    // A shorter prefix with other letters in its place would match much of the index.
    private const int ShortestInexactPrefix = 3;
    private const int ShortestWithTwoSlips = 5;
    private const int SpellingsTried = 3;

    // Scoring a word against a Roman spelling is slow, so only the commonest with each sound key are scored.
    private const int ScoredForKey = 48;

    /// <summary>The words that a normalized word may be a misspelling or a transliteration of.</summary>
    public IEnumerable<WordGuess> Correct(string typed)
    {
        IEnumerable<WordGuess> guesses = FindMisspelled(typed, 0).Concat(
            SpellInUrdu(typed).SelectMany(spelling => FindMisspelled(spelling.Text, OtherScript + spelling.Cost)));
        return guesses.Concat(FindBySound(typed, asPrefix: false));
    }

    /// <summary>The words that a normalized word may be the start of.</summary>
    public IEnumerable<WordGuess> Complete(string typed)
    {
        IEnumerable<WordGuess> guesses = FindUnfinished(typed, 0);
        return UrduSpellings.IsDevanagari(typed)
            ? guesses.Concat(
                SpellInUrdu(typed).SelectMany(spelling => FindUnfinished(spelling.Text, OtherScript + spelling.Cost)))
            : guesses.Concat(FindBySound(typed, asPrefix: true));
    }

    private static bool IsRoman(string typed) => UrduSpellings.IsRoman(typed) || typed is [>= 'a' and <= 'z'];

    // The cost of the best start of an Urdu word that has the typed letters' sound key.
    private static double CostAsPrefix(string roman, string key, string word) => Enumerable.Range(1, word.Length)
        .Where(length => SoundTerms.KeyOfUrdu(word[..length]) == key)
        .Select(length => RomanWords.GetSpellingCost(roman, word[..length]) + (length < word.Length ? Unfinished : 0))
        .DefaultIfEmpty(double.PositiveInfinity)
        .Min();

    private IEnumerable<WordGuess> FindMisspelled(string typed, double baseCost)
    {
        float budget = typed.Length switch
        {
            1 => TypoCosts.Similar,
            2 => TypoCosts.StrayLetter,
            < ShortestWithTwoSlips => TypoCosts.StrayLetter + TypoCosts.SameSound,
            _ => 2 * TypoCosts.StrayLetter,
        };

        // Replacing every letter of a short word would reach words of another script.
        return words.FindNear(typed, budget, asPrefix: false)
            .Where(found => char.IsAscii(found.Word.Text[0]) == char.IsAscii(typed[0]))
            .Select(found => new WordGuess(found.Word, baseCost + found.Cost));
    }

    private IEnumerable<WordGuess> FindUnfinished(string typed, double baseCost)
    {
        bool isExact = typed.Length < ShortestInexactPrefix && words.FindNear(typed, 0, asPrefix: true).Any();
        return words.FindNear(typed, isExact ? 0 : TypoCosts.Similar, asPrefix: true).Select(found => new WordGuess(
            found.Word, baseCost + found.Cost + (found.Word.Text.Length > typed.Length ? Unfinished : 0)));
    }

    private IEnumerable<WordGuess> FindBySound(string typed, bool asPrefix)
    {
        string roman = UrduSpellings.WithoutApostrophes(typed);
        return
            from key in transliterates && IsRoman(typed) ? SoundTerms.KeysOfRoman(roman) : []
            from word in words.FindByKey(key, asPrefix).OrderByDescending(word => word.Frequency).Take(ScoredForKey)
            let cost = asPrefix ? CostAsPrefix(roman, key, word.Text) : RomanWords.GetSpellingCost(roman, word.Text)
            where double.IsFinite(cost)
            select new WordGuess(word, OtherScript + cost);
    }

    // The transliterator's best spellings, each with the cost of typing it so.
    private IEnumerable<Candidate> SpellInUrdu(string typed)
    {
        bool isRoman = UrduSpellings.IsRoman(typed);
        return
            from spelling in transliterates && (isRoman || UrduSpellings.IsDevanagari(typed))
                ? UrduSpellings.Rank(typed, SpellingsTried)
                : []
            let cost = isRoman
                ? RomanWords.GetSpellingCost(UrduSpellings.WithoutApostrophes(typed), spelling.Text)
                : spelling.Cost
            where double.IsFinite(cost)
            select new Candidate(UrduSpellings.Joined(spelling.Text), cost);
    }
}
