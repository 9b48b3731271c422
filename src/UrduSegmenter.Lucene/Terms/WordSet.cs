namespace UrduSegmenter.Lucene.Terms;

/// <summary>A set of words that can be asked about a span.</summary>
internal sealed class WordSet(IEnumerable<string> words)
{
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> _words =
        words.Where(word => word.Length > 0).ToHashSet(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>A set of users' words, whatever keyboard they were typed on.</summary>
    public static WordSet Normalized(IEnumerable<string> words) =>
        new(words.Select(word => UrduNormalizer.Normalize(word).Trim()));

    public bool Contains(ReadOnlySpan<char> word) => _words.Contains(word);
}
