using UrduSegmenter.Cli.IO;

namespace UrduSegmenter.Cli.Records.Markup;

/// <summary>
/// Finds the running text of HTML and XML. A parser would rewrite the tags as it saved them, and refuse XML that is
/// not well formed. This copies every tag, needs no tree, and takes any input.
/// </summary>
internal sealed class TagScanner(InputFormat format, string[] fields) : MarkupScanner
{
    private const string StartOfCData = "<![CDATA[";

    // Text with no tag in it is cut at a space once it is this long.
    private const int LongText = 1 << 15;

    private readonly HashSet<string> _elements = [];
    private readonly List<string> _missingFields = [.. fields];

    // What ends the comment or script that is being copied.
    private string? _closer;

    // The open element that holds code, and how many of its name are open.
    private string? _code;
    private int _openCode;
    private int _openFields;

    private bool IsInRunningText => _code is null && (fields.Length == 0 || _openFields > 0);

    public override int Scan(ReadOnlySpan<char> window, bool isLast, List<FileFragment> fragments, RecordPlace place)
    {
        var rest = window;
        while (!rest.IsEmpty && ScanOne(rest, isLast, fragments) is var length and > 0)
        {
            rest = rest[length..];
        }

        return window.Length - rest.Length;
    }

    /// <summary>Takes text from between tags that another scanner found, as Markdown's does.</summary>
    public void AddText(ReadOnlySpan<char> text, List<FileFragment> fragments, InputFormat textFormat)
    {
        if (IsInRunningText && _closer is null)
        {
            RunningText.Add(text, textFormat, fragments);
        }
        else
        {
            fragments.Add(new FileFragment(text.ToString()));
        }
    }

    protected override void Finish(string fileName)
    {
        if (_missingFields is [var field, ..])
        {
            throw FieldNames.NotFound(fileName, field, _elements);
        }
    }

    // The length of a tag, or 0 if it does not end here. A '>' in an attribute's quoted value does not end it.
    private static int MeasureTag(ReadOnlySpan<char> text)
    {
        for (var at = 1; at < text.Length; at++)
        {
            // A DOCTYPE's own declarations follow its '[', and are tags in their turn.
            if (text[at] == '>' || (text[at] == '[' && text.StartsWith("<!DOCTYPE")))
            {
                return at + 1;
            }

            if (text[at] is '"' or '\'' && (text[1] == '!' || text[..at].TrimEnd().EndsWith('=')))
            {
                var length = text[(at + 1)..].IndexOf(text[at]);
                at = length < 0 ? text.Length : at + length + 1;
            }
        }

        return 0;
    }

    // Only XML has names that are not ASCII.
    private bool StartsTag(ReadOnlySpan<char> text) => text is ['<', var next, ..]
        && (char.IsAsciiLetter(next) || next is '/' or '!' or '?' or '%'
            || (format == InputFormat.Xml && (char.IsLetter(next) || next == '_')));

    private int MeasureText(ReadOnlySpan<char> text, bool isLast)
    {
        for (var at = 1; text[at..].IndexOf('<') is var next and >= 0; at += next + 1)
        {
            if (StartsTag(text[(at + next)..]))
            {
                return at + next;
            }
        }

        return isLast ? text.Length
            : text.Length < LongText ? 0
            : text.LastIndexOf('\n') is var lineBreak and >= 0 ? lineBreak + 1
            : text.LastIndexOf(' ') + 1;
    }

    private static int Copy(ReadOnlySpan<char> markup, List<FileFragment> fragments)
    {
        if (!markup.IsEmpty)
        {
            fragments.Add(new FileFragment(markup.ToString()));
        }

        return markup.Length;
    }

    private int ScanOne(ReadOnlySpan<char> text, bool isLast, List<FileFragment> fragments)
    {
        if (_closer is not null)
        {
            return CopyToCloser(text, isLast, fragments);
        }

        if (!StartsTag(text))
        {
            var run = text[..MeasureText(text, isLast)];
            AddText(run, fragments, format);
            return run.Length;
        }

        // Feeds keep HTML in CDATA, so its content is scanned like any other.
        if (text.StartsWith(StartOfCData))
        {
            return Copy(StartOfCData, fragments);
        }

        _closer = text.StartsWith("<!--") ? "-->" : text.StartsWith("<?php") ? "?>" : null;
        if (_closer is not null)
        {
            return Copy(text[..2], fragments);
        }

        if (MeasureTag(text) is not (> 0 and var length))
        {
            return isLast ? Copy(text, fragments) : 0;
        }

        var tag = text[..length].ToString();
        Track(tag);
        fragments.Add(new FileFragment(DeclaredEncoding.ChangeToUtf8(tag)));
        return length;
    }

    private int CopyToCloser(ReadOnlySpan<char> text, bool isLast, List<FileFragment> fragments)
    {
        var at = text.IndexOf(_closer, StringComparison.OrdinalIgnoreCase);
        var end = at >= 0 ? at + _closer!.Length : isLast ? text.Length : Math.Max(0, text.Length - _closer!.Length);
        if (at >= 0 && _closer![0] == '<')
        {
            // A script's end tag is read as a tag.
            _closer = null;
            return at > 0 ? Copy(text[..at], fragments) : ScanOne(text, isLast, fragments);
        }

        _closer = at >= 0 ? null : _closer;
        return Copy(text[..end], fragments);
    }

    private void Track(string tag)
    {
        if (tag[1] is '!' or '?' || tag.EndsWith("/>", StringComparison.Ordinal))
        {
            return;
        }

        var step = tag[1] == '/' ? -1 : 1;
        var rest = tag.AsSpan(step < 0 ? 2 : 1);
        var name = rest[..rest.IndexOfAny(" \t\r\n>")].ToString().ToLowerInvariant();
        var localName = name[(name.IndexOf(':') + 1)..];
        bool IsNamed(string field) => FieldNames.AreAlike(name, field) || FieldNames.AreAlike(localName, field);
        if (Array.Exists(fields, IsNamed))
        {
            _missingFields.RemoveAll(IsNamed);
            _openFields = Math.Max(0, _openFields + step);
        }
        else if (_code is not null)
        {
            _openCode += name == _code ? step : 0;
            _code = _openCode > 0 ? _code : null;
        }
        else if (step > 0 && name is "script" or "style" or "textarea" && format != InputFormat.Xml)
        {
            _closer = $"</{name}";
        }
        else if (step > 0 && HoldsCode(name))
        {
            (_code, _openCode) = (name, 1);
        }

        if (_missingFields.Count > 0 && _elements.Count <= FieldNames.MaxListed)
        {
            _elements.Add(name);
        }
    }

    private bool HoldsCode(string name) => name is "code" or "pre" or "script" or "style"
        || (format != InputFormat.Xml && name is "kbd" or "samp" or "var" or "tt" or "math");
}
