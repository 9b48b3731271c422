using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using UrduSegmenter.Cli.IO;

namespace UrduSegmenter.Cli.Records.Markup;

/// <summary>A whole file as one record: its title, and the text that a reader of it sees.</summary>
internal static partial class VisibleText
{
    public static Record Of(InputFile input, InputFormat format)
    {
        var place = new RecordPlace(input.Name, 1, 0);
        var (title, text) = format switch
        {
            InputFormat.Text => ("", ReadAll(input)),
            InputFormat.Html => HtmlPage.Read(ReadAll(input), place),
            InputFormat.Markdown => ReadMarkdown(ReadAll(input), place),
            _ => ReadFragments(input, format),
        };
        return Create(place, title, text);
    }

    public static Record OfParagraphs(string fileName, IEnumerable<string> paragraphs)
    {
        var text = new StringBuilder();
        foreach (var paragraph in paragraphs.Where(paragraph => !string.IsNullOrWhiteSpace(paragraph)))
        {
            Append(text.Length > 0 ? text.Append('\n') : text, paragraph, fileName);
        }

        return Create(new RecordPlace(fileName, 1, 0), "", text.ToString());
    }

    /// <summary>A fragment's text, with spaces for all else, in as many characters and lines as its source.</summary>
    public static string BlankIfMarkup(FileFragment fragment) => fragment.Text?.PadRight(fragment.Source.Length)
        ?? string.Concat(fragment.Source.Select(c => c == '\n' ? c : ' '));

    /// <summary>Leaves one line break for each run of spacing that has any, and one space for each other run.</summary>
    public static string Tidy(string text) =>
        Spaces().Replace(text, run => run.ValueSpan.Contains('\n') ? "\n" : " ").Trim();

    private static FlatRecord Create(RecordPlace place, string title, string text) =>
        new(place, ["title", "text"], [title, text]);

    private static string ReadAll(InputFile input) =>
        input.PeekBlock(RecordLimits.MaxLength + 1) is { Length: <= RecordLimits.MaxLength } text
            ? text.ToString()
            : throw TooLong(input.Name);

    private static (string Title, string Text) ReadMarkdown(string markdown, RecordPlace place)
    {
        // What cannot be parsed is still searchable as it is written.
        var (heading, text) = MarkdownScanner.ToHtml(markdown) is { } html
            ? HtmlPage.Read(html, place)
            : ("", markdown);
        var stated = FrontMatterTitle().Match(markdown).Groups["title"].Value.Trim().Trim('"', '\'');
        return stated.Length == 0 || stated == heading ? (heading, text)
            : (stated, text.Contains(heading, StringComparison.Ordinal) ? text : $"{heading}\n{text}");
    }

    // An XML tag ends a line, since nothing says which elements are inline. A subtitle's tags only style its words.
    private static (string Title, string Text) ReadFragments(InputFile input, InputFormat format)
    {
        var (title, text) = (new StringBuilder(), new StringBuilder());
        var target = text;
        foreach (var (source, running, _) in MarkupScanner.Create(format, []).Read(input))
        {
            if (format == InputFormat.Xml && running is null && TitleTag().Match(source) is { Success: true } tag)
            {
                target = tag.Value[1] != '/' && title.Length == 0 ? title : text;
            }

            var decoded = source is ['&', ..] ? WebUtility.HtmlDecode(WebUtility.HtmlDecode(source)) : source;
            var isShown = decoded.Length <= 2 && !decoded.Any(char.IsAsciiDigit) && decoded is not ['<', _];
            var gap = format == InputFormat.Xml && target == text ? "\n" : "";
            Append(target, running ?? (isShown || decoded.IsWhiteSpace() ? decoded : gap), input.Name);
        }

        return (Tidy(title.ToString()).Replace('\n', ' '), Tidy(text.ToString()));
    }

    private static void Append(StringBuilder text, string more, string fileName)
    {
        if (text.Append(more).Length > RecordLimits.MaxLength)
        {
            throw TooLong(fileName);
        }
    }

    private static InputFormatException TooLong(string fileName) => new(
        fileName, 0, $"a document is limited to {RecordLimits.MaxLength:N0} characters. Split it into several.");

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"^</?([a-z]+:)?title(\s[^>]*)?(?<!/)>", RegexOptions.IgnoreCase)]
    private static partial Regex TitleTag();

    [GeneratedRegex(@"\A---\n((?!---).*\n){0,100}?title:(?<title>.*)")]
    private static partial Regex FrontMatterTitle();
}
