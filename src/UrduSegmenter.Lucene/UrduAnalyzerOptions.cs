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

    /// <summary>
    /// The stop words: null for the default list, empty for none. Case counts. V1 drops them. V2 indexes them, and
    /// <see cref="UrduQueryParser"/> makes them optional outside phrases.
    /// </summary>
    public IReadOnlyCollection<string>? StopWords { get; init; }

    /// <summary>Whether inflected forms meet: by stems under V1, and by lemmas under V2. True by default.</summary>
    public bool Stem { get; init; } = true;

    /// <summary>Words that get no stem or lemma.</summary>
    public IReadOnlyCollection<string> StemExclusions { get; init; } = [];

    /// <summary>Whether Roman and Devanagari words meet Urdu ones. True by default.</summary>
    public bool Transliterate { get; init; } = true;

    /// <summary>
    /// Fields that are not transliterated whatever <see cref="Transliterate"/> says, such as codes or English text.
    /// </summary>
    public IReadOnlyCollection<string> UntransliteratedFields { get; init; } = [];

    /// <summary>
    /// False gives one normalized word at each position and nothing else, as Lucene's synonym and shingle filters and
    /// suggesters need. It needs V2. True by default.
    /// </summary>
    public bool Stack { get; init; } = true;

    /// <summary>
    /// Whether its Roman spelling is stacked on every Urdu word of a transliterated field. It needs V2.
    /// </summary>
    public bool RomanReadings { get; init; }

    /// <summary>The lines of a list of synonyms in Solr's format. It needs V2.</summary>
    public IReadOnlyCollection<string> Synonyms { get; init; } = [];
}
