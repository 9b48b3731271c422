using System.Globalization;
using System.Text.RegularExpressions;

namespace UrduSegmenter.Lucene.Queries;

internal enum Symbol
{
    End,
    Word,
    Phrase,
    Range,
    Boost,
    Field,
    Open,
    Close,
    Plus,
    Minus,
    And,
    Or,
}

/// <summary>A unit of query syntax. Its number is a phrase's slop, or a boost.</summary>
internal readonly record struct Lexeme(Symbol Symbol, string Text = "", float Number = 0, TermRange Range = default);

/// <summary>Cuts a query into its syntax.</summary>
internal static partial class QueryLexer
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
            else if (c is '(' or ')')
            {
                lexemes.Add(new(text[at++] == '(' ? Symbol.Open : Symbol.Close));
            }
            else if (c is '+' or '-' && at + 1 < text.Length && !IsBlank(text[at + 1]))
            {
                lexemes.Add(new(text[at++] == '+' ? Symbol.Plus : Symbol.Minus));
            }
            else if (c is '[' or '{' && RangeSyntax().Match(text, at) is { Success: true } range)
            {
                lexemes.Add(new(Symbol.Range, Range: ReadRange(range)));
                at += range.Length;
            }
            else
            {
                at = ReadWord(text, at, isField, lexemes);
            }
        }

        lexemes.Add(new(Symbol.End));
        return lexemes;
    }

    [GeneratedRegex("""\G[\[{]\s*("[^"]*"|[^\s"\[\]{}]+)\s+TO\s+("[^"]*"|[^\s"\[\]{}]+)\s*[\]}]""")]
    private static partial Regex RangeSyntax();

    private static TermRange ReadRange(Match range)
    {
        string? ReadEnd(int group) => range.Groups[group].Value is not "*" and var end ? end.Trim('"') : null;
        return new(ReadEnd(1), ReadEnd(2), range.ValueSpan[0] == '[', range.ValueSpan[^1] == ']');
    }

    // Reads a field's name, or a word and its boost, or the boost of what stands before. Returns where they end.
    private static int ReadWord(string text, int at, Func<string, bool> isField, List<Lexeme> lexemes)
    {
        int end = Find(text, at, c => char.IsWhiteSpace(c) || IsQuote(c) || c is '(' or ')');
        string word = text[at..end];
        if (word.IndexOf(':', StringComparison.Ordinal) is > 0 and int colon && isField(word[..colon]))
        {
            lexemes.Add(new(Symbol.Field, word[..colon]));
            return at + colon + 1;
        }

        int caret = word.LastIndexOf('^');
        float? boost = caret > 0 || (caret == 0 && at > 0 && !IsBlank(text[at - 1])) ? ReadBoost(word[caret..]) : null;
        word = boost is null ? word : word[..caret];
        if (word.Length > 0)
        {
            lexemes.Add(new(SymbolOf(word), word));
        }

        if (boost is float factor)
        {
            lexemes.Add(new(Symbol.Boost, Number: factor));
        }

        return end;
    }

    private static float? ReadBoost(string caretAndNumber)
    {
        const int Longest = 8;
        string number = UrduNormalizer.Normalize(caretAndNumber[1..]);
        return number.Length <= Longest && number.Any(char.IsAsciiDigit)
            && float.TryParse(number, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out float boost)
            ? boost
            : null;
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
