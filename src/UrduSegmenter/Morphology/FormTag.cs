namespace UrduSegmenter.Morphology;

/// <summary>A form's place in its paradigm. The model stores these numbers.</summary>
internal enum FormTag : byte
{
    /// <summary>The lemma itself, for all but verbs.</summary>
    Base,

    /// <summary>The oblique singular, which in marked masculines is the direct plural too.</summary>
    Oblique,
    Feminine,
    Plural,
    ObliquePlural,
    Vocative,
    Izafat,

    /// <summary>Any form of the genitive postposition.</summary>
    Genitive,
    Stem,
    Infinitive,
    ObliqueInfinitive,
    Imperfective,
    Perfective,

    /// <summary>A subjunctive or an imperative.</summary>
    Subjunctive,

    /// <summary>A subjunctive and the future's ending, written solid.</summary>
    Future,

    /// <summary>The present or the past of "to be", or the future's ending.</summary>
    Copula,

    /// <summary>No form but another spelling. In place of a lemma it has the standard one.</summary>
    Variant,
}
