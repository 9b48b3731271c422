namespace UrduSegmenter;

/// <summary>The passes that join parts into words.</summary>
[Flags]
public enum MergePasses
{
    /// <summary>No pass.</summary>
    None = 0,

    /// <summary>Listed and learned compounds.</summary>
    Compounds = 1,

    /// <summary>Prefixes.</summary>
    Prefixes = 2,

    /// <summary>Suffixes.</summary>
    Suffixes = 4,

    /// <summary>Full and partial reduplication.</summary>
    Reduplication = 8,

    /// <summary>Personal names.</summary>
    Names = 16,

    /// <summary>Abbreviations spelled with the names of English letters.</summary>
    Abbreviations = 32,

    /// <summary>Every pass.</summary>
    All = Compounds | Prefixes | Suffixes | Reduplication | Names | Abbreviations,
}
