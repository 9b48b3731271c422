using UrduSegmenter.Cli.Formats;

namespace UrduSegmenter.Native;

/// <summary>What offsets count. The library's own count UTF-16 units, which neither C nor Python has.</summary>
internal enum OffsetUnit
{
    Bytes,
    CodePoints,
}

/// <summary>Writes a line of tab-separated fields for each token. docs/c.md lists the fields.</summary>
internal sealed class TokenTable
{
    private const int MaxPendingLength = 1 << 14;

    private readonly OutputBuffer _output = new();

    // By UTF-16 offset, the caller's offset.
    private int[] _offsets = [];

    public void Write(Segmenter segmenter, ReadOnlySpan<char> text, OffsetUnit unit, ref ResultBuffer result)
    {
        MapOffsets(text, unit);
        foreach (TokenView token in segmenter.EnumerateTokens(text))
        {
            WriteToken(token);
            if (_output.Length > MaxPendingLength)
            {
                Flush(ref result);
            }
        }

        Flush(ref result);
    }

    private void MapOffsets(ReadOnlySpan<char> text, OffsetUnit unit)
    {
        if (_offsets.Length <= text.Length)
        {
            _offsets = new int[text.Length + 1];
        }

        for (int i = 0; i < text.Length; i++)
        {
            _offsets[i + 1] = _offsets[i] + (unit, text[i]) switch
            {
                (OffsetUnit.CodePoints, char c) => char.IsLowSurrogate(c) ? 0 : 1,
                (_, < '\u0080') => 1,

                // Two surrogates make four bytes.
                (_, char c) => c < '\u0800' || char.IsSurrogate(c) ? 2 : 3,
            };
        }
    }

    private void WriteToken(in TokenView token)
    {
        _output.AppendToken(token, normalized: false);
        WriteField(token.Normalized);
        WriteOffsets(token.Start, token.End);
        WriteField(Names.Of(token.Kind));
        WriteField(token.PartCount > 1 ? Names.Of(token.Reason) : "");
        WriteField(token.StartsSentence ? "1" : "0");
        WriteField(token.Lemma);
        WriteField(token.Standard);
        for (int i = 0; i < token.PartCount; i++)
        {
            PartView part = token.GetPart(i);
            _output.Append('\t');
            _output.AppendPart(part, normalized: false);
            WriteField(part.Normalized);
            WriteOffsets(part.Start, part.End);
        }

        _output.Append('\n');
    }

    private void WriteField(ReadOnlySpan<char> value)
    {
        _output.Append('\t');
        _output.Append(value);
    }

    private void WriteOffsets(long start, long end)
    {
        _output.Append('\t');
        _output.AppendNumber(_offsets[start]);
        _output.Append('\t');
        _output.AppendNumber(_offsets[end]);
    }

    private void Flush(ref ResultBuffer result)
    {
        result.Append(_output.Written);
        _output.Length = 0;
    }
}
