using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.PersoArabic;

/// <summary>
/// Weighs the readings of an unlisted word, by one n-gram model over its symbols and a longer one over its shape.
/// The shape keeps vowels and the consonants of affixes and merges the rest, so it learns patterns such as muCaCCiC.
/// </summary>
/// <param name="symbols">The model over symbols.</param>
/// <param name="shapes">The model over shapes.</param>
/// <param name="shapeOf">For each symbol, the symbol that stands for it in a shape.</param>
internal sealed class VowelModel(NGramModel symbols, NGramModel shapes, int[] shapeOf)
{
    private const float ShapeWeight = 0.4f;

    private readonly NGramAcceptor _bySymbols = new(symbols, symbol => symbol, 1 - ShapeWeight);
    private readonly NGramAcceptor _byShape = new(shapes, symbol => shapeOf[symbol], ShapeWeight);

    public static VowelModel Read(BinaryReader reader, int[] shapeOf) =>
        new(NGramModel.Read(reader), NGramModel.Read(reader), shapeOf);

    public void Write(BinaryWriter writer)
    {
        symbols.Write(writer);
        shapes.Write(writer);
    }

    public Transducer Weigh(Transducer readings) => readings.Compose(_bySymbols).Compose(_byShape);
}
