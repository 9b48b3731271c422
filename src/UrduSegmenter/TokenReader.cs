namespace UrduSegmenter;

/// <summary>
/// Reads tokens from a <see cref="TextReader"/> in bounded memory, however long its lines, and allocates nothing per
/// token. It can be reused for any number of inputs, by one thread at a time.
/// </summary>
public sealed class TokenReader
{
    private readonly Segmenter _segmenter;
    private readonly Worker _worker;
    private char[] _buffer = new char[1024];
    private TextReader? _reader;
    private int _lineStart;
    private int _position;
    private int _length;
    private bool _hasToken;

    /// <summary>Creates a reader with no input yet; give it one with <see cref="Reset"/>.</summary>
    /// <param name="segmenter">The segmenter to use.</param>
    public TokenReader(Segmenter segmenter)
        : this(segmenter, marksSentences: true, keepsV1Tokens: false)
    {
    }

    /// <summary>For an indexer. Term rules V1 pin how addresses, numbers and signs are cut.</summary>
    internal TokenReader(
        Segmenter segmenter, bool marksSentences, bool keepsV1Tokens = true, bool judgesPairsAlone = false)
    {
        ArgumentNullException.ThrowIfNull(segmenter);
        _segmenter = segmenter;
        _worker = new() { MarksSentences = marksSentences };
        _worker.Text.KeepsV1Tokens = keepsV1Tokens;
        _worker.Text.JudgesPairsAlone = judgesPairsAlone;
    }

    /// <summary>The token that <see cref="Read"/> found.</summary>
    public TokenView Current =>
        _hasToken
            ? new(_worker, _buffer.AsSpan(_lineStart))
            : throw new InvalidOperationException("There is no current token.");

    /// <summary>
    /// How many characters were taken from the input: its length, once <see cref="Read"/> has returned false.
    /// </summary>
    public long CharactersRead { get; private set; }

    /// <summary>Starts on a new input and forgets the last. The caller still owns the input, and closes it.</summary>
    /// <param name="reader">The input.</param>
    public void Reset(TextReader reader)
    {
        ArgumentNullException.ThrowIfNull(reader);
        _reader = reader;
        _position = _length = 0;
        _hasToken = false;
        CharactersRead = 0;
        _worker.Clear();
    }

    /// <summary>Moves to the next token.</summary>
    /// <returns>False at the end of the input.</returns>
    public bool Read() => _hasToken = _worker.NextWord() || NextLine();

    /// <summary>The line that <see cref="NextLine"/> found.</summary>
    internal LineView Line => new(_worker, _buffer.AsSpan(_lineStart));

    /// <summary>Moves to the first token of the next line that has any.</summary>
    internal bool NextLine()
    {
        while (Fill())
        {
            _lineStart = _position;
            _position += _worker.Segment(
                _segmenter, _buffer.AsSpan(_position.._length), CharactersRead - (_length - _position));
            if (_worker.NextWord())
            {
                return true;
            }
        }

        return false;
    }

    // Reads until the buffer holds a whole line or more than a window, so that no result depends on how the input
    // arrives.
    private bool Fill()
    {
        int searched = 0;
        while (_reader is not null && _length - _position <= Worker.Window
            && !_buffer.AsSpan((_position + searched).._length).ContainsAny('\n', '\r'))
        {
            searched = _length - _position;
            if (_length == _buffer.Length)
            {
                char[] target = searched > _buffer.Length / 2 ? new char[2 * _buffer.Length] : _buffer;
                Array.Copy(_buffer, _position, target, 0, searched);
                (_buffer, _position, _length) = (target, 0, searched);
            }

            int read = _reader.Read(_buffer, _length, _buffer.Length - _length);
            if (read <= 0)
            {
                _reader = null;
                break;
            }

            _length += read;
            CharactersRead += read;
        }

        return _position < _length;
    }
}
