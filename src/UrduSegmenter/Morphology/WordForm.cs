namespace UrduSegmenter.Morphology;

/// <summary>A possible form of a lemma, and how often to expect it in a million words.</summary>
/// <remarks>A form that is not attested was not in the training text: only its paradigm says that it exists.</remarks>
internal readonly record struct WordForm(
    string Text, string Lemma, PartOfSpeech PartOfSpeech, FormTag Tag, double PerMillion, bool Attested);
