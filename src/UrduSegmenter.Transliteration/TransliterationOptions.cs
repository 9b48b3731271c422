namespace UrduSegmenter.Transliteration;

/// <summary>The settings of a <see cref="Transliterator"/>.</summary>
public sealed record TransliterationOptions
{
    /// <summary>One of <see cref="Transliterator.GetMethods"/>, or null for the direction's default.</summary>
    public string? Method { get; init; }

    /// <summary>
    /// Whether words that are read as English, and acronyms, stay in Latin letters. Only the default method from Roman
    /// to Urdu has this setting.
    /// </summary>
    public bool KeepEnglish { get; init; }
}
