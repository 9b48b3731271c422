using UrduSegmenter.Matching;

namespace UrduSegmenter;

/// <summary>
/// Walks the tokens of a span without allocating. Use it in a <c>foreach</c>, which returns its buffers for reuse.
/// </summary>
public ref struct TokenEnumerator : IDisposable
{
    private readonly Segmenter _segmenter;
    private readonly ReadOnlySpan<char> _text;
    private readonly MatchedPart[]? _path;
    private ReadOnlySpan<char> _line;
    private Worker? _worker;
    private int _lease;
    private int _position;

    internal TokenEnumerator(Segmenter segmenter, ReadOnlySpan<char> text, MatchedPart[]? path = null)
    {
        _segmenter = segmenter;
        _text = text;
        _path = path;
    }

    /// <summary>The token that <see cref="MoveNext"/> found.</summary>
    public readonly TokenView Current =>
        new(_worker ?? throw new InvalidOperationException("There is no current token."), _line);

    /// <summary>Lets <c>foreach</c> use this enumerator.</summary>
    /// <returns>Itself.</returns>
    public readonly TokenEnumerator GetEnumerator() => this;

    /// <summary>Moves to the next token.</summary>
    /// <returns>False after the last.</returns>
    public bool MoveNext() => (_worker is not null && _worker.NextWord()) || NextLine();

    /// <summary>Returns the buffers for reuse, and ends the walk.</summary>
    public void Dispose()
    {
        _worker?.Return(_lease);
        _worker = null;
        _position = _text.Length;
    }

    private bool NextLine()
    {
        while (_position < _text.Length)
        {
            _worker ??= Worker.Rent(out _lease);
            _line = _text[_position..];
            _position += _worker.Segment(_segmenter, _line, _position, _path);
            if (_worker.NextWord())
            {
                return true;
            }
        }

        return false;
    }
}
