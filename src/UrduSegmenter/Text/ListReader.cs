using System.Globalization;
using System.Text;

namespace UrduSegmenter.Text;

/// <summary>Reads the plain-text format that the shipped lists, lexicons and user dictionaries share.</summary>
/// <param name="reader">The list.</param>
/// <param name="name">What error messages call it.</param>
/// <param name="maxLength">The most characters in a line, not counting its comment.</param>
internal sealed class ListReader(TextReader reader, string name, int maxLength = ListReader.MaxEntryLength)
{
    /// <summary>The most characters in an entry.</summary>
    public const int MaxEntryLength = 256;

    private const int FormatVersion = 2;
    private const string VersionComment = "# format:";

    private readonly StringBuilder _line = new();
    private readonly NormalizedText _text = new();
    private long _lineNumber;
    private bool _afterReturn;

    public InputFormatException Error(string cause) => new(name, _lineNumber, cause);

    /// <summary>The next line that is not blank, trimmed and without its comment; null at the end.</summary>
    public string? ReadLine()
    {
        while (ReadRawLine() is { } line)
        {
            line = line.TrimStart('\uFEFF');
            CheckVersion(line);
            int comment = line.IndexOf('#', StringComparison.Ordinal);
            line = (comment < 0 ? line : line[..comment]).Trim();
            if (line.Length > 0)
            {
                return line;
            }
        }

        return null;
    }

    /// <summary>The letter codes of each part of an entry. Parts are separated by |, spaces or ZWNJs.</summary>
    public byte[][] ParseParts(string entry) => TryParseParts(entry, _text)
        ?? throw Error(
            $"\"{entry}\" is not an Urdu word. Entries hold Urdu letters only: numbers and Latin words are never cut.");

    public static byte[][]? TryParseParts(string entry, NormalizedText text)
    {
        text.Load(entry.Replace('|', ' '));
        if (text.Length == 0 || text.Codes.AsSpan(0, text.Length).Contains(Letters.None))
        {
            return null;
        }

        var parts = new List<byte[]>();
        for (int start = 0, end = 1; end <= text.Length; end++)
        {
            if (end == text.Length || (text.Gaps[end] & Gap.Spacing) != 0)
            {
                text.FoldMedialYe(start, end);
                parts.Add(text.Codes[start..end]);
                start = end;
            }
        }

        return [.. parts];
    }

    private void CheckVersion(string line)
    {
        if (line.StartsWith(VersionComment, StringComparison.Ordinal)
            && int.TryParse(line.AsSpan(VersionComment.Length), CultureInfo.InvariantCulture, out int version)
            && version > FormatVersion)
        {
            throw Error(
                $"the list has format {version}, and this release reads up to {FormatVersion}. Upgrade UrduSegmenter.");
        }
    }

    // TextReader.ReadLine would take in a line of any length before we could refuse it.
    private string? ReadRawLine()
    {
        _line.Clear();
        _lineNumber++;
        bool inComment = false;
        for (int c = reader.Read(); c >= 0; c = reader.Read())
        {
            bool secondHalfOfBreak = _afterReturn && c == '\n';
            _afterReturn = c == '\r';
            inComment |= c == '#';
            if (secondHalfOfBreak)
            {
                continue;
            }

            if (c is '\n' or '\r')
            {
                return _line.ToString();
            }

            if (_line.Length < maxLength)
            {
                _line.Append((char)c);
            }
            else if (!inComment && !char.IsWhiteSpace((char)c))
            {
                throw Error($"the entry is longer than {maxLength} characters. Write one word or compound a line.");
            }
        }

        return _line.Length > 0 ? _line.ToString() : null;
    }
}
