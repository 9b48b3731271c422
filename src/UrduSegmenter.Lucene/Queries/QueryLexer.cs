using System.Globalization;

namespace UrduSegmenter.Lucene.Queries;

internal enum Symbol
{
    End,
    Word,
    Phrase,
    Field,
    Open,
    Close,
    Plus,
    Minus,
    And,
    Or,
}

/// <summary>A unit of query syntax. Only a phrase has a slop.</summary>
internal readonly record struct Lexeme(Symbol Symbol, string Text = "", int Slop = 0);

/// <summary>Cuts a query into its syntax.</summary>
internal static class QueryLexer
{
    /// <summary>The lexemes, the last of them the end; or null where a quotation is left open.</summary>
    public static List<Lexeme>? Read(string text, Func<string, bool> isField)
    {
        var lexemes = new List<Lexeme>();
        for (int at = 0; at < text.Length;)
        {
            char c = text[at];
            if (IsBlank(c))
            {
                at++;
            }
            else if (IsQuote(c))
            {
                int end = Find(text, at + 1, IsQuote);
                if (end == text.Length)
                {
                    return null;
                }

                string phrase = text[(at + 1)..end];
                at = end + 1;
                lexemes.Add(new(Symbol.Phrase, phrase, ReadSlop(text, ref at)));
            }
            else if (c is '(' or ')' || (c is '+' or '-' && at + 1 < text.Length && !IsBlank(text[at + 1])))
            {
                lexemes.Add(
                    new(c switch { '(' => Symbol.Open, ')' => Symbol.Close, '+' => Symbol.Plus, _ => Symbol.Minus }));
                at++;
            }
            else
            {
                string word =
                    text[at..Find(text, at, next => char.IsWhiteSpace(next) || IsQuote(next) || next is '(' or ')')];
                bool namesField = word.IndexOf(':', StringComparison.Ordinal) is > 0 and int colon
                    && isField(word[..colon]);
                word = namesField ? word[..word.IndexOf(':', StringComparison.Ordinal)] : word;
                at += word.Length + (namesField ? 1 : 0);
                lexemes.Add(new(namesField ? Symbol.Field : SymbolOf(word), word));
            }
        }

        lexemes.Add(new(Symbol.End));
        return lexemes;
    }

    private static Symbol SymbolOf(string word) => UrduNormalizer.Normalize(word) switch
    {
        "AND" or "&&" => Symbol.And,
        "OR" or "||" => Symbol.Or,
        "NOT" => Symbol.Minus,
        _ => Symbol.Word,
    };

    private static int ReadSlop(string text, ref int at)
    {
        const int MostDigits = 4;
        int end = at < text.Length && text[at] == '~' ? Find(text, at + 1, c => !char.IsDigit(c)) : at;
        if (end - at is < 2 or > MostDigits + 1
            || !int.TryParse(UrduNormalizer.Normalize(text[(at + 1)..end]), CultureInfo.InvariantCulture, out int slop))
        {
            return 0;
        }

        at = end;
        return slop;
    }

    private static int Find(string text, int from, Func<char, bool> matches)
    {
        while (from < text.Length && !matches(text[from]))
        {
            from++;
        }

        return from;
    }

    // Direction marks are typed before signs and quotes to put them on the right side.
    private static bool IsBlank(char c) => char.IsWhiteSpace(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format;

    // Urdu keyboards type curly quotes, in either order.
    private static bool IsQuote(char c) => c is '"' or '\u201C' or '\u201D';
}
