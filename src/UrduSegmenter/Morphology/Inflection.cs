namespace UrduSegmenter.Morphology;

/// <summary>A way to make a form: how many letters to cut from the lemma before an ending, and what results.</summary>
internal readonly record struct Inflection(byte Cut, PartOfSpeech PartOfSpeech, FormTag Tag);
