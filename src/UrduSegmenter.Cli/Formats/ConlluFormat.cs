namespace UrduSegmenter.Cli.Formats;

/// <summary>The format <c>conllu</c>: a paragraph for a line, a block for a sentence, and a row for a token.</summary>
internal sealed class ConlluFormat(FormatSettings settings) : LineFormat(settings)
{
    /// <summary>A sentence is held in memory until its "# text" is known, so a longer one is cut here.</summary>
    public const int MaxSentenceLength = 20_000;

    private readonly OutputBuffer _text = new();
    private readonly OutputBuffer _rows = new();
    private long _sentenceNumber;
    private int _tokenNumber;
    private long _previousEnd;
    private bool _sentenceEnded;

    public override bool NeedsNfc => true;

    public override void Write(in TokenView token, ReadOnlySpan<char> gap)
    {
        _sentenceEnded |= token.StartsSentence;
        var touches = token.Start == _previousEnd;
        if (Normalize && token.Normalized.IsEmpty)
        {
            return;
        }

        if (_tokenNumber > 0)
        {
            _rows.Append(touches ? "|SpaceAfter=No\n" : "\n");
            if (_sentenceEnded || _text.Length >= MaxSentenceLength)
            {
                WriteSentence();
            }
            else if (!touches)
            {
                _text.Append(' ');
            }
        }

        _sentenceEnded = false;
        _previousEnd = token.End;
        StartRow(token);
    }

    public override void EndLine(ReadOnlySpan<char> gap)
    {
        if (_tokenNumber > 0)
        {
            _rows.Append('\n');
            WriteSentence();
        }

        _sentenceNumber = 0;
    }

    // The row stays open until the next token shows whether a space follows.
    private void StartRow(in TokenView token)
    {
        var formStart = _text.Length;
        _text.AppendToken(token, Normalize);
        _rows.AppendNumber(++_tokenNumber);
        _rows.Append('\t');
        _rows.Append(_text.Written[formStart..]);
        _rows.Append('\t');
        var lemmaLength = Lemmas ? token.CopyLemmaTo(_rows.Reserve(token.MaxLength)) : 0;
        _rows.Length += lemmaLength;
        _rows.Append(lemmaLength > 0 ? "" : "_");
        _rows.Append("\t_\t_\t_\t_\t_\t_\t");
        if (token.PartCount > 1)
        {
            for (var i = 0; i < token.PartCount; i++)
            {
                _rows.Append(i == 0 ? "Parts=" : "+");
                _rows.AppendPart(token.GetPart(i), Normalize);
            }

            _rows.Append("|Reason=");
            _rows.Append(Names.Of(token.Reason));
            _rows.Append('|');
        }

        _rows.Append("TokenRange=");
        _rows.AppendNumber(token.Start);
        _rows.Append(':');
        _rows.AppendNumber(_previousEnd);
    }

    // Universal Dependencies counts the control codes 1C to 1F as white space, which a form cannot start or end with.
    private static void ShowSeparatorCodes(Span<char> text)
    {
        const char ControlPictures = '\u2400';
        while (text.IndexOfAnyInRange('\u001C', '\u001F') is var at and >= 0)
        {
            text[at] += ControlPictures;
            text = text[at..];
        }
    }

    private void WriteSentence()
    {
        var start = Output.Length;
        Output.Append(++_sentenceNumber == 1 ? "# newpar\n# sent_id = " : "# sent_id = ");
        Output.AppendNumber(LineNumber);
        Output.Append('-');
        Output.AppendNumber(_sentenceNumber);
        Output.Append("\n# text = ");
        Output.Append(_text.Written);
        Output.Append('\n');
        Output.Append(_rows.Written);
        Output.Append('\n');
        ShowSeparatorCodes(Output.Edit(start));
        _text.Length = _rows.Length = _tokenNumber = 0;
    }
}
