using System.Globalization;

namespace UrduSegmenter.Cli.Formats;

/// <summary>
/// The format <c>jsonl</c>: an object for each line. It is written by hand because System.Text.Json escapes ZWNJs and
/// emoji, and takes longer to load than a short text takes to segment.
/// </summary>
internal sealed class JsonLinesFormat(FormatSettings settings) : LineFormat(settings)
{
    private readonly OutputBuffer _fields = new();
    private readonly OutputBuffer _text = new();
    private bool _isOpen;

    public override void Write(in TokenView token, ReadOnlySpan<char> gap)
    {
        if (_isOpen && Sentences && token.StartsSentence)
        {
            EndLine(default);
        }

        if (_isOpen)
        {
            Output.Append(',');
        }
        else
        {
            Open();
        }

        _text.Length = 0;
        _text.AppendToken(token, Normalize);
        SetFields(token.Normalized, token.Start, token.End);
        Output.Append(_fields.Written);
        if (token.HasLemma)
        {
            Output.Append(",\"lemma\":\"");
            AppendEscaped(Output, token.Lemma);
            Output.Append("\",\"standard\":\"");
            AppendEscaped(Output, token.Standard);
            Output.Append('"');
        }

        Output.Append(",\"kind\":\"");
        Output.Append(Names.Of(token.Kind));
        if (token.PartCount == 1)
        {
            Output.Append("\",\"parts\":[");
            Output.Append(_fields.Written);
        }
        else
        {
            WriteReasonAndParts(token);
        }

        Output.Append("}]}");
    }

    public override void EndLine(ReadOnlySpan<char> gap)
    {
        if (!_isOpen)
        {
            Open();
        }

        Output.Append("]}\n");
        _isOpen = false;
    }

    private void Open()
    {
        Output.Append('{');
        if (Sentences)
        {
            Output.Append("\"line\":");
            Output.AppendNumber(LineNumber);
            Output.Append(',');
        }

        Output.Append("\"tokens\":[");
        _isOpen = true;
    }

    private void WriteReasonAndParts(in TokenView token)
    {
        Output.Append("\",\"reason\":\"");
        Output.Append(Names.Of(token.Reason));
        Output.Append("\",\"parts\":[");
        for (var i = 0; i < token.PartCount; i++)
        {
            var part = token.GetPart(i);
            _text.Length = 0;
            _text.AppendPart(part, Normalize);
            SetFields(part.Normalized, part.Start, part.End);
            Output.Append(i > 0 ? "}," : "");
            Output.Append(_fields.Written);
        }
    }

    // The fields that a token and a part have in common. A token of one part writes them twice.
    private void SetFields(ReadOnlySpan<char> normalized, long start, long end)
    {
        _fields.Length = 0;
        _fields.Append("{\"text\":\"");
        AppendEscaped(_fields, _text.Written);
        _fields.Append("\",\"normalized\":\"");
        AppendEscaped(_fields, normalized);
        _fields.Append("\",\"start\":");
        _fields.AppendNumber(start);
        _fields.Append(",\"end\":");
        _fields.AppendNumber(end);
    }

    private static void AppendEscaped(OutputBuffer json, ReadOnlySpan<char> value)
    {
        var destination = json.Reserve(6 * value.Length);
        var length = 0;
        foreach (var c in value)
        {
            if (c < ' ')
            {
                destination[length..].TryWrite(CultureInfo.InvariantCulture, $"\\u{(int)c:x4}", out var written);
                length += written;
                continue;
            }

            if (c is '"' or '\\')
            {
                destination[length++] = '\\';
            }

            destination[length++] = c;
        }

        json.Length += length;
    }
}
