using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>How much a string looks like the Urdu words of some list.</summary>
internal sealed class LetterModel(NGramModel grams)
{
    public static LetterModel Read(BinaryReader reader) => new(NGramModel.Read(reader));

    public void Write(BinaryWriter writer) => grams.Write(writer);

    public float Cost(string word)
    {
        int state = grams.Start;
        float cost = 0;
        foreach (char letter in word)
        {
            cost += grams.Step(state, SymbolOf(letter), out state);
        }

        return cost + grams.Step(state, NGramModel.Boundary, out _);
    }

    public static int SymbolOf(char letter) => Letters.InUnicodeOrder.IndexOf(letter) + 1;
}
