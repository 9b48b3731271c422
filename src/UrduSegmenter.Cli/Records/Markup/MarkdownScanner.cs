using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace UrduSegmenter.Cli.Records.Markup;

/// <summary>Finds the running text of Markdown by the places of Markdig's literals. All else is copied.</summary>
internal sealed class MarkdownScanner : MarkupScanner
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePreciseSourceLocation().UseYamlFrontMatter().UsePipeTables().UseAutoLinks().UseTaskLists().UseFootnotes()
        .UseMathematics().UseEmphasisExtras().UseAlertBlocks().Build();

    // Reads the HTML inside the Markdown, and knows when text lies in <code> or the like.
    private readonly TagScanner _html = new(InputFormat.Html, []);

    private int _windowLength = 1 << 20;

    // A link's target may be defined anywhere, so the window holds all but the very longest documents whole.
    protected override int WindowLength => _windowLength;

    /// <summary>Null if Markdig finds the text nested too deeply.</summary>
    public static string? ToHtml(string markdown) => UnlessTooDeep(() => Markdown.ToHtml(markdown, Pipeline));

    public override int Scan(ReadOnlySpan<char> window, bool isLast, List<FileFragment> fragments, RecordPlace place)
    {
        var text = (isLast ? window : window[..(window.LastIndexOfAny('\r', '\n') + 1)]).ToString();
        if (UnlessTooDeep(() => Markdown.Parse(text, Pipeline)) is not { } document)
        {
            // Stray brackets pile up as nesting in a corpus with no empty lines, so fewer lines are tried.
            var firstLine = Lines.Measure(text).Length + 2;
            _windowLength = Math.Max(firstLine, text.Length / 2);
            return _windowLength < text.Length
                ? Scan(window[.._windowLength], isLast: false, fragments, place)
                : throw place.Error(
                    "the Markdown is nested too deeply. To read the file as plain text, add --input-format text.");
        }

        var end = isLast ? text.Length : FindCut(document, text);
        var done = 0;
        foreach (var (start, length, isHtml) in FindText(document))
        {
            if (start < done || start + length > end)
            {
                continue;
            }

            fragments.Add(new FileFragment(text[done..start]));
            if (isHtml)
            {
                _html.Scan(text.AsSpan(start, length), isLast: true, fragments, place);
            }
            else
            {
                _html.AddText(text.AsSpan(start, length), fragments, InputFormat.Markdown);
            }

            done = start + length;
        }

        fragments.Add(new FileFragment(text[done..end]));
        return end;
    }

    // Markdig has a limit of its own on nesting, which it reports as a bad argument.
    private static T? UnlessTooDeep<T>(Func<T> parse)
        where T : class
    {
        try
        {
            return parse();
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    // The last block may go on in the next window, so it waits. One that fills the window is cut, unless it is code.
    private static int FindCut(MarkdownDocument document, string text)
    {
        var last = document.LastOrDefault(block => block is not (LinkReferenceDefinitionGroup
            or Markdig.Extensions.Footnotes.FootnoteGroup));
        var start = last is null ? 0 : text.AsSpan(0, last.Span.Start).LastIndexOfAny('\r', '\n') + 1;
        return start > 0 || last is CodeBlock or HtmlBlock ? start : text.Length;
    }

    // Stretches of text or HTML, in the file's order. Markdig cuts literals at each sign, so neighbours are joined.
    private static List<(int Start, int Length, bool IsHtml)> FindText(MarkdownDocument document)
    {
        var found = new List<(int Start, int Length, bool IsHtml)>();
        var nodes = document.Descendants().Where(node => node is HtmlBlock or HtmlInline || IsRunningText(node));
        foreach (var node in nodes.Where(node => node.Span.Length > 0).OrderBy(node => node.Span.Start))
        {
            var isHtml = node is HtmlBlock or HtmlInline;
            if (!isHtml && found is [.., (var start, var length, false)] && start + length == node.Span.Start)
            {
                found[^1] = (start, length + node.Span.Length, false);
            }
            else
            {
                found.Add((node.Span.Start, node.Span.Length, isHtml));
            }
        }

        return found;
    }

    // A link's text stays if it is the address, or the label that finds the address. An image's text is an attribute.
    private static bool IsRunningText(MarkdownObject node)
    {
        var parent = (node as Inline)?.Parent;
        while (parent is not (null or LinkInline))
        {
            parent = parent.Parent;
        }

        return node is LiteralInline or HtmlEntityInline
            && !(parent is LinkInline link && (link.IsAutoLink || link.IsImage || IsOwnLabel(link)));
    }

    // As in [label] and [label][], but not [text][label].
    private static bool IsOwnLabel(LinkInline link) =>
        link.Reference is not null && (link.IsShortcut || link.LabelSpan.Start <= link.Span.Start + 1);
}
