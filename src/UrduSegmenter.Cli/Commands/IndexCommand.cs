using System.CommandLine;
using System.Text;
using UrduSegmenter.Cli.Records;
using UrduSegmenter.Cli.Search;

namespace UrduSegmenter.Cli.Commands;

internal sealed class IndexCommand
{
    private readonly IndexArgument _index = new("The index's folder. It is made if it is missing.");
    private readonly Argument<string[]> _paths = new("PATH")
    {
        Description = "Files and folders. Default: records on standard input.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string> _idField = new("--id-field")
    {
        Description = "The column or key that holds a record's id. Default: _id or id, or else its number.",
        HelpName = "NAME",
    };

    private readonly Option<string> _titleField = new("--title-field")
    {
        Description = "The column or key that holds a record's title. Default: title or headline.",
        HelpName = "NAME",
    };

    private readonly Option<bool> _sync = new("--sync")
    {
        Description = "Also drop the documents whose file or row is gone from these paths.",
    };

    private readonly Option<bool> _skipUnreadable = new("--skip-unreadable")
    {
        Description = "Name each file that cannot be read, and go on without it.",
    };

    private readonly Option<string> _model = new("--model")
    {
        Description = "A model from 'urduseg train'. The index keeps a copy.",
        HelpName = "FILE",
    };

    private readonly TermRulesOption _termRules = new("The term rules of a new index. Default: the newest.");
    private readonly UserDictionaryOption _userDictionary = new();
    private readonly Option<string> _encoding = CommonOptions.Encoding();
    private readonly RecordOptions _records;
    private readonly Terminal _terminal;

    private IndexCommand(Command command, Terminal terminal)
    {
        _terminal = terminal;
        _records = new(command);
        command.Arguments.Add(_index);
        command.Arguments.Add(_paths);
        Option[] options =
            [_idField, _titleField, _sync, _skipUnreadable, _termRules, _model, _userDictionary, _encoding];
        Array.ForEach(options, command.Options.Add);
    }

    public static Command Create(Terminal terminal)
    {
        var command = new Command("index", "Add documents to a search index. A document with a known id is replaced.");
        command.AddHelp(
            formats: "Makes a document of each row or record of CSV, TSV, JSON Lines, JSON, xlsx and Parquet, and of "
                + "each text, HTML, XML, Markdown, SRT, VTT and docx file. Without --field, a record's text is its "
                + "text, content or body.",
            "urduseg index my-index stories/ --sync",
            "urduseg index my-index news.csv --field story --title-field heading --id-field url");
        command.SetAction(new IndexCommand(command, terminal).Run);
        return command;
    }

    // The highest N among the ids stdin#N.
    private static long LastPipedNumber(Indexer indexer) => indexer.Committed is null
        ? 0
        : IndexFields.ValuesOf(indexer.Committed, IndexFields.Id, DocumentReader.PipedIdPrefix)
            .Select(id => uint.TryParse(id.Value[DocumentReader.PipedIdPrefix.Length..], out uint number) ? number : 0)
            .DefaultIfEmpty()
            .Max();

    private void Run(ParseResult parsed)
    {
        string folder = _index.Read(parsed);
        Encoding? encoding = CommonOptions.ParseEncoding(parsed.GetValue(_encoding));
        (bool syncs, bool skipsUnreadable) = (parsed.GetValue(_sync), parsed.GetValue(_skipUnreadable));
        string[] paths = CommonOptions.CheckPaths(parsed.GetValue(_paths)) is [_, ..] named ? named
            : syncs ? throw new UsageException("--sync needs the files or folders to compare the index with.")
            : ["-"];
        var fields = new FieldChoice(
            _records.GetFields(parsed), parsed.GetValue(_idField), parsed.GetValue(_titleField));
        var settings = new IndexSettings(
            _termRules.Read(parsed),
            _userDictionary.Read(parsed, _terminal, encoding),
            parsed.GetValue(_model) is string model ? StoredModel.Read(model) : null);

        // With --sync a path may be gone: its documents are then dropped.
        var files = new DocumentFiles(
            paths.Where(path => !syncs || path == "-" || Path.Exists(path)), folder, skipsUnreadable);
        NoteSkipped(files);

        using var indexer = new Indexer(folder, settings);
        IndexSync? sync = syncs ? new(indexer.Committed, paths) : null;
        var reader = new DocumentReader(fields, _records.GetFormat(parsed), encoding)
        {
            PipedBefore = paths.Contains("-") ? LastPipedNumber(indexer) : 0,
        };
        var run = new IndexRun(indexer, reader, skipsUnreadable, _terminal);
        run.AddAll(files.Files);
        Commit(indexer, run, sync);
    }

    private void NoteSkipped(DocumentFiles files)
    {
        if (files.Skipped is [string first, ..])
        {
            _terminal.Note($"skipped {Plurals.Of(files.Skipped.Count, "file")}, such as {Printable.Of(first)}. "
                + "In a folder only the formats in 'urduseg index --help' are read; name any other file to index it.");
        }

        foreach (string folder in files.Unreadable)
        {
            _terminal.Note($"skipped {Printable.Of(folder)}: permission denied.");
        }
    }

    private void Commit(Indexer indexer, IndexRun run, IndexSync? sync)
    {
        int before = indexer.Committed?.NumDocs ?? 0;
        int? beforeSync = sync is null ? null : indexer.CountDocuments();
        sync?.Apply(indexer, run.SourcesRead);
        int after = indexer.Commit();
        int replaced = before + run.Added - (beforeSync ?? after);
        _terminal.Note($"indexed {Plurals.Of(run.Added, "document")}; the index holds {after:N0}.");
        if (replaced > 0)
        {
            _terminal.Note($"replaced {Plurals.Of(replaced, "document")} with the same id.");
        }

        if (beforeSync > after)
        {
            _terminal.Note($"dropped {Plurals.Of(beforeSync.Value - after, "document")} whose file or row is gone.");
        }

        if (sync?.GoneElsewhere is { Count: > 0 } gone)
        {
            _terminal.Note($"kept the documents of {Plurals.Of(gone.Count, "missing file")} outside these paths, such "
                + $"as {Printable.Of(gone.First())}. To drop them, name that file or its folder too.");
        }
    }
}
