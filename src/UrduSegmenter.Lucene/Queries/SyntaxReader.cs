using Lucene.Net.Search;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>
/// Builds a query from its lexemes, by recursive descent. AND binds tighter than OR, and OR than a space.
/// A clause is null where it has nothing to search for, such as a stop word.
/// </summary>
internal sealed class SyntaxReader(UrduAnalyzer analyzer, List<Lexeme> lexemes, Occur defaultOccur)
{
    private const int MostDepth = 32;

    // Each one walks the index's terms.
    private const int MostPatterns = 32;

    private int _at;
    private int _depth;
    private int _patterns;
    private bool _isBroken;

    private Symbol Next => lexemes[_at].Symbol;

    /// <summary>The query, or null where the syntax is broken.</summary>
    public Query? Read(SearchField[] fields)
    {
        Query? query = ReadSequence(fields);
        return _isBroken || Next != Symbol.End || _patterns > MostPatterns ? null : query ?? new BooleanQuery();
    }

    private Query? ReadSequence(SearchField[] fields)
    {
        var clauses = new List<BooleanClause?>();
        while (!_isBroken && Next is not (Symbol.End or Symbol.Close))
        {
            // Plain words are analyzed together, since the segmenter needs their context and they may be one word.
            int start = _at;
            while (Next == Symbol.Word && !IsPattern(lexemes[_at].Text)
                && lexemes[_at + 1].Symbol is not (Symbol.And or Symbol.Or))
            {
                _at++;
            }

            string words = string.Join(' ', lexemes[start.._at].Select(word => word.Text));
            clauses.Add(_at > start ? Words(fields, words, defaultOccur == Occur.MUST ? WordsMode.All
                : WordsMode.Any, defaultOccur) : ReadOr(fields));
        }

        return Combine(clauses);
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

        return operands is [var only] ? only
            : Clause(
                Combine(
                    [.. operands.Select(operand => operand is { IsProhibited: false } ? new(operand.Query, occur)
                        : operand)]), defaultOccur);
    }

    private BooleanClause? ReadSigned(SearchField[] fields)
    {
        Occur occur = Take(Symbol.Plus) ? Occur.MUST : Take(Symbol.Minus) ? Occur.MUST_NOT : defaultOccur;
        if (Take(Symbol.Field))
        {
            fields = Array.FindAll(fields, field => field.Name == lexemes[_at - 1].Text);
        }

        Lexeme lexeme = lexemes[_at];
        if (Take(Symbol.Word))
        {
            return ReadWord(fields, lexeme.Text, occur);
        }

        if (Take(Symbol.Phrase))
        {
            return Words(fields, lexeme.Text, WordsMode.Phrase, occur, lexeme.Slop);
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
        return Clause(group, occur);
    }

    private BooleanClause? ReadWord(SearchField[] fields, string word, Occur occur)
    {
        if (!IsPattern(word) || ++_patterns > MostPatterns)
        {
            return Words(fields, word, WordsMode.All, occur);
        }

        Query pattern = Clauses.Sum(fields.Select(field => (FuzzyOf(word) is (string term, int edits)
            ? Patterns.Fuzzy(analyzer, field.Name, term, edits)
            : Patterns.Wildcard(analyzer, field.Name, word)).Boosted(field.Boost)));
        if (!word.EndsWith('?') || IsPattern(word.TrimEnd('?')))
        {
            return new(pattern, occur);
        }

        // A last question mark may just end a question.
        return Words(fields, word, WordsMode.All, occur) is BooleanClause plain
            ? new(Clauses.Best([plain.Query, pattern]), occur)
            : null;
    }

    private BooleanClause? Words(SearchField[] fields, string text, WordsMode mode, Occur occur, int slop = 0)
    {
        var words = new QueryWords(analyzer, text);

        // Stop words can demand nothing, though a document may hold one in capitals or joined to its neighbour.
        bool onlyStopWords = words.Slots.TrueForAll(slot => slot.IsStop);
        return words.Slots.Count == 0 || (onlyStopWords
            && lexemes.Count(lexeme => lexeme.Symbol is Symbol.Word or Symbol.Phrase) > words.Slots.Count)
            ? null
            : new(new WordsQuery(analyzer, fields, words, onlyStopWords ? WordsMode.Any : mode, slop), occur);
    }

    private static bool IsPattern(string word) => FuzzyOf(word) is not null || Patterns.IsWildcard(word);

    private static (string Term, int Edits)? FuzzyOf(string word)
    {
        int tilde = word.IndexOf('~', StringComparison.Ordinal);
        return tilde <= 0 || !Patterns.IsTerm(word[..tilde]) ? null : UrduNormalizer.Normalize(word[tilde..]) switch
        {
            "~0" => (word[..tilde], 0),
            "~1" => (word[..tilde], 1),
            "~" or "~2" => (word[..tilde], 2),
            _ => null,
        };
    }

    private static BooleanClause? Clause(Query? query, Occur occur) => query is null ? null : new(query, occur);

    private static Query? Combine(List<BooleanClause?> clauses) =>
        clauses.OfType<BooleanClause>().ToList() is [_, ..] present ? Clauses.Combine(present) : null;

    private bool Take(Symbol symbol)
    {
        bool found = Next == symbol;
        _at += found ? 1 : 0;
        return found;
    }
}
