using System.CommandLine;
using Lucene.Net.Index;
using Lucene.Net.Search;
using UrduSegmenter.Cli.Search;

namespace UrduSegmenter.Cli.Commands;

internal static class DeleteCommand
{
    public static Command Create(Terminal terminal)
    {
        var index = new IndexArgument();
        var ids = new Argument<string[]>("ID")
        {
            Description = "A document's id, or the path of a file for all the documents that came from it.",
            Arity = ArgumentArity.OneOrMore,
        };
        var command = new Command("delete", "Delete documents from an index.") { index, ids };
        command.AddHelp(
            formats: "Takes ids as 'urduseg search' shows them.",
            "urduseg delete my-index 17 18",
            "urduseg delete my-index stories/old.txt");
        command.SetAction(parsed =>
        {
            string folder = IndexFolder.CheckExists(index.Read(parsed));
            using var indexer = new Indexer(folder, new());
            var searcher = new IndexSearcher(indexer.Committed!);
            string[] named = [.. parsed.GetRequiredValue(ids).Distinct()];
            string[] unknown = [.. named.Where(id => !Delete(id, searcher, indexer))];
            CommonOptions.CheckPaths([.. unknown.Where(id => id.StartsWith("--", StringComparison.Ordinal))]);
            if (unknown is [string first, .. var others])
            {
                string message = $"no document has the id '{Printable.Of(first)}'"
                    + (others.Length > 0 ? $", nor {others.Length:N0} more of those named." : ".");
                if (unknown.Length == named.Length)
                {
                    throw new InputFormatException(folder, 0, message);
                }

                terminal.Note(message);
            }

            int before = searcher.IndexReader.NumDocs;
            int after = indexer.Commit();
            terminal.Note($"deleted {Plurals.Of(before - after, "document")}; the index holds {after:N0}.");
        });
        return command;
    }

    // An id comes before a path, so that "17" never means a file of that name as well.
    private static bool Delete(string id, IndexSearcher searcher, Indexer indexer)
    {
        string path = string.IsNullOrWhiteSpace(id) ? id : Path.GetFullPath(id);
        Term[] meanings = [new(IndexFields.Id, id), new(IndexFields.Source, path), new(IndexFields.Id, path)];
        if (Array.Find(meanings, term => searcher.Search(new TermQuery(term), 1).TotalHits > 0) is not Term found)
        {
            return false;
        }

        indexer.DeleteEarlier(found.Field, found.Text);
        return true;
    }
}
