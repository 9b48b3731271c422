using System.Runtime.CompilerServices;
using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Synonym;
using Lucene.Net.Util;
using UrduSegmenter.Lucene.Analysis;
using UrduSegmenter.Lucene.Queries;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene;

/// <summary>
/// Analyzes Urdu so that documents are found however their author or the searcher spaced, spelled or romanized them.
/// Use the same analyzer to index and to search. Any number of threads may share one.
/// </summary>
public sealed class UrduAnalyzer : Analyzer
{
    // A wrapper does not tell which analyzer it uses for a field, but it hands out that analyzer's stream.
    private static readonly ConditionalWeakTable<TokenStream, UrduAnalyzer> Owners = [];

    private readonly FormTable? _forms;
    private readonly SynonymMap? _synonyms;
    private readonly HashSet<string> _untransliteratedFields;

    /// <summary>Creates an analyzer with the default settings under these term rules. New indexes want V2.</summary>
    /// <param name="termRules">The version of the term rules.</param>
    public UrduAnalyzer(UrduTermRules termRules)
        : this(LuceneVersion.LUCENE_48, new UrduAnalyzerOptions { TermRules = termRules })
    {
    }

    /// <summary>Creates an analyzer with the default settings under <see cref="UrduTermRules.V1"/>.</summary>
    /// <param name="matchVersion">Lucene's version, as for its own analyzers.</param>
    [OverloadResolutionPriority(1)]
    public UrduAnalyzer(LuceneVersion matchVersion)
        : this(matchVersion, new UrduAnalyzerOptions())
    {
    }

    /// <summary>Creates an analyzer.</summary>
    /// <param name="matchVersion">Lucene's version, as for its own analyzers.</param>
    /// <param name="options">Its settings.</param>
    /// <exception cref="ArgumentException">A setting needs later term rules, or a line of synonyms is bad.</exception>
    public UrduAnalyzer(LuceneVersion matchVersion, UrduAnalyzerOptions options)
        : base(options is { UntransliteratedFields.Count: > 0 } ? PER_FIELD_REUSE_STRATEGY : GLOBAL_REUSE_STRATEGY)
    {
        ArgumentNullException.ThrowIfNull(options);
        options.TermRules.ThrowIfUnknown();
        if (!options.Stack || options.RomanReadings || options.Synonyms.Count > 0)
        {
            options.TermRules.ThrowIfBeforeV2("Setting Stack, RomanReadings or Synonyms");
        }

        Options = options;
        Segmenter = options.UserDictionary is null
            ? options.Segmenter ?? Segmenter.Default
            : new((options.Segmenter?.Options ?? new()) with { UserDictionary = options.UserDictionary });
        StopWords = UrduStopFilter.SetOf(options.StopWords);
        _untransliteratedFields = [.. options.UntransliteratedFields];
        if (options.TermRules == UrduTermRules.V1)
        {
            _forms = FormTable.For(CoreInternals.ModelOf(Segmenter), options);
        }
        else if (options.StemExclusions.Count > 0)
        {
            Keywords = new(options.StemExclusions.Select(word => TermNormalizer.Normalize(word, options.TermRules)));
        }

        if (options is { Stack: true, Synonyms.Count: > 0 })
        {
            _synonyms = SynonymMaps.Parse([(nameof(options.Synonyms), string.Join('\n', options.Synonyms))], Segmenter);
        }

        QueryRules = new(this);
    }

    /// <summary>The default stop words, as a start for a list of your own.</summary>
    public static IReadOnlyList<string> DefaultStopWords { get; } = [.. CoreInternals.ReadList("stop-words.v1.txt")];

    /// <summary>Its settings.</summary>
    public UrduAnalyzerOptions Options { get; }

    internal Segmenter Segmenter { get; }

    internal WordSet StopWords { get; }

    /// <summary>The words that get no lemma under V2; null if there are none.</summary>
    internal WordSet? Keywords { get; }

    internal SynonymRule? Synonyms => _synonyms is null ? null : SynonymMaps.GetRule(_synonyms);

    internal UrduQueryRules QueryRules { get; }

    /// <summary>The analyzer of ours that another hands a field to, with nothing added; or null.</summary>
    internal static UrduAnalyzer? FindBehind(Analyzer analyzer, string field)
    {
        if (analyzer is UrduAnalyzer urdu)
        {
            return urdu;
        }

        using TokenStream stream = analyzer.GetTokenStream(field, "");
        return Owners.TryGetValue(stream, out UrduAnalyzer? owner) ? owner : null;
    }

    internal bool Transliterates(string field) =>
        Options is { Transliterate: true, Stack: true } && !_untransliteratedFields.Contains(field);

    /// <summary>The terms that V1 makes of a normalized word.</summary>
    internal string[] StemsOf(string word) => _forms?.StemsOf(word) ?? [word];

    /// <inheritdoc/>
    protected override TokenStreamComponents CreateComponents(string fieldName, TextReader reader)
    {
        bool transliterates = Transliterates(fieldName);
        UrduTokenizer tokenizer = Options.Stack
            ? new(reader, Segmenter, Options, CreateFilter(transliterates))
            : new(reader, Segmenter, Options.TermRules) { Stack = false };
        TokenStream stream = Options.Stack ? tokenizer : new UrduNormalizationFilter(tokenizer, Options.TermRules);
        stream = _synonyms is null ? stream : new UrduSynonymFilter(stream, _synonyms);
        stream = Options.RomanReadings && transliterates ? new UrduRomanReadingFilter(stream) : stream;
        Owners.Add(stream, this);
        return new(tokenizer, stream);
    }

    private IBatchFilter CreateFilter(bool transliterates) => _forms is null
        ? new StackingBatchFilter(StackTable.For(Segmenter), Options.Stem, Keywords, transliterates)
        : new StemmingBatchFilter(_forms, transliterates);
}
