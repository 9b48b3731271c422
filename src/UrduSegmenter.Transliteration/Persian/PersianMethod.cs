namespace UrduSegmenter.Transliteration.Persian;

internal enum PersianMethod
{
    /// <summary>The morphology's readings ranked with the statistics, which also answer for unknown words.</summary>
    Combined,

    /// <summary>The morphology alone: a word that it cannot analyze passes through.</summary>
    FiniteState,

    /// <summary>The syllable statistics alone.</summary>
    Statistical,
}
