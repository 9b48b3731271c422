namespace UrduSegmenter.Matching;

/// <summary>What a gap between two matched parts turns out to be.</summary>
internal enum GapKind : byte
{
    Word,
    Part,

    /// <summary>No gap: the matcher cut one part in two.</summary>
    None,
}
