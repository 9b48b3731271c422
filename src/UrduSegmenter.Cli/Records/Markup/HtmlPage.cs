using System.Text;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace UrduSegmenter.Cli.Records.Markup;

/// <summary>Reads a page as a browser shows it, with AngleSharp. It runs no script, and fetches nothing.</summary>
internal static class HtmlPage
{
    private const int MaxElements = 500_000;

    // Finding an element's depth takes as many steps, so only every so many are checked.
    private const int DepthCheckInterval = 64;

    /// <summary>The title, or else the first h1, and the visible text, less a first line that is the title.</summary>
    public static (string Title, string Text) Read(string html, RecordPlace place)
    {
        using var page = Parse(html, place);
        var title = page.Title is { Length: > 0 } stated ? stated : page.QuerySelector("h1")?.TextContent ?? "";
        title = VisibleText.Tidy(title).Replace('\n', ' ');
        var shown = new StringBuilder();
        Append(page.DocumentElement, shown, keepsLines: false);
        var text = VisibleText.Tidy(shown.ToString());
        return (title, text.StartsWith($"{title}\n", StringComparison.Ordinal) ? text[(title.Length + 1)..] : text);
    }

    private static AngleSharp.Html.Dom.IHtmlDocument Parse(string html, RecordPlace place)
    {
        var count = 0;
        IElement? previous = null;
        var options = new HtmlParserOptions
        {
            // Past its own maximum the parser flattens the tree, which would hide the depth but not its quadratic cost.
            MaximumDepth = RecordLimits.MaxDepth + (2 * DepthCheckInterval),

            // An element has no parent yet when it is reported, so the one before it is checked.
            OnCreated = (element, position) =>
            {
                var here = place with { Line = position.Line };
                if (++count > MaxElements)
                {
                    throw here.Error($"the page has more than the limit of {MaxElements:N0} elements.");
                }

                if (count % DepthCheckInterval == 0 && previous?.GetAncestors().Count() > RecordLimits.MaxDepth)
                {
                    throw here.Error(RecordLimits.TooDeep("the page"));
                }

                previous = element;
            },
        };
        return new HtmlParser(options).ParseDocument(html);
    }

    private static void Append(INode node, StringBuilder text, bool keepsLines)
    {
        if (node is IText run)
        {
            text.Append(keepsLines ? run.Data : run.Data.Replace('\n', ' '));
        }
        else if (node is IElement element && !IsHidden(element))
        {
            var edge = IsInline(element.LocalName) ? "" : "\n";
            text.Append(edge);
            foreach (var child in element.ChildNodes)
            {
                Append(child, text, keepsLines || element.LocalName == "pre");
            }

            text.Append(edge);
        }
    }

    private static bool IsHidden(IElement element) =>
        element.LocalName is "head" or "title" or "script" or "style" or "template" or "noscript" or "iframe"
        || element.HasAttribute("hidden")
        || element.GetAttribute("style")?.Replace(" ", "").Contains("display:none", StringComparison.OrdinalIgnoreCase)
            == true;

    // These may start or end inside a word, so they add no gap.
    private static bool IsInline(string name) => name is "a" or "abbr" or "b" or "bdi" or "bdo" or "big" or "cite"
        or "code" or "del" or "dfn" or "em" or "font" or "i" or "ins" or "kbd" or "mark" or "q" or "s" or "small"
        or "span" or "strike" or "strong" or "sub" or "sup" or "time" or "tt" or "u" or "var" or "wbr";
}
