namespace UrduSegmenter.Lexicons;

/// <summary>
/// The editable lists that a part is on. A "possible" role is that of an ordinary word too, so it needs evidence.
/// </summary>
[Flags]
internal enum Roles : ushort
{
    None = 0,
    Prefix = 1,
    PossiblePrefix = 2,
    Suffix = 4,
    PossibleSuffix = 8,
    Name = 16,
    PossibleName = 32,
    Letter = 64,
    PossibleLetter = 128,

    /// <summary>A postposition, auxiliary or pronoun, which takes no affix and no echo.</summary>
    FunctionWord = 256,

    /// <summary>A shortened word whose full stop ends no sentence.</summary>
    Shortened = 512,

    /// <summary>The first part of a listed compound, or all of its letters.</summary>
    StartsCompound = 1024,

    /// <summary>An inflection, which is fused to the part before it.</summary>
    Ending = 2048,

    /// <summary>An era sign or an ordinal ending.</summary>
    NumberSuffix = 4096,

    /// <summary>An affix or an ending that is also a pronoun, a tag, a predicate or another common word.</summary>
    Homograph = 8192,

    AnyPrefix = Prefix | PossiblePrefix,
    AnySuffix = Suffix | PossibleSuffix,
    AnyName = Name | PossibleName,
    AnyLetter = Letter | PossibleLetter,
}
