using System.Runtime.CompilerServices;
using UrduSegmenter.Text;

namespace UrduSegmenter.Morphology;

/// <summary>Keeps the analyses of a segmenter model's words by their ids. Threads may share it.</summary>
internal sealed class AnalysisCache(LemmaLexicon lexicon, int idCount)
{
    // Threads that race for a slot write equal, immutable values.
    private readonly WordAnalysis?[] _byId = new WordAnalysis?[idCount];

    // Respelling a word that the lexicon lacks takes a microsecond, and names recur.
    private readonly SharedWordCache<WordAnalysis> _others = new(word => lexicon.Analyze(word), 1 << 14);

    /// <summary>Analyzes a normalized word. Its id is negative if it has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WordAnalysis Get(ReadOnlySpan<char> word, int id) =>
        (uint)id < (uint)_byId.Length ? _byId[id] ??= lexicon.Analyze(word) : _others.Get(word);
}
