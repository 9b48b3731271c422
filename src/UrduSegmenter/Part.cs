namespace UrduSegmenter;

/// <summary>One part of a <see cref="Token"/>.</summary>
/// <param name="Text">The original characters, without spacing.</param>
/// <param name="Normalized">The normalized form.</param>
/// <param name="Start">The offset of its first UTF-16 character in the original.</param>
/// <param name="End">The offset after its last character.</param>
public readonly record struct Part(string Text, string Normalized, long Start, long End);
