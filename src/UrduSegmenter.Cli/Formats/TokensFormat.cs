namespace UrduSegmenter.Cli.Formats;

/// <summary>The formats <c>tokens</c> and <c>parts</c>: one space between tokens.</summary>
internal sealed class TokensFormat(FormatSettings settings, bool separateAllParts) : LineFormat(settings)
{
    // What to write before the next token; NUL at the start of a line.
    private char _separator;

    public override void Write(in TokenView token, ReadOnlySpan<char> gap)
    {
        if (Sentences && _separator != '\0' && token.StartsSentence)
        {
            _separator = '\n';
        }

        var destination = Output.Reserve(token.MaxLength + 1);
        destination[0] = _separator;
        var start = _separator == '\0' ? 0 : 1;
        var length = Lemmas
            ? token.CopyLemmaTo(destination[start..], separateAllParts)
            : token.CopyTo(destination[start..], Normalize, separateAllParts);

        // A lone invisible mark normalizes to nothing.
        if (length > 0)
        {
            Output.Length += start + length;
            _separator = ' ';
        }
    }

    public override void EndLine(ReadOnlySpan<char> gap)
    {
        Output.Append('\n');
        _separator = '\0';
    }
}
