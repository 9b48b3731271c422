using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.Lines;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>
/// The default from Roman to Urdu: ranks a lone word as a dictionary would, and reads several in context.
/// </summary>
internal sealed class RomanToUrduTransliterator : Transliterator
{
    private static readonly Lazy<WordReader> Reader = new(() => new(RomanSpellingModel.Default, UrduWords.Trie));
    private static readonly SharedWordCache<Candidate[]> RankedWords =
        new(word => WordRanker.Rank(word, Reader.Value.Read(word), RomanSpellingModel.Default.Weights));

    private readonly Lazy<PhraseFinder> _phrases = new(() => new(Reader.Value, BigramModel.Default));

    /// <summary>The single Urdu words for a folded Roman word, best first.</summary>
    public static Candidate[] RankWord(string word) => RankedWords.Get(word);

    private protected override IReadOnlyList<Candidate> Rank(string text, int count)
    {
        List<TextRun> runs = TextRuns.Split(text, RomanLetters.IsLetter);
        return runs.Count(run => run.IsWord) > 1
            ? new SentenceReader(_phrases.Value).Read(runs, count)
            : LineCandidates.Combine(
                [.. runs.Select(run => run.IsWord ? RankAlone(run.Text) : [new Candidate(run.Text, 0)])], count);
    }

    private Candidate[] RankAlone(string typed)
    {
        string word = RomanLetters.Fold(typed);
        Candidate[] words = RankWord(word);
        return WordRanker.IsDoubtful(word, words[0], UrduWords.Trie)
            ? WordRanker.AddPhrases(typed, words, _phrases.Value)
            : words;
    }
}
