namespace UrduSegmenter.Morphology;

/// <summary>Replaces some letters of a word with others, between given neighbours.</summary>
/// <param name="From">The letters to replace; at least one.</param>
/// <param name="To">What replaces them.</param>
/// <param name="Before">The letters that may come before, with <see cref="Edge"/> for none. Empty allows all.</param>
/// <param name="After">The same, for what comes after.</param>
internal sealed record RewriteRule(string From, string To, string Before, string After)
{
    public const char Edge = '|';

    /// <summary>The most letters that a rule may add to a word.</summary>
    public const int MaxGrowth = 4;

    public bool Matches(ReadOnlySpan<char> word, int at)
    {
        int end = at + From.Length;
        return word[at..].StartsWith(From)
            && Allows(Before, at > 0 ? word[at - 1] : Edge)
            && Allows(After, end < word.Length ? word[end] : Edge);
    }

    /// <summary>Writes the word as rewritten at a place that matches, and returns what it wrote.</summary>
    public Span<char> Apply(ReadOnlySpan<char> word, int at, Span<char> destination)
    {
        word[..at].CopyTo(destination);
        To.CopyTo(destination[at..]);
        word[(at + From.Length)..].CopyTo(destination[(at + To.Length)..]);
        return destination[..(word.Length - From.Length + To.Length)];
    }

    private static bool Allows(string letters, char letter) => letters.Length == 0 || letters.Contains(letter);
}
