namespace UrduSegmenter.Cli.Formats;

/// <summary>The format <c>conllu</c>: a paragraph for each line, a block for each sentence, and a row for each token.</summary>
internal sealed class ConlluFormat(FormatSettings settings) : LineFormat(settings)
{
    /// <summary>A sentence is held until its "# text" comment is known, so one that never ends is cut at this many characters.</summary>
    public const int MaxSentenceLength = 20_000;

    private readonly OutputBuffer text = new();
    private readonly OutputBuffer rows = new();
    private long sentenceNumber;
    private int tokenNumber;
    private long previousEnd;
    private bool sentenceEnded;

    public override void Write(in TokenView token, ReadOnlySpan<char> gap)
    {
        sentenceEnded |= token.StartsSentence;
        var touches = token.Start == previousEnd;
        if (Normalize && token.Normalized.IsEmpty)
        {
            return;
        }

        if (tokenNumber > 0)
        {
            rows.Append(touches ? "|SpaceAfter=No\n" : "\n");
            if (sentenceEnded || text.Length >= MaxSentenceLength)
            {
                WriteSentence();
            }
            else if (!touches)
            {
                text.Append(' ');
            }
        }

        sentenceEnded = false;
        previousEnd = token.End;
        StartRow(token);
    }

    public override void EndLine(ReadOnlySpan<char> gap)
    {
        if (tokenNumber > 0)
        {
            rows.Append('\n');
            WriteSentence();
        }

        sentenceNumber = 0;
    }

    // The row stays open until the next token shows whether a space follows.
    private void StartRow(in TokenView token)
    {
        var formStart = text.Length;
        text.AppendToken(token, Normalize);
        rows.AppendNumber(++tokenNumber);
        rows.Append('\t');
        rows.Append(text.Written[formStart..]);
        rows.Append("\t_\t_\t_\t_\t_\t_\t_\t");
        if (token.PartCount > 1)
        {
            for (var i = 0; i < token.PartCount; i++)
            {
                rows.Append(i == 0 ? "Parts=" : "+");
                rows.AppendPart(token.GetPart(i), Normalize);
            }

            rows.Append("|Reason=");
            rows.Append(Names.Of(token.Reason));
            rows.Append('|');
        }

        rows.Append("TokenRange=");
        rows.AppendNumber(token.Start);
        rows.Append(':');
        rows.AppendNumber(previousEnd);
    }

    private void WriteSentence()
    {
        Output.Append(++sentenceNumber == 1 ? "# newpar\n# sent_id = " : "# sent_id = ");
        Output.AppendNumber(LineNumber);
        Output.Append('-');
        Output.AppendNumber(sentenceNumber);
        Output.Append("\n# text = ");
        Output.Append(text.Written);
        Output.Append('\n');
        Output.Append(rows.Written);
        Output.Append('\n');
        text.Length = rows.Length = tokenNumber = 0;
    }
}
