using Lucene.Net.Search;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>
/// Builds a query from its lexemes, by recursive descent. AND binds tighter than OR, and OR than a space.
/// A clause is null where it has nothing to search for, such as a stop word.
/// </summary>
internal sealed class SyntaxReader(List<Lexeme> lexemes, Occur defaultOccur, WordsQueryFactory words)
{
    private const int MostDepth = 32;

    // Each one walks the index's terms.
    private const int MostPatterns = 32;

    private readonly int _operands =
        lexemes.Count(lexeme => lexeme.Symbol is Symbol.Word or Symbol.Phrase or Symbol.Range);
    private int _at;
    private int _depth;
    private int _patterns;
    private bool _isBroken;
    private bool _isExcluded;

    private Symbol Next => lexemes[_at].Symbol;

    private bool NextIsPlainWord => Next == Symbol.Word && !Patterns.IsPattern(lexemes[_at].Text)
        && lexemes[_at + 1].Symbol is not (Symbol.And or Symbol.Or or Symbol.Boost);

    /// <summary>The query, or null where the syntax is broken.</summary>
    public Query? Read(SearchField[] fields)
    {
        Query? query = ReadSequence(fields);
        return _isBroken || Next != Symbol.End || _patterns > MostPatterns ? null : query ?? new BooleanQuery();
    }

    private static BooleanClause? Clause(Query? query, Occur occur) => query is null ? null : new(query, occur);

    private static Query? Combine(IEnumerable<BooleanClause?> clauses) =>
        clauses.OfType<BooleanClause>().ToList() is [_, ..] present ? Clauses.Combine(present) : null;

    private Query? ReadSequence(SearchField[] fields)
    {
        var clauses = new List<BooleanClause?>();
        while (!_isBroken && Next is not (Symbol.End or Symbol.Close))
        {
            clauses.Add(NextIsPlainWord ? Clause(ReadPlainWords(fields), defaultOccur) : ReadOr(fields));
        }

        return Combine(clauses);
    }

    // Plain words are analyzed together, since the segmenter needs their context and they may be one word.
    private Query? ReadPlainWords(SearchField[] fields)
    {
        int start = _at;
        while (NextIsPlainWord)
        {
            _at++;
        }

        string text = string.Join(' ', lexemes[start.._at].Select(word => word.Text));
        return CreateWords(fields, text, new(defaultOccur == Occur.MUST ? WordsMode.All : WordsMode.Any), _at - start);
    }

    private BooleanClause? ReadOr(SearchField[] fields) => ReadChain(Symbol.Or, Occur.SHOULD, () => ReadAnd(fields));

    private BooleanClause? ReadAnd(SearchField[] fields) => ReadChain(Symbol.And, Occur.MUST, () => ReadSigned(fields));

    private BooleanClause? ReadChain(Symbol link, Occur occur, Func<BooleanClause?> readOperand)
    {
        List<BooleanClause?> operands = [readOperand()];
        while (!_isBroken && Take(link))
        {
            operands.Add(readOperand());
        }

        if (operands is [var only])
        {
            return only;
        }

        Query? chain = Combine(operands.Select(
            operand => operand is { IsProhibited: false } ? new BooleanClause(operand.Query, occur) : operand));
        return Clause(chain, defaultOccur);
    }

    private BooleanClause? ReadSigned(SearchField[] fields)
    {
        Occur? sign = Take(Symbol.Plus) ? Occur.MUST : Take(Symbol.Minus) ? Occur.MUST_NOT : null;
        if (Take(Symbol.Field))
        {
            fields = Array.FindAll(fields, field => field.Name == lexemes[_at - 1].Text);
        }

        bool wasExcluded = _isExcluded;
        _isExcluded |= sign == Occur.MUST_NOT;
        Query? query = ReadOperand(fields, isSigned: sign is not null);
        _isExcluded = wasExcluded;
        float boost = Take(Symbol.Boost) ? lexemes[_at - 1].Number : 1;
        return Clause(query?.Boosted(boost), sign ?? defaultOccur);
    }

    private Query? ReadOperand(SearchField[] fields, bool isSigned)
    {
        Lexeme lexeme = lexemes[_at];
        if (Take(Symbol.Word))
        {
            return ReadWord(fields, lexeme.Text, new(WordsMode.All) { IsExplicit = isSigned });
        }

        if (Take(Symbol.Phrase))
        {
            return CreateWords(fields, lexeme.Text, new(WordsMode.Phrase, (int)lexeme.Number) { IsExplicit = true });
        }

        if (Take(Symbol.Range))
        {
            _patterns++;
            return Patterns.CreateRange(fields, lexeme.Range);
        }

        if (_depth == MostDepth || !Take(Symbol.Open))
        {
            _isBroken = true;
            return null;
        }

        _depth++;
        Query? group = ReadSequence(fields);
        _depth--;
        _isBroken |= !Take(Symbol.Close);
        return group;
    }

    private Query? ReadWord(SearchField[] fields, string word, WordsRequest request)
    {
        if (!Patterns.IsPattern(word) || ++_patterns > MostPatterns)
        {
            return CreateWords(fields, word, request);
        }

        Query pattern = Patterns.Create(fields, word);
        if (!word.EndsWith('?') || Patterns.IsPattern(word.TrimEnd('?')))
        {
            return pattern;
        }

        // A last question mark may just end a question.
        return CreateWords(fields, word, request) is { } plain ? Clauses.Best([plain, pattern]) : null;
    }

    private Query? CreateWords(SearchField[] fields, string text, WordsRequest request, int operands = 1) =>
        words.Create(fields, text, request with { IsExcluded = _isExcluded, HasCompany = _operands > operands });

    private bool Take(Symbol symbol)
    {
        bool found = Next == symbol;
        _at += found ? 1 : 0;
        return found;
    }
}
