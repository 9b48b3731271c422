namespace UrduSegmenter.Cli.Search;

/// <summary>A document to index, or a query, which has no title.</summary>
internal sealed record TextRecord(string Id, string Title, string Text)
{
    /// <summary>What is searched.</summary>
    public string Body => Title.Length == 0 ? Text : $"{Title}\n{Text}";
}
