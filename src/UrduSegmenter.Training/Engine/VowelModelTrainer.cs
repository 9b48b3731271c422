using UrduSegmenter.Transliteration.PersoArabic;

namespace UrduSegmenter.Training.Engine;

/// <summary>Counts the symbol and shape n-grams of vowelled words.</summary>
internal static class VowelModelTrainer
{
    private const int SymbolOrder = 5;
    private const int ShapeOrder = 7;

    public static VowelModel Train(IEnumerable<string> readings, int[] shapeOf)
    {
        NGramTrainer symbols = new(SymbolOrder, shapeOf.Length), shapes = new(ShapeOrder, shapeOf.Length);
        foreach (string reading in readings)
        {
            symbols.Add([.. reading.Select(symbol => (int)symbol)]);
            shapes.Add([.. reading.Select(symbol => shapeOf[symbol])]);
        }

        return new VowelModel(symbols.Build(), shapes.Build(), shapeOf);
    }
}
