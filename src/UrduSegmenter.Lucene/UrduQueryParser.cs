using Lucene.Net.Search;
using UrduSegmenter.Lucene.Queries;

namespace UrduSegmenter.Lucene;

/// <summary>
/// Turns what a user typed into a query for fields that an <see cref="UrduAnalyzer"/> indexed. It finds a word that
/// the author wrote as two and the reverse, ranks sound-alikes by their likelihood, and never throws over syntax.
/// Any number of threads may share one.
/// </summary>
public sealed class UrduQueryParser
{
    private readonly UrduAnalyzer _analyzer;
    private readonly SearchField[] _fields;

    /// <summary>Creates a parser that searches one or more fields.</summary>
    /// <param name="analyzer">An analyzer with the settings that built the index.</param>
    /// <param name="fields">The fields' names.</param>
    public UrduQueryParser(UrduAnalyzer analyzer, params string[] fields)
        : this(analyzer, fields.Distinct().ToDictionary(field => field, _ => 1f))
    {
    }

    /// <summary>Creates a parser whose fields count differently.</summary>
    /// <param name="analyzer">An analyzer with the settings that built the index.</param>
    /// <param name="fieldBoosts">Each field's name and boost.</param>
    public UrduQueryParser(UrduAnalyzer analyzer, IReadOnlyDictionary<string, float> fieldBoosts)
    {
        ArgumentNullException.ThrowIfNull(analyzer);
        ArgumentNullException.ThrowIfNull(fieldBoosts);
        _analyzer = analyzer;
        _fields = fieldBoosts.Count > 0
            ? [.. fieldBoosts.Select(field => new SearchField(field.Key, field.Value))]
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
    /// parentheses, <c>field:word</c>, <c>prefix*</c>, <c>wild?ard</c> and <c>fuzzy~1</c>. A query whose syntax is
    /// broken is read as plain words.
    /// </summary>
    /// <param name="text">The user's input.</param>
    /// <returns>The query. It matches nothing if the text has no words.</returns>
    /// <exception cref="ArgumentException">The text is longer than <see cref="MaxQueryLength"/>.</exception>
    public Query Parse(string text)
    {
        CheckLength(text);
        List<Lexeme>? lexemes = QueryLexer.Read(text, name => Array.Exists(_fields, field => field.Name == name));
        return (lexemes is null ? null
            : new SyntaxReader(_analyzer, lexemes, RequireAllWords ? Occur.MUST : Occur.SHOULD).Read(_fields))
            ?? ParseWords(text);
    }

    /// <summary>Reads plain words, with no syntax.</summary>
    /// <param name="text">The user's input.</param>
    /// <returns>The query. It matches nothing if the text has no words.</returns>
    /// <exception cref="ArgumentException">The text is longer than <see cref="MaxQueryLength"/>.</exception>
    public Query ParseWords(string text)
    {
        CheckLength(text);
        return new WordsQuery(
            _analyzer, _fields, new QueryWords(_analyzer, text), RequireAllWords ? WordsMode.All : WordsMode.Any);
    }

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
