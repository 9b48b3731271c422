using System.Runtime.CompilerServices;
using UrduSegmenter.Transliteration;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>
/// An analyzer's stop words and stems. It works out the forms of each of the model's words once, for all threads.
/// Ids follow frequency, so the common words' forms share cache lines.
/// </summary>
internal sealed class FormTable
{
    private static readonly ConditionalWeakTable<SegmenterModel, FormTable> Defaults = [];

    private readonly bool _stems;
    private readonly WordSet _stemExclusions;
    private readonly ulong[] _forms;

    private FormTable(SegmenterModel model, UrduAnalyzerOptions options)
    {
        (StopWords, _stems) = (UrduStopFilter.SetOf(options.StopWords), options.Stem);
        _stemExclusions = new(options.StemExclusions.Select(TermNormalizer.Normalize));
        _forms = new ulong[CoreInternals.CountWordIds(model)];
        _forms[CoreInternals.UnknownWord] = WordForms.Unfit.Bits;
    }

    public WordSet StopWords { get; }

    public ReadOnlySpan<ulong> Entries => _forms;

    /// <summary>A table takes a megabyte, so analyzers with the default settings share one.</summary>
    public static FormTable For(SegmenterModel model, UrduAnalyzerOptions options) =>
        options is { StopWords: null, Stem: true, StemExclusions.Count: 0 }
            ? Defaults.GetValue(model, key => new(key, options))
            : new(model, options);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WordForms Find(in BatchTerm term, TermBatch source)
    {
        ulong bits = Volatile.Read(ref _forms[term.Word]);
        return bits != 0 ? new(bits) : Learn(term.Word, source.TextOf(term));
    }

    /// <summary>Stems in place, as <see cref="LightStemmer.Stem"/> does, unless the word is to stay as it is.</summary>
    public int Stem(Span<char> buffer, int length, out bool isKeyword, out bool alsoWithAlef)
    {
        (isKeyword, alsoWithAlef) = (_stemExclusions.Contains(buffer[..length]), false);
        return _stems && !isKeyword ? LightStemmer.Stem(buffer, length, out alsoWithAlef) : length;
    }

    /// <summary>The terms that a normalized word is indexed under.</summary>
    public string[] StemsOf(string word) =>
        _stems && !_stemExclusions.Contains(word) ? LightStemmer.Stems(word) : [word];

    private WordForms Learn(int id, ReadOnlySpan<char> word)
    {
        Span<char> stem = stackalloc char[word.Length + LightStemmer.MaxGrowth],
            key = stackalloc char[SoundKey.MaxLength];
        word.CopyTo(stem);
        int length = Stem(stem, word.Length, out bool isKeyword, out bool alsoWithAlef);
        WordForms forms = StopWords.Contains(word) ? WordForms.OfStopWord
            : WordForms.Of(word, stem[..length], key[..SoundKey.FromUrdu(word, key)], isKeyword, alsoWithAlef);
        Volatile.Write(ref _forms[id], forms.Bits);
        return forms;
    }
}
