namespace UrduSegmenter.Lucene.Terms;

/// <summary>
/// A word as a <see cref="RunRule"/> read it, with its offsets. Its value and kind are the rule's own.
/// </summary>
internal readonly record struct RunWord(decimal Value, int Kind = 0, int Start = 0, int End = 0);

/// <summary>A term that stands for so many words in a row.</summary>
internal readonly record struct RunTerm(string Text, int Words);

/// <summary>Finds terms that stand for a run of words, such as a number's digits. Threads may share one.</summary>
internal abstract class RunRule
{
    /// <summary>The longest run.</summary>
    public const int MostWords = 12;

    /// <summary>Reads a normalized word, or returns false if no run can hold it.</summary>
    public abstract bool TryRead(ReadOnlySpan<char> word, out RunWord read);

    /// <summary>Adds the terms of the runs that start at a row's first word.</summary>
    /// <param name="row">The words in a row that <see cref="TryRead"/> took, at most <see cref="MostWords"/>.</param>
    /// <param name="terms">Receives the terms.</param>
    /// <returns>How many words on the next run may start: at least 1.</returns>
    public abstract int Match(ReadOnlySpan<RunWord> row, List<RunTerm> terms);

    /// <summary>How many characters lie between a word of a row and the one before it.</summary>
    protected static int GapBefore(ReadOnlySpan<RunWord> row, int index) => row[index].Start - row[index - 1].End;
}
