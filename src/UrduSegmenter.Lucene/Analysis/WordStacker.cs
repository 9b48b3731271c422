using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;

namespace UrduSegmenter.Lucene.Analysis;

/// <summary>The body of a filter that passes every token on, and stacks terms of one type on some.</summary>
/// <param name="input">The filter's input, whose attributes it shares.</param>
/// <param name="type">The type of the stacked tokens.</param>
/// <param name="choose">Gives the terms for a token, and is told whether that is a keyword.</param>
internal sealed class WordStacker(TokenStream input, string type, Func<TokenAttributes, bool, string[]> choose)
{
    private readonly TokenAttributes _token = new(input);
    private readonly IKeywordAttribute _keyword = input.AddAttribute<IKeywordAttribute>();
    private string[] _terms = [];
    private int _next;
    private TokenPlace _place;
    private bool _isKeyword;

    public bool IncrementToken()
    {
        if (_next < _terms.Length)
        {
            _token.SetStacked(_terms[_next++], type, _place);
            _keyword.IsKeyword = _isKeyword;
            return true;
        }

        if (!input.IncrementToken())
        {
            return false;
        }

        (_place, _isKeyword) = (_token.Place, _keyword.IsKeyword);
        (_terms, _next) = (choose(_token, _isKeyword), 0);
        return true;
    }

    public void Reset() => _terms = [];
}
