namespace UrduSegmenter.Transliteration;

/// <summary>One way to transliterate a text.</summary>
/// <param name="Text">The transliteration.</param>
/// <param name="Cost">Lower is better. Costs compare only among the candidates of one call.</param>
public readonly record struct Candidate(string Text, double Cost);
