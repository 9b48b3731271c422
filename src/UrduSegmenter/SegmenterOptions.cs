namespace UrduSegmenter;

/// <summary>Settings for a <see cref="Segmenter"/>. The defaults suit text as people type it.</summary>
public sealed record SegmenterOptions
{
    /// <summary>The matcher; <see cref="Algorithm.Lattice"/> by default.</summary>
    public Algorithm Algorithm { get; init; }

    /// <summary>Drops the spaces and ZWNJs between Urdu letters first, instead of reading them as evidence.</summary>
    public bool IgnoreSpaces { get; init; }

    /// <summary>The merge passes to switch off.</summary>
    public MergePasses Skip { get; init; }

    /// <summary>Gives each token its <see cref="Token.Lemma"/> and its <see cref="Token.Standard"/> spelling.</summary>
    public bool Lemmas { get; init; }

    /// <summary>A trained model, or null for the shipped one.</summary>
    public SegmenterModel? Model { get; init; }

    /// <summary>A word list to match against in place of the model's. Costs still come from the model.</summary>
    public Lexicon? Lexicon { get; init; }

    /// <summary>Words and compounds that override the model.</summary>
    public UserDictionary? UserDictionary { get; init; }
}
