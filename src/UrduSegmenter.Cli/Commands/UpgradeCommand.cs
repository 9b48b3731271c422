using System.CommandLine;
using Lucene.Net.Documents;
using Lucene.Net.Index;
using UrduSegmenter.Cli.Search;

namespace UrduSegmenter.Cli.Commands;

internal static class UpgradeCommand
{
    public static Command Create(Terminal terminal)
    {
        var index = new IndexArgument();
        var command = new Command("upgrade", "Rebuild an index under the newest term rules, from its stored text.")
        {
            index,
        };
        command.AddHelp(
            formats: "Reads an index of any earlier urduseg. If it fails or is stopped, the index stays as it was.",
            "urduseg upgrade my-index");
        command.SetAction(parsed =>
        {
            string folder = IndexFolder.CheckExists(index.Read(parsed));
            using var indexer = new Indexer(folder, new());
            string from = TermRulesOption.NameOf(indexer.Format.TermRules);
            string to = TermRulesOption.NameOf(TermRulesOption.Newest);
            if (from == to)
            {
                terminal.Note($"the index already has the newest term rules, {to}.");
                return;
            }

            Rebuild(indexer, CheckWhole(indexer.Committed!, folder), terminal);
            terminal.Note($"upgraded {Plurals.Of(indexer.Commit(), "document")} from term rules {from} to {to}.");
        });
        return command;
    }

    // The stored text may be the only copy, so damage must not pass into the new index unnoticed.
    private static DirectoryReader CheckWhole(DirectoryReader reader, string folder)
    {
        try
        {
            foreach (AtomicReaderContext leaf in reader.Leaves)
            {
                leaf.AtomicReader.CheckIntegrity();
            }

            return reader;
        }
        catch (IOException error)
        {
            throw IndexFolder.Damaged(folder, error);
        }
    }

    // The old commit stays in place, and searchable, until the new one replaces it in one step.
    private static void Rebuild(Indexer indexer, DirectoryReader old, Terminal terminal)
    {
        var progress = new ProgressBar(terminal);
        var live = MultiFields.GetLiveDocs(old);
        indexer.Restart(TermRulesOption.Newest);
        foreach (int number in Enumerable.Range(0, old.MaxDoc).Where(number => live?.Get(number) ?? true))
        {
            terminal.Cancellation.ThrowIfCancellationRequested();
            Document document = old.Document(number);
            indexer.Add(IndexFields.RecordOf(document), document.Get(IndexFields.Source));
            if (progress.IsDue)
            {
                progress.Show((double)number / old.MaxDoc, "upgrading");
            }
        }
    }
}
