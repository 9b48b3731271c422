namespace UrduSegmenter.Lucene;

/// <summary>
/// A version of the rules that turn words into terms: normalization, the default stop words, stems, sound keys and
/// the words that are always two parts. Search an index under the version that built it. A released version never
/// changes.
/// </summary>
/// <remarks>
/// Where the segmenter cuts, and which spellings the transliterator proposes, come from models that later releases
/// improve. A word that is typed the same way in a document and in a query is found under any of them.
/// </remarks>
public enum UrduTermRules
{
    /// <summary>The first rules. They stay the default in every release; later ones must be asked for.</summary>
    V1 = 1,
}
