namespace UrduSegmenter.Lucene;

/// <summary>Settings for an <see cref="UrduAnalyzer"/>. Search an index with the settings that built it.</summary>
public sealed record UrduAnalyzerOptions
{
    /// <summary>The version of the term rules.</summary>
    public UrduTermRules TermRules { get; init; } = UrduTermRules.V1;

    /// <summary>The segmenter, for a model or settings of your own; null for <see cref="Segmenter.Default"/>.</summary>
    public Segmenter? Segmenter { get; init; }

    /// <summary>Words to keep whole and compounds to join. It replaces any that <see cref="Segmenter"/> has.</summary>
    public UserDictionary? UserDictionary { get; init; }

    /// <summary>The words to drop: null for the default list of the term rules, empty for none. Case counts.</summary>
    public IReadOnlyCollection<string>? StopWords { get; init; }

    /// <summary>Whether plurals and oblique forms meet their singular. True by default.</summary>
    public bool Stem { get; init; } = true;

    /// <summary>Words that are never stemmed.</summary>
    public IReadOnlyCollection<string> StemExclusions { get; init; } = [];

    /// <summary>Whether Roman and Devanagari words meet Urdu ones. True by default.</summary>
    public bool Transliterate { get; init; } = true;

    /// <summary>
    /// Fields that are not transliterated whatever <see cref="Transliterate"/> says, such as codes or English text.
    /// </summary>
    public IReadOnlyCollection<string> UntransliteratedFields { get; init; } = [];
}
