using UrduSegmenter.Text;
using UrduSegmenter.Training.Engine;
using UrduSegmenter.Transliteration.Roman;

namespace UrduSegmenter.Training.Roman;

/// <summary>Counts the letter n-grams of a word list.</summary>
internal static class LetterModelTrainer
{
    public static LetterModel Train(IEnumerable<string> words, int order, double pruning)
    {
        var trainer = new NGramTrainer(order, Letters.InUnicodeOrder.Length + 1);
        foreach (string word in words)
        {
            trainer.Add([.. word.Select(LetterModel.SymbolOf)]);
        }

        return new LetterModel(trainer.Build(pruning));
    }
}
