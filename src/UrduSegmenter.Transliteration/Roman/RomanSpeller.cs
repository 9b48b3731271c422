using UrduSegmenter.Transliteration.English;
using static UrduSegmenter.Text.UrduChars;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>Ranks the Roman spellings of one normalized Urdu word.</summary>
internal static class RomanSpeller
{
    private const int Proposals = 12;

    // The model's opinion counts as this many typists.
    private const double ModelTypists = 3;

    // An everyday word's usual spelling, or a loan's English one, counts as more typists than any spelling had.
    private const double UsualTypists = 20;

    // A shorter word that nobody typed may sound like an English one by chance.
    private const int ShortestUnattestedLoan = 4;
    private const float RarestShortLoan = 11;

    // In nats. A word that Urdu uses far more than English does its rare sound-alike is native: farman, Fuhrman.
    private const float MostRarerInEnglish = 3;

    // The share of its votes that a spelling keeps for each convention that it breaks.
    private const double Unconventional = 0.2;

    // A verb is known by its infinitive, which must cost less than this.
    private const float RarestVerb = 12;

    // Letters that some typists, who do not say them apart, write otherwise.
    private static readonly (char Letter, string Usual)[] Conventions =
        [(Ghain, "gh"), (Khe, "kh"), (Qaf, "q"), (Ze, "z"), (Zal, "z"), (Zad, "z"), (Zoe, "z"), (Rre, "r")];

    /// <summary>Gives the spellings, best first; none where the model can spell nothing.</summary>
    public static Candidate[] Rank(RomanSpellingModel model, string urdu)
    {
        if (urdu.Length > WordReader.MaxWordLength)
        {
            return [.. model.Scorer.Pairs.Forward.Decode(urdu, 1, width: 3, margin: 4)];
        }

        Candidate[] proposed =
        [
            .. model.Scorer.Pairs.Forward.Decode(urdu, Proposals).Where(c => c.Text.Length > 0)
                .Select(c => new Candidate(
                    c.Text, (c.Cost + Math.Min(model.Scorer.ToRoman.Cost(urdu, c.Text), SpellingScorer.MaxCost)) / 2)),
        ];
        string? stem = SpellVerbStem(model, urdu);
        string? usual = EverydayWords.FindSpelling(urdu) ?? (stem is null ? FindLoan(model, urdu) : $"{stem}o");
        double total = proposed.Sum(c => Math.Exp(-c.Cost));
        (string Text, double Typists)[] votes =
        [
            .. proposed.Select(c => (c.Text, ModelTypists * Math.Exp(-c.Cost) / total)),
            .. model.TypedByUrdu.Find(urdu).Select(row => (row.Value, (double)row.Count)),
            .. usual is null ? [] : new[] { (usual, UsualTypists) },
        ];
        votes = Array.ConvertAll(
            votes, vote => (vote.Text, vote.Typists * (vote.Text == usual ? 1 / Unconventional : Fit(
                urdu, vote.Text, stem))));
        double typists = votes.Sum(vote => vote.Typists);
        return
        [
            .. votes.GroupBy(vote => vote.Text)
                .Select(same => new Candidate(same.Key, Math.Log(typists / same.Sum(vote => vote.Typists))))
                .OrderBy(candidate => candidate.Cost),
        ];
    }

    /// <summary>The English word that one Urdu word, or two with a space between them, was borrowed from.</summary>
    public static string? FindLoan(RomanSpellingModel model, string urdu) =>
        EnglishLexicon.Default.FindByUrdu(urdu).FirstOrDefault(word =>
            EnglishLexicon.Default.Find(word) is { Language: WordLanguage.English } english
            && (urdu.Contains(' ')
                ? english.Spellings[0].Text == urdu
                : MayBeLoan(english, urdu) && IsTypedSo(model, urdu, word)));

    // A rare English word, mostly a name, must not take over a short native word that sounds like it: kari, Cory.
    private static bool MayBeLoan(EnglishWord english, string urdu) =>
        WordPhrases.LoanDoubt(english.Cost, Phrase.Of(urdu, 0)) == 0
        && (english.Cost < RarestShortLoan || (urdu.Length > ShortestUnattestedLoan
            && english.Cost - Phrase.Of(urdu, 0).CostAlone < MostRarerInEnglish));

    private static double Fit(string urdu, string roman, string? stem)
    {
        // An English spelling has conventions of its own.
        if (stem is null && EnglishLexicon.Default.Find(roman) is { Language: WordLanguage.English } english
            && MayBeLoan(english, urdu))
        {
            return 1 / Unconventional;
        }

        int broken = Conventions.Count(
            rule => urdu.Contains(rule.Letter) && !roman.Contains(rule.Usual, StringComparison.Ordinal));
        bool typesSilentHeh = urdu is [_, _, .., not (Alef or Lam), Heh] or [_, _, .., not Lam, Lam, Heh]
            && roman is [.., 'a', 'h'];
        return Math.Pow(Unconventional, broken + (typesSilentHeh ? 1 : 0));
    }

    // The spelling of a common verb's stem, where the word is its imperative: milo has the vowel of milne.
    private static string? SpellVerbStem(RomanSpellingModel model, string urdu)
    {
        string infinitive = urdu is [_, .., not (Alef or Waw or Ye), Waw] ? $"{urdu[..^1]}{Noon}{BariYe}" : "";
        int word = infinitive.Length == 0 ? -1 : UrduWords.Trie.Find(infinitive);
        return word >= 0 && UrduWords.Trie.CostOf(word) < RarestVerb && Rank(model, infinitive) is [var best, ..]
            && best.Text.LastIndexOf('n') is > 1 and int ending
                ? EverydayWords.FindSpelling(urdu[..^1]) ?? best.Text[..ending].TrimEnd('a')
                : null;
    }

    private static bool IsTypedSo(RomanSpellingModel model, string urdu, string english) =>
        model.Scorer.TypedByRoman.Find(english).Exists(row => row.Value == urdu)
        || (urdu.Length >= ShortestUnattestedLoan && model.TypedByUrdu.Find(urdu).Count == 0);
}
