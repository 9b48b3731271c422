namespace UrduSegmenter.Transliteration.Engine.Models;

/// <summary>Some symbols of an <see cref="NGramModel"/>, whose costs are asked for together.</summary>
internal sealed class SymbolSet
{
    public SymbolSet(int[] symbols, int symbolCount)
    {
        (Symbols, Places) = (symbols, new short[symbolCount]);
        Array.Fill(Places, (short)-1);
        for (int place = 0; place < symbols.Length; place++)
        {
            Places[symbols[place]] = checked((short)place);
        }
    }

    public int[] Symbols { get; }

    /// <summary>For every symbol of the model, its index in <see cref="Symbols"/>, or -1.</summary>
    public short[] Places { get; }
}
