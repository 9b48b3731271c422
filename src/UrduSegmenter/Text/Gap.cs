namespace UrduSegmenter.Text;

/// <summary>What the original has between a normalized character and the one before it.</summary>
[Flags]
internal enum Gap : byte
{
    None = 0,
    Space = 1,
    Zwnj = 2,
    LineBreak = 4,

    /// <summary>Both come from one original character, so no cut may fall here.</summary>
    InLigature = 8,

    /// <summary>The letter before carries a zer or a hamza, which links it to the next word.</summary>
    Izafat = 16,

    /// <summary>The letter before carries a tanween or an honorific, which ends a word.</summary>
    FinalMark = 32,

    /// <summary>This character only holds the place of invisible marks that stand alone.</summary>
    Placeholder = 64,

    /// <summary>The letter before carries a short vowel, a jazm or a tashdid.</summary>
    Vowelled = 128,

    Spacing = Space | Zwnj | LineBreak,
}
