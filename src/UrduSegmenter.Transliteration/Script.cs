namespace UrduSegmenter.Transliteration;

/// <summary>A way of writing that text is transliterated from or to.</summary>
public enum Script
{
    /// <summary>Urdu in its own, Perso-Arabic letters.</summary>
    Urdu,

    /// <summary>Latin letters, as people type them.</summary>
    Roman,

    /// <summary>A reversible Latin spelling of Urdu, in which case matters.</summary>
    Turf,

    /// <summary>Persian in Perso-Arabic letters.</summary>
    Persian,

    /// <summary>The Dabire Latin alphabet for Persian.</summary>
    Dabire,

    /// <summary>Hindi in Devanagari.</summary>
    Hindi,

    /// <summary>Dhvani's speakable units.</summary>
    Dhvani,
}
