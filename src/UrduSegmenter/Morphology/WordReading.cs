namespace UrduSegmenter.Morphology;

/// <summary>One way to read a word, and the share of the word's uses that are read so.</summary>
internal readonly record struct WordReading(string Lemma, PartOfSpeech PartOfSpeech, FormTag Tag, float Share);
