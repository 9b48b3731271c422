namespace UrduSegmenter.Transliteration.Engine.Lines;

/// <summary>A transliterator that reads each word on its own.</summary>
internal abstract class WordTransliterator : Transliterator
{
    /// <summary>Whether the character at an index of the text belongs to a word of the source script.</summary>
    protected abstract bool IsLetter(string text, int index);

    /// <summary>
    /// Gives at most <paramref name="count"/> candidates, best first. With none, the word passes through.
    /// </summary>
    protected abstract IReadOnlyList<Candidate> RankWord(string word, int count);

    /// <summary>Rewrites what lies between words: spaces, numbers, punctuation, URLs and other scripts.</summary>
    protected virtual string ConvertBetween(string text) => text;

    private protected sealed override IReadOnlyList<Candidate> Rank(
        string text, int count, CancellationToken cancellation)
    {
        var slots = new List<IReadOnlyList<Candidate>>();
        foreach (TextRun run in TextRuns.Split(text, IsLetter))
        {
            cancellation.ThrowIfCancellationRequested();
            IReadOnlyList<Candidate> candidates =
                run.IsWord ? RankWord(run.Text, count) : [new(ConvertBetween(run.Text), 0)];
            slots.Add(candidates.Count > 0 ? candidates : [new(run.Text, 0)]);
        }

        return LineCandidates.Combine(slots, count);
    }
}
