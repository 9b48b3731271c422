namespace UrduSegmenter.Morphology;

/// <summary>A word's class. The model stores these numbers.</summary>
internal enum PartOfSpeech : byte
{
    Noun,
    Name,
    Adjective,
    Number,
    Pronoun,
    Adverb,
    Postposition,
    Conjunction,
    Particle,
    Verb,
}
