using System.Buffers;
using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace UrduSegmenter.Cli.Records.Markup;

/// <summary>
/// Cuts the text between tags at the small marks that it still holds: entities, escapes, placeholders.
/// </summary>
internal static partial class RunningText
{
    // {{ name }} and {% tag %} of templates, {\an8} of subtitles, and {#id} of headings.
    private const string Placeholder = @"\{[{%\\#][^{}\r\n]{0,200}\}\}?";
    private const string Entity = @"&(amp;)?#?[A-Za-z0-9]{1,32};";

    // HTML that a feed has escaped, and the times inside a subtitle.
    private const string InnerTag = @"&lt;/?[A-Za-z]((?!&lt;)[^<>]){0,2000}?&gt;|<[0-9:.]{5,12}>";

    // Escapes, and the labels that tie a link or a footnote to its target.
    private const string Label = @"\\[!-/:-@\[-`{-~]|(\[\[|\]\[|\[\^)[^\[\]\r\n]{0,200}\]\]?";

    private const string EmojiName = @"\B:[a-z0-9_+-]{2,40}:\B";

    private static readonly SearchValues<char> MarkdownSigns = SearchValues.Create(@"\`*_[]<>|~$&");

    public static void Add(ReadOnlySpan<char> text, InputFormat format, List<FileFragment> fragments)
    {
        var start = 0;
        foreach (var mark in (format == InputFormat.Markdown ? MarkdownMark() : TagMark()).EnumerateMatches(text))
        {
            var source = text.Slice(mark.Index, mark.Length).ToString();
            if (!IsPartOfWord(source))
            {
                AddRun(text[start..mark.Index], format, fragments);
                fragments.Add(new FileFragment(source));
                start = mark.Index + mark.Length;
            }
        }

        AddRun(text[start..], format, fragments);
    }

    // Old pages write every Urdu letter as an entity, such as &#1705;. Other entities are copied as they are.
    private static bool IsPartOfWord(string mark) => mark[0] == '&' && WebUtility.HtmlDecode(mark) is [var c]
        && (char.IsLetterOrDigit(c)
            || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format);

    private static void AddRun(ReadOnlySpan<char> run, InputFormat format, List<FileFragment> fragments)
    {
        if (run.IsEmpty)
        {
            return;
        }

        var source = run.ToString();
        var text = WebUtility.HtmlDecode(source);
        var usesEntities = Ascii.IsValid(source) && !Ascii.IsValid(text);
        fragments.Add(run.IsWhiteSpace() ? new FileFragment(source) : new FileFragment(source, text, changed =>
        {
            var escaped = format == InputFormat.Markdown ? EscapeMarkdown(text, changed)
                : format == InputFormat.Srt ? changed
                : changed.Replace("&", "&amp;").Replace("<", "&lt;");
            return usesEntities ? string.Concat(escaped.EnumerateRunes().Select(AsEntity)) : escaped;
        }));
    }

    private static string AsEntity(Rune rune) => rune.IsAscii ? rune.ToString() : $"&#{rune.Value};";

    // Only what the change brought in is escaped: a new sign, or a start that now reads as a list or a heading.
    private static string EscapeMarkdown(string original, string changed)
    {
        var added = changed.Where(MarkdownSigns.Contains).Distinct()
            .Where(sign => changed.AsSpan().Count(sign) > original.AsSpan().Count(sign))
            .ToHashSet();
        var escaped = added.Count == 0
            ? changed
            : string.Concat(changed.Select(c => added.Contains(c) ? $"\\{c}" : $"{c}"));
        return BlockMarker().IsMatch(original) ? escaped : BlockMarker().Replace(escaped, @"$1\$2");
    }

    [GeneratedRegex($@"{InnerTag}|{Entity}|{Placeholder}|\]\]>|[<&]", RegexOptions.ExplicitCapture)]
    private static partial Regex TagMark();

    [GeneratedRegex($"{Label}|{EmojiName}|{Entity}|{Placeholder}", RegexOptions.ExplicitCapture)]
    private static partial Regex MarkdownMark();

    [GeneratedRegex(@"^([0-9]{1,9}(?=[.)])|(?=[-+*#]))([-+*.)#] )")]
    private static partial Regex BlockMarker();
}
