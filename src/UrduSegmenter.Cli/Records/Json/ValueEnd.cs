namespace UrduSegmenter.Cli.Records.Json;

/// <summary>Finds where a JSON value ends as its text arrives in blocks, by its quotes and brackets alone.</summary>
internal sealed class ValueEnd
{
    private int _depth;
    private bool _isInString;
    private bool _isEscaped;

    // The last character outside strings that is not spacing.
    private char _last;

    /// <summary>Also true where the value is plainly broken, so that a bad line does not swallow the rest.</summary>
    public bool IsFound { get; private set; }

    public bool IsTooDeep => _depth > RecordLimits.MaxDepth;

    /// <summary>Returns how much of the block belongs to the value.</summary>
    public int Advance(ReadOnlySpan<char> block)
    {
        for (var at = 0; at < block.Length; at++)
        {
            var c = block[at];
            if (_isInString)
            {
                _isInString = _isEscaped || c != '"';
                _isEscaped = !_isEscaped && c == '\\';
                IsFound = c == '\n' || (!_isInString && _depth == 0);
            }
            else if (EndsBefore(c))
            {
                IsFound = true;
                return at;
            }
            else
            {
                _isInString = c == '"';
                _depth += c is '{' or '[' ? 1 : c is '}' or ']' ? -1 : 0;
                _last = c > ' ' ? c : _last;
                IsFound = (_depth == 0 && c is '}' or ']') || IsTooDeep;
            }

            if (IsFound)
            {
                return at + 1;
            }
        }

        return block.Length;
    }

    // A number or a word has no closer of its own. Inside a value, an object can only follow a colon, comma or bracket.
    private bool EndsBefore(char c) =>
        _depth == 0 ? c is ',' or ']' or '}' or <= ' ' : c == '{' && _last is not (':' or ',' or '[');
}
