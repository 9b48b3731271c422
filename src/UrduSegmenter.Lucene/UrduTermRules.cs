namespace UrduSegmenter.Lucene;

/// <summary>
/// A version of the rules that turn words into terms. Search an index under the version that built it. What a released
/// version pins never changes.
/// </summary>
/// <remarks>
/// Where the segmenter cuts, which lemmas the lexicon knows and which spellings the transliterator proposes come from
/// models that later releases improve. A word that is typed the same way in a document and in a query is found under
/// any of them.
/// </remarks>
public enum UrduTermRules
{
    /// <summary>
    /// Light stems and sound keys, without stop words. They stay the default; later rules must be asked for.
    /// </summary>
    V1 = 1,

    /// <summary>
    /// Every word as written, with its lemma and standard spelling stacked on it. Acronyms meet in either script, and
    /// number words meet digits. Use these for a new index.
    /// </summary>
    V2 = 2,
}
