namespace UrduSegmenter;

/// <summary>Why a word's parts were joined. A word with several joins reports its first.</summary>
public enum MergeReason
{
    /// <summary>The word has one part.</summary>
    None,

    /// <summary>A listed compound, or parts that the model knows to form one word.</summary>
    Compound,

    /// <summary>A prefix and its stem.</summary>
    Prefix,

    /// <summary>A stem and its suffix.</summary>
    Suffix,

    /// <summary>The same part twice.</summary>
    Reduplication,

    /// <summary>A part and its echo.</summary>
    PartialReduplication,

    /// <summary>A person's names or initials.</summary>
    Name,

    /// <summary>English letters spelled out in Urdu.</summary>
    Abbreviation,

    /// <summary>A compound from the user dictionary.</summary>
    UserDictionary,
}
