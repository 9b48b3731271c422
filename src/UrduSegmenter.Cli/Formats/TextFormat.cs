namespace UrduSegmenter.Cli.Formats;

/// <summary>The format <c>text</c>: spacing is corrected between Urdu letters, and stays as typed elsewhere.</summary>
internal sealed class TextFormat(FormatSettings settings) : LineFormat(settings)
{
    private bool _hasToken;

    // The last normalized character written, if it is an Urdu letter; otherwise NUL.
    private char _lastLetter;

    public override bool ReadsGaps => true;

    public override void Write(in TokenView token, ReadOnlySpan<char> gap)
    {
        if (Sentences && _hasToken && token.StartsSentence)
        {
            Output.Append(gap.Length >= LongGap ? gap : default);
            Output.Append('\n');
        }
        else if (_lastLetter != '\0' && token.Kind == TokenKind.Urdu && !IsLayout(gap))
        {
            Output.Append(' ');
        }
        else
        {
            Output.Append(gap);
        }

        _hasToken = true;
        if (token.Kind != TokenKind.Urdu)
        {
            Output.Append(Normalize ? token.Normalized : token.Source);
            _lastLetter = '\0';
        }
        else if (token.PartCount == 1)
        {
            WritePart(token.Source, token.Normalized);
        }
        else
        {
            WriteParts(token);
        }
    }

    public override void EndLine(ReadOnlySpan<char> gap)
    {
        Output.Append(gap);
        Output.Append('\n');
        _hasToken = false;
        _lastLetter = '\0';
    }

    public override void WriteStartOfGap(ReadOnlySpan<char> gap) => Output.Append(gap);

    // Tabs, page breaks and wide gaps lay out columns and pages, so they stay.
    private static bool IsLayout(ReadOnlySpan<char> gap) =>
        gap is not ([] or [' '])
        && (gap.Length >= LongGap
            || gap.ContainsAnyInRange('\t', '\r')
            || gap.ContainsAny('\u0085', '\u2028', '\u2029'));

    private void WriteParts(in TokenView token)
    {
        var end = token.Start;
        for (var i = 0; i < token.PartCount; i++)
        {
            var part = token.GetPart(i);
            var gap = token.Source[(int)(end - token.Start)..(int)(part.Start - token.Start)];
            var startsWithLetter = part.Normalized is [var first, ..] && UrduNormalizer.IsUrduLetter(first);
            if (i == 0 || _lastLetter == '\0' || IsLayout(gap) || !startsWithLetter)
            {
                Output.Append(gap);
            }
            else if (UrduNormalizer.JoinsNext(_lastLetter))
            {
                Output.Append(Spacing.Zwnj);
            }

            WritePart(part.Source, part.Normalized);
            end = part.End;
        }
    }

    private void WritePart(ReadOnlySpan<char> source, ReadOnlySpan<char> normalized)
    {
        _lastLetter = normalized is [.., var last] && UrduNormalizer.IsUrduLetter(last) ? last : '\0';
        var start = Output.Length;
        var length = 0;
        while (length < source.Length && !Spacing.Is(source[length]))
        {
            length++;
        }

        if (length == source.Length)
        {
            Output.Append(Normalize ? normalized : source);
            return;
        }

        var keptSpacing = WriteWithoutStraySpaces(source);
        if (Normalize)
        {
            var text = keptSpacing ? UrduNormalizer.Normalize(Output.Written[start..].ToString()) : normalized;
            Output.Length = start;
            Output.Append(text);
        }
    }

    // Returns whether any spacing was kept: layout, or a space before an abbreviation's full stop.
    private bool WriteWithoutStraySpaces(ReadOnlySpan<char> source)
    {
        var kept = false;
        while (!source.IsEmpty)
        {
            var length = Spacing.CountLeading(source);
            if (length > 0 && (IsLayout(source[..length]) || char.IsPunctuation(source[length])))
            {
                Output.Append(source[..length]);
                kept = true;
            }

            Output.Append(source[length]);
            source = source[(length + 1)..];
        }

        return kept;
    }
}
