using Lucene.Net.Analysis;
using Lucene.Net.Util;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene;

/// <summary>
/// Analyzes Urdu so that documents are found however their author or the searcher spaced, spelled or romanized them.
/// Use the same analyzer to index and to search. Any number of threads may share one.
/// </summary>
public sealed class UrduAnalyzer : Analyzer
{
    private readonly FormTable _forms;
    private readonly HashSet<string> _untransliteratedFields;

    /// <summary>Creates an analyzer with the default settings.</summary>
    /// <param name="matchVersion">Lucene's version, as for its own analyzers.</param>
    public UrduAnalyzer(LuceneVersion matchVersion)
        : this(matchVersion, new UrduAnalyzerOptions())
    {
    }

    /// <summary>Creates an analyzer.</summary>
    /// <param name="matchVersion">Lucene's version, as for its own analyzers.</param>
    /// <param name="options">Its settings.</param>
    public UrduAnalyzer(LuceneVersion matchVersion, UrduAnalyzerOptions options)
        : base(options is { UntransliteratedFields.Count: > 0 } ? PER_FIELD_REUSE_STRATEGY : GLOBAL_REUSE_STRATEGY)
    {
        ArgumentNullException.ThrowIfNull(options);
        options.TermRules.ThrowIfUnknown();
        Options = options;
        Segmenter = options.UserDictionary is null
            ? options.Segmenter ?? Segmenter.Default
            : new((options.Segmenter?.Options ?? new()) with { UserDictionary = options.UserDictionary });
        _forms = FormTable.For(CoreInternals.ModelOf(Segmenter), options);
        _untransliteratedFields = [.. options.UntransliteratedFields];
    }

    /// <summary>The stop words of <see cref="UrduTermRules.V1"/>, as a start for a list of your own.</summary>
    public static IReadOnlyList<string> DefaultStopWords { get; } = [.. CoreInternals.ReadList("stop-words.v1.txt")];

    /// <summary>Its settings.</summary>
    public UrduAnalyzerOptions Options { get; }

    internal Segmenter Segmenter { get; }

    internal WordSet StopWords => _forms.StopWords;

    internal bool Transliterates(string field) => Options.Transliterate && !_untransliteratedFields.Contains(field);

    /// <summary>The terms that it makes of a normalized word.</summary>
    internal string[] StemsOf(string word) => _forms.StemsOf(word);

    /// <inheritdoc/>
    protected override TokenStreamComponents CreateComponents(string fieldName, TextReader reader)
    {
        var filter = new BatchFilter(_forms, Transliterates(fieldName));
        return new(new UrduTokenizer(reader, Segmenter, Options.TermRules, filter));
    }
}
