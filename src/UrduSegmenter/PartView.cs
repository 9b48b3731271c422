namespace UrduSegmenter;

/// <summary>One part of a <see cref="TokenView"/>, valid as long as that is.</summary>
public readonly ref struct PartView
{
    internal PartView(long start, ReadOnlySpan<char> source, ReadOnlySpan<char> normalized)
    {
        Start = start;
        Source = source;
        Normalized = normalized;
    }

    /// <summary>The offset of its first UTF-16 character in the original.</summary>
    public long Start { get; }

    /// <summary>The offset after its last character.</summary>
    public long End => Start + Source.Length;

    /// <summary>The original characters, with any stray space among them.</summary>
    public ReadOnlySpan<char> Source { get; }

    /// <summary>The normalized form.</summary>
    public ReadOnlySpan<char> Normalized { get; }

    /// <summary>Its share of <see cref="TokenView.Lemma"/>. Empty unless lemmas were asked for.</summary>
    public ReadOnlySpan<char> Lemma { get; internal init; }
}
