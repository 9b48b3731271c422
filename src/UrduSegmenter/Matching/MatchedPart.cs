using UrduSegmenter.Lexicons;

namespace UrduSegmenter.Matching;

/// <summary>What the stages after matching have found out about a part, or about the gap before it.</summary>
[Flags]
internal enum PartMarks : byte
{
    None = 0,

    /// <summary>The gap before it was classified, so <see cref="PartGap"/> is final.</summary>
    Classified = 1,

    /// <summary>A list or the model says that it forms one word with the part before.</summary>
    PartGap = 2,

    /// <summary>The user dictionary fixed its extent.</summary>
    Pinned = 4,

    /// <summary>A full stop that belongs to an abbreviation.</summary>
    AbbreviationStop = 8,
    StartsSentence = 16,

    /// <summary>It is about to become one part with the one before.</summary>
    Fused = 32,

    /// <summary>It is densely vowelled, as quoted Arabic is, so it stays as it was typed.</summary>
    Verbatim = 64,

    /// <summary>It and the part before are two real words, but here one word with a stray space.</summary>
    AfterStraySpace = 128,
}

/// <summary>A range of normalized characters: a part of an Urdu word, or a whole token of another kind.</summary>
internal struct MatchedPart
{
    public int Start;
    public int End;

    /// <summary>Its id in the model; 0 when unknown.</summary>
    public int Word;
    public Roles Roles;
    public PartMarks Marks;

    // The public enums are 32 bits wide.
    private byte _kind;
    private byte _join;

    public TokenKind Kind
    {
        readonly get => (TokenKind)_kind;
        set => _kind = (byte)value;
    }

    /// <summary>Why it is joined to the part before; <see cref="MergeReason.None"/> at the start of a word.</summary>
    public MergeReason Join
    {
        readonly get => (MergeReason)_join;
        set => _join = (byte)value;
    }

    public readonly int Length => End - Start;

    public readonly bool Is(PartMarks marks) => (Marks & marks) != 0;

    public readonly bool Has(Roles roles) => (Roles & roles) != 0;
}
