using UrduSegmenter.Cli.Records;

namespace UrduSegmenter.Cli.Search;

/// <summary>Adds the documents of some files to an index, showing progress and noting what is left out.</summary>
/// <param name="indexer">The index.</param>
/// <param name="reader">How to read the files.</param>
/// <param name="skipsUnreadable">Passes over a file that cannot be read, where it would otherwise fail.</param>
/// <param name="terminal">Gets the progress and the notes.</param>
internal sealed class IndexRun(Indexer indexer, DocumentReader reader, bool skipsUnreadable, Terminal terminal)
{
    private readonly ProgressBar _progress = new(terminal);
    private long _bytesDone;
    private long _bytesInAll;
    private int _empty;

    public int Added { get; private set; }

    /// <summary>The sources of the files that were read to their ends.</summary>
    public List<string> SourcesRead { get; } = [];

    public void AddAll(List<DocumentFile> files)
    {
        _bytesInAll = Math.Max(1, files.Sum(file => file.Size));
        using var speller = new BackgroundSpeller(indexer.Format.TermRules);
        foreach (DocumentFile file in files)
        {
            if (TryAdd(file, speller))
            {
                SourcesRead.Add(file.Source);
            }

            _bytesDone += file.Size;
        }

        if (files.Count > 0 && SourcesRead.Count == 0)
        {
            throw new IOException("no file could be indexed, so nothing was changed.");
        }

        if (_empty > 0)
        {
            terminal.Note($"found no text in {Plurals.Of(_empty, "document")}.");
        }
    }

    // Folders hold settings and figures too, in the same formats as documents. JSON Lines are always meant.
    private static bool MayBeOtherData(DocumentFile file) => !file.IsNamed
        && InputFormats.OfName(file.Path) is { } format and not InputFormat.JsonLines && format.HasFields();

    private bool TryAdd(DocumentFile file, BackgroundSpeller speller)
    {
        int before = Added;
        try
        {
            using InputSource source = reader.Open(file, terminal);

            // A file is skipped whole or not at all, so one with rows is first read through. A pipe cannot be.
            if (source.Format.HasFields() && file.Size > 0 && (skipsUnreadable || MayBeOtherData(file)))
            {
                ReadThrough(file);
            }

            AddDocuments(source, file, speller);
            return true;
        }
        catch (Exception error) when (Added == before && !indexer.HasFailed && MaySkip(file, error))
        {
            terminal.Note($"skipped {Printable.Of(error.Message)}");
            return false;
        }
    }

    private bool MaySkip(DocumentFile file, Exception error) => skipsUnreadable
        ? error is InputFormatException or IOException or UnauthorizedAccessException
        : error is NoTextException && MayBeOtherData(file);

    private void ReadThrough(DocumentFile file)
    {
        // The reading that follows gives any notes.
        using var silent = new Terminal(Stream.Null, Stream.Null, TextWriter.Null);
        using InputSource source = reader.Open(file, silent);
        foreach (TextRecord _ in reader.Read(source, file))
        {
            terminal.Cancellation.ThrowIfCancellationRequested();
        }
    }

    private void AddDocuments(InputSource source, DocumentFile file, BackgroundSpeller speller)
    {
        string name = file.Source;
        foreach (TextRecord document in ReadAhead.Of(reader.Read(source, file), Announce))
        {
            terminal.Cancellation.ThrowIfCancellationRequested();
            indexer.Add(document, name);
            Added++;
            _empty += string.IsNullOrWhiteSpace(document.Text) ? 1 : 0;
            if (_progress.IsDue)
            {
                _progress.Show(
                    (_bytesDone + (file.Size * source.FractionRead)) / _bytesInAll, Plurals.Of(Added, "document"));
            }
        }

        void Announce(TextRecord document)
        {
            terminal.Cancellation.ThrowIfCancellationRequested();
            speller.Offer(document.Text);
        }
    }
}
