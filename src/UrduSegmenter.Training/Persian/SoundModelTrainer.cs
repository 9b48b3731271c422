using UrduSegmenter.Training.Engine;
using UrduSegmenter.Transliteration.Persian;

namespace UrduSegmenter.Training.Persian;

/// <summary>Estimates the syllable and n-gram models from words given as letter rules.</summary>
internal static class SoundModelTrainer
{
    public static SoundModel Train(IReadOnlyList<string> words) =>
        new(SyllableModel.Count(words), VowelModelTrainer.Train(words, LetterRules.Shapes));
}
