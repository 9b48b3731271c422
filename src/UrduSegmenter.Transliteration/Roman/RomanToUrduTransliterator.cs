using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.Lines;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>
/// The default from Roman to Urdu: ranks a lone word as a dictionary would, and reads several in context.
/// </summary>
/// <param name="keepsEnglish">Whether English words and acronyms stay as they were typed.</param>
internal sealed class RomanToUrduTransliterator(bool keepsEnglish = false) : Transliterator
{
    // Letters that touch a number are a word if some reading costs less than this, and otherwise part of a code.
    private const float RarestAgainstNumber = 16;

    private static readonly Lazy<WordReader> Reader = new(() => new(RomanSpellingModel.Default, UrduWords.Trie));

    private readonly PhraseFinder _phrases = new();
    private readonly SharedWordCache<Candidate[]> _rankedWords =
        new(word => WordRanker.Rank(word, Reader.Value.Read(word), RomanSpellingModel.Default.Weights));

    /// <summary>The single Urdu words for a folded Roman word, best first.</summary>
    public Candidate[] RankWord(string word) => _rankedWords.Get(word);

    /// <summary>What a word stands for in running text, whatever its context, best first.</summary>
    public List<Candidate> RankRunningWord(string typed, string word) => WordRanker.Sum(
    [
        .. _phrases.ForWord(word).Concat(SentenceReader.AsAcronym(typed, word, isShouted: false))
            .Select(phrase => new Candidate(phrase.Text, phrase.CostAlone)),
    ]);

    private protected override IReadOnlyList<Candidate> Rank(string text, int count, CancellationToken cancellation)
    {
        List<TextRun> runs = RomanRuns.Split(text, IsKnown);
        int wordCount = runs.Count(run => run.IsWord);

        // Parting a word from a number adds a space.
        bool wasAgainstNumber = wordCount == 1 && runs.Sum(run => run.Text.Length) != text.Length;
        return wordCount > 1 || (wordCount == 1 && (keepsEnglish || wasAgainstNumber))
            ? SentenceReader.Read(_phrases, runs, count, keepsEnglish, cancellation)
            : LineCandidates.Combine([.. runs.Select(RankAlone)], count);
    }

    private bool IsKnown(string letters)
    {
        string word = RomanLetters.Fold(letters);
        return (word.Any(RomanLetters.IsVowel) || EverydayWords.Find(word).Count > 0)
            && _phrases.ForWord(word).Any(phrase => phrase.IsListedWord && phrase.CostAlone < RarestAgainstNumber);
    }

    private Candidate[] RankAlone(TextRun run) => run.IsWord
        ? WordRanker.AddPhrases(run.Text, RankWord(RomanLetters.Fold(run.Text)), _phrases)
        : [new Candidate(run.Text, 0)];
}
