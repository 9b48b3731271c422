using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>
/// Bounds the work that one query costs: its first words are looked for in every way, and later ones in fewer. It
/// depends on the text alone, so a query means the same in every segment of an index.
/// </summary>
internal sealed class WorkBudget
{
    // Enough for 128 Urdu words or 32 Roman ones.
    private const int Thorough = 128;
    private const int ForeignWordCost = 4;
    private const int MostTransliterated = 256;

    private int _spent, _transliterated;

    /// <summary>Pays for one part of the query, and tells how far to look for it.</summary>
    public Reach Spend(string part)
    {
        bool isForeign = UrduSpellings.IsRoman(part) || UrduSpellings.IsDevanagari(part);
        _spent += isForeign ? ForeignWordCost : 1;
        _transliterated += isForeign ? 1 : 0;
        return _spent <= Thorough ? Reach.All : _transliterated <= MostTransliterated ? Reach.Spellings : Reach.None;
    }
}
