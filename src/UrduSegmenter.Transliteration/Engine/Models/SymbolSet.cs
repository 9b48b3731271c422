namespace UrduSegmenter.Transliteration.Engine.Models;

/// <summary>
/// Some symbols of an <see cref="NGramModel"/>, whose costs are asked for together. It comes from
/// <see cref="NGramModel.Partition"/>.
/// </summary>
/// <param name="Id">Its number among the partition's sets, from 1.</param>
/// <param name="Symbols">At most <see cref="MaxCount"/>. A symbol's index here is its place.</param>
/// <param name="CheapestFirst">The places, by their symbols' costs without a context.</param>
/// <param name="SetOfGram">For the whole partition: the set of each n-gram's last symbol, padded for searching.</param>
/// <param name="PlaceOfSymbol">For the whole partition: each symbol's place in its own set.</param>
internal sealed record SymbolSet(
    ushort Id, int[] Symbols, int[] CheapestFirst, ushort[] SetOfGram, byte[] PlaceOfSymbol)
{
    /// <summary>A set's places are the bits of one number.</summary>
    public const int MaxCount = 64;
}
