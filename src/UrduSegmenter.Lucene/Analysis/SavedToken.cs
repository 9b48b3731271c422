namespace UrduSegmenter.Lucene.Analysis;

/// <summary>A reusable copy of a token. Lucene's CaptureState would allocate for every one.</summary>
internal sealed class SavedToken
{
    private char[] _text = new char[64];
    private int _length;
    private int _start, _end;
    private string _type = "";

    public int PositionLength { get; set; }

    public void Save(TokenAttributes token)
    {
        ReadOnlySpan<char> text = token.Text;
        if (text.Length > _text.Length)
        {
            _text = new char[2 * text.Length];
        }

        text.CopyTo(_text);
        _length = text.Length;
        _type = token.Type.Type;
        SavePlace(token);
    }

    public void Restore(TokenAttributes token, int increment)
    {
        token.SetText(_text, _length);
        token.Type.Type = _type;
        RestorePlace(token, increment);
    }

    /// <summary>Saves only the offsets and the position length.</summary>
    public void SavePlace(TokenAttributes token) =>
        (_start, _end, PositionLength) =
            (token.Offset.StartOffset, token.Offset.EndOffset, token.Length.PositionLength);

    public void RestorePlace(TokenAttributes token, int increment)
    {
        token.Offset.SetOffset(_start, _end);
        token.Length.PositionLength = PositionLength;
        token.Increment.PositionIncrement = increment;
    }
}
