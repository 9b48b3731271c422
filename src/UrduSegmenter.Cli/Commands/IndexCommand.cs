using System.CommandLine;
using System.Text;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Cli.Search;

namespace UrduSegmenter.Cli.Commands;

internal static class IndexCommand
{
    public static Command Create(Terminal terminal)
    {
        var index = new IndexArgument("The index's folder. It is made if it is missing.");
        var paths = new Argument<string[]>("PATH")
        {
            Description = "Text files, folders, and JSON Lines with _id, title and text. "
                + "Default: JSON Lines on standard input.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var userDictionary = new UserDictionaryOption();
        var encodingName = CommonOptions.Encoding();
        var command = new Command("index", "Add documents to a search index. A document with a known id is replaced.")
        {
            index, paths, userDictionary, encodingName,
        };
        command.SetAction(parsed =>
        {
            string folder = index.Read(parsed);
            Encoding? encoding = CommonOptions.ParseEncoding(parsed.GetValue(encodingName));
            string[] named = CommonOptions.CheckPaths(parsed.GetValue(paths));
            var files = new DocumentFiles(named.Length > 0 ? named : ["-"], folder);
            if (files.Skipped is [string first, ..])
            {
                terminal.Note($"skipped {Counted(files.Skipped.Count, "file")}, such as {Printable.Of(first)}. "
                    + "In a folder only .txt, .md and .jsonl files are read; name any other to index it.");
            }

            using var indexer = new Indexer(folder, new(null, userDictionary.Read(parsed, terminal, encoding)));
            int added = AddAll(files.Paths, indexer, terminal, encoding);
            terminal.Note($"indexed {Counted(added, "document")}; the index holds {indexer.Commit():N0}.");
        });
        return command;
    }

    private static int AddAll(List<string> paths, Indexer indexer, Terminal terminal, Encoding? encoding)
    {
        var progress = new ProgressBar(terminal);
        long[] sizes = [.. paths.Select(path => File.Exists(path) ? new FileInfo(path).Length : 0)];
        long total = Math.Max(1, sizes.Sum()), done = 0;
        int added = 0, empty = 0;
        foreach ((string path, long size) in paths.Zip(sizes))
        {
            using var input = InputFile.Open(path, terminal, encoding);
            foreach (TextRecord document in DocumentFiles.Read(input, path))
            {
                terminal.Cancellation.ThrowIfCancellationRequested();
                indexer.Add(document, path == "-" ? path : Path.GetFullPath(path));
                added++;
                empty += string.IsNullOrWhiteSpace(document.Text) ? 1 : 0;
                if (progress.IsDue)
                {
                    progress.Show((done + (size * input.FractionRead)) / total, Counted(added, "document"));
                }
            }

            done += size;
        }

        if (empty > 0)
        {
            terminal.Note($"found no text in {Counted(empty, "document")}.");
        }

        return added;
    }

    private static string Counted(int count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";
}
