namespace UrduSegmenter.Morphology;

/// <summary>An ending that gives away the lemma of a word that the lexicon lacks.</summary>
/// <param name="Ending">The form's ending.</param>
/// <param name="LemmaEnding">What the lemma has in its place.</param>
/// <param name="Tag">The form that it makes of a noun.</param>
/// <param name="IsSure">Whether it holds even where the lemma is unknown too.</param>
/// <param name="ShortestStem">The fewest letters that must come before it.</param>
internal sealed record EndingGuess(string Ending, string LemmaEnding, FormTag Tag, bool IsSure, byte ShortestStem);
