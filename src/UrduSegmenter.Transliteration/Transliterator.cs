namespace UrduSegmenter.Transliteration;

/// <summary>
/// Rewrites text from one script to another. Instances are immutable and thread-safe, and load their models on first
/// use.
/// </summary>
public abstract class Transliterator
{
    /// <summary>The most candidates that one call returns, however many were asked for.</summary>
    internal const int MaxCandidates = 1000;

    private protected Transliterator()
    {
    }

    /// <summary>Gives the transliterator for a direction.</summary>
    /// <param name="from">The input's script.</param>
    /// <param name="to">The output's script.</param>
    /// <param name="method">One of <see cref="GetMethods"/>, or null for the direction's default.</param>
    /// <exception cref="NotSupportedException">
    /// There is no such direction or method. The message lists those that exist.
    /// </exception>
    public static Transliterator Create(Script from, Script to, string? method = null) =>
        Directions.Create(from, to, method);

    /// <summary>Gives the transliterator for a direction, with settings.</summary>
    /// <param name="from">The input's script.</param>
    /// <param name="to">The output's script.</param>
    /// <param name="options">The method and its settings.</param>
    /// <exception cref="NotSupportedException">There is no such direction or method, or it lacks a setting.</exception>
    public static Transliterator CreateWith(Script from, Script to, TransliterationOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        Transliterator plain = Directions.Create(from, to, options.Method);
        return options.KeepEnglish ? Directions.KeepingEnglish(plain) : plain;
    }

    /// <summary>
    /// Names a direction's methods, the default first. The list is empty where the direction is not supported.
    /// </summary>
    /// <param name="from">The input's script.</param>
    /// <param name="to">The output's script.</param>
    public static IReadOnlyList<string> GetMethods(Script from, Script to) => Directions.GetMethods(from, to);

    /// <summary>Gives the best transliteration. Numbers, URLs and text in other scripts pass through.</summary>
    /// <param name="text">A word, a line or more.</param>
    public string Transliterate(string text) => GetCandidates(text, 1)[0].Text;

    /// <summary>Gives distinct transliterations of the whole text, best first. There is always at least one.</summary>
    /// <param name="text">A word, a line or more.</param>
    /// <param name="count">The most candidates to return.</param>
    public IReadOnlyList<Candidate> GetCandidates(string text, int count) =>
        FindCandidates(text, count, CancellationToken.None);

    /// <summary>The same, but it stops at the next word once it is cancelled.</summary>
    internal IReadOnlyList<Candidate> FindCandidates(string text, int count, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        return Rank(text, Math.Min(count, MaxCandidates), cancellation);
    }

    /// <summary>Gives from one to <paramref name="count"/> distinct candidates, best first.</summary>
    private protected abstract IReadOnlyList<Candidate> Rank(string text, int count, CancellationToken cancellation);
}
