using Lucene.Net.Analysis;
using Lucene.Net.Search;
using UrduSegmenter.Lucene.Queries;

namespace UrduSegmenter.Lucene;

/// <summary>
/// Turns what a user typed into a query. In fields that an <see cref="UrduAnalyzer"/> indexed, it finds a word that
/// the author wrote as two and the reverse, and ranks sound-alikes by their likelihood. It never throws over syntax.
/// Any number of threads may share one.
/// </summary>
public sealed class UrduQueryParser
{
    private readonly SearchField[] _fields;

    /// <summary>Creates a parser that searches one or more fields.</summary>
    /// <param name="analyzer">An analyzer with the settings that built the index.</param>
    /// <param name="fields">The fields' names.</param>
    public UrduQueryParser(UrduAnalyzer analyzer, params string[] fields)
        : this((Analyzer)analyzer, fields)
    {
    }

    /// <summary>Creates a parser whose fields count differently.</summary>
    /// <param name="analyzer">An analyzer with the settings that built the index.</param>
    /// <param name="fieldBoosts">Each field's name and boost.</param>
    public UrduQueryParser(UrduAnalyzer analyzer, IReadOnlyDictionary<string, float> fieldBoosts)
        : this((Analyzer)analyzer, fieldBoosts)
    {
    }

    /// <summary>Creates a parser for any analyzer, such as one that wraps another for each field.</summary>
    /// <param name="analyzer">The analyzer that built the index.</param>
    /// <param name="fields">The fields' names.</param>
    public UrduQueryParser(Analyzer analyzer, params string[] fields)
        : this(analyzer, fields.Distinct().ToDictionary(field => field, _ => 1f))
    {
    }

    /// <summary>Creates a parser for any analyzer, whose fields count differently.</summary>
    /// <param name="analyzer">The analyzer that built the index.</param>
    /// <param name="fieldBoosts">Each field's name and boost.</param>
    public UrduQueryParser(Analyzer analyzer, IReadOnlyDictionary<string, float> fieldBoosts)
    {
        ArgumentNullException.ThrowIfNull(analyzer);
        ArgumentNullException.ThrowIfNull(fieldBoosts);
        _fields = fieldBoosts.Count > 0
            ? [.. fieldBoosts.Select(field => new SearchField(field.Key, field.Value, FindRules(analyzer, field.Key)))]
            : throw new ArgumentException("Name at least one field to search.", nameof(fieldBoosts));
    }

    /// <summary>The longest query, in characters.</summary>
    public static int MaxQueryLength => 4096;

    /// <summary>
    /// Whether a document needs all of a query's words. By default any will do, and more rank higher.
    /// </summary>
    public bool RequireAllWords { get; init; }

    /// <summary>
    /// Reads words, <c>"phrases"</c>, <c>"near words"~3</c>, <c>+required</c>, <c>-excluded</c>, AND, OR, NOT,
    /// parentheses, <c>field:word</c>, <c>prefix*</c>, <c>wild?ard</c>, <c>fuzzy~1</c>, <c>boost^2</c> and
    /// <c>[a TO b]</c>. A query whose syntax is broken is read as plain words.
    /// </summary>
    /// <param name="text">The user's input.</param>
    /// <returns>The query. It matches nothing if the text has no words.</returns>
    /// <exception cref="ArgumentException">The text is longer than <see cref="MaxQueryLength"/>.</exception>
    public Query Parse(string text) => Parse(text, CancellationToken.None);

    /// <inheritdoc cref="Parse(string)"/>
    /// <param name="text">The user's input.</param>
    /// <param name="cancellationToken">
    /// Stops the parsing, and later the query's expansion: the search then throws
    /// <see cref="OperationCanceledException"/>.
    /// </param>
    public Query Parse(string text, CancellationToken cancellationToken)
    {
        CheckLength(text);
        Occur occur = RequireAllWords ? Occur.MUST : Occur.SHOULD;
        List<Lexeme>? lexemes = QueryLexer.Read(text, name => Array.Exists(_fields, field => field.Name == name));
        Query? query = lexemes is null ? null : new SyntaxReader(lexemes, occur, new(cancellationToken)).Read(_fields);
        return query ?? ParseWords(text, cancellationToken);
    }

    /// <summary>Reads plain words, with no syntax.</summary>
    /// <param name="text">The user's input.</param>
    /// <returns>The query. It matches nothing if the text has no words.</returns>
    /// <exception cref="ArgumentException">The text is longer than <see cref="MaxQueryLength"/>.</exception>
    public Query ParseWords(string text) => ParseWords(text, CancellationToken.None);

    /// <inheritdoc cref="ParseWords(string)"/>
    /// <param name="text">The user's input.</param>
    /// <param name="cancellationToken">As for <see cref="Parse(string, CancellationToken)"/>.</param>
    public Query ParseWords(string text, CancellationToken cancellationToken)
    {
        CheckLength(text);
        var request = new WordsRequest(RequireAllWords ? WordsMode.All : WordsMode.Any);
        return new WordsQueryFactory(cancellationToken).Create(_fields, text, request) ?? new BooleanQuery();
    }

    private static QueryRules FindRules(Analyzer analyzer, string field) =>
        UrduAnalyzer.FindBehind(analyzer, field)?.QueryRules ?? (QueryRules)new PlainQueryRules(analyzer, field);

    private static void CheckLength(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (text.Length > MaxQueryLength)
        {
            throw new ArgumentException(
                $"The query has {text.Length} characters, and the limit is {MaxQueryLength}.", nameof(text));
        }
    }
}
