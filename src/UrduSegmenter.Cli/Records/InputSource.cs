using System.Text;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Cli.Records.Json;
using UrduSegmenter.Cli.Records.Markup;
using UrduSegmenter.Cli.Records.Office;
using UrduSegmenter.Cli.Records.Tables;

namespace UrduSegmenter.Cli.Records;

/// <summary>
/// One input in any format. It is read once, in one of three ways: as records, as lines of text, or as fragments to
/// rewrite. Each format's library is used only by that format's own class, so plain text loads none of them.
/// </summary>
internal sealed class InputSource : IDisposable
{
    private readonly InputFile _file;
    private readonly Stream? _bytes;
    private readonly bool _isFormatGiven;
    private Stream? _copy;
    private InputFile? _extracted;

    /// <summary>Reads text that is already open.</summary>
    public InputSource(InputFile file, InputFormat? format, Action<string> note)
    {
        _file = file;
        _isFormatGiven = format is not null;
        Format = format ?? InputFormat.Text;
        Note = message => note($"{file.Name}: {message}");
    }

    private InputSource(InputFile file, Stream bytes, InputFormat? format, Action<string> note)
        : this(file, format, note) => _bytes = bytes;

    /// <summary>The path as the user gave it, "standard input" or "--text".</summary>
    public string Name => _file.Name;

    /// <summary>May be set before reading, by a caller that knows better than the name.</summary>
    public InputFormat Format { get; set; }

    /// <summary>The share of the file that has been read, from 0 to 1; null for a pipe.</summary>
    public double? FractionRead => _file.FractionRead;

    /// <summary>Whether the next read may wait for another program.</summary>
    public bool MayWait => (_extracted ?? _file).MayWait && _bytes is not { CanSeek: true };

    /// <summary>Whether Excel or a browser needs the input's byte-order mark to read the output as UTF-8.</summary>
    public bool NeedsByteOrderMark =>
        _file.HasByteOrderMark && Format is InputFormat.Csv or InputFormat.Tsv or InputFormat.Html;

    /// <summary>Tells the user something about this input, after its name.</summary>
    public Action<string> Note { get; }

    /// <summary>Opens a file, or standard input for "-". A null format is taken from the name.</summary>
    public static InputSource Open(string path, Terminal terminal, Encoding? encoding, InputFormat? format)
    {
        var bytes = path == "-" ? terminal.Input : InputFile.OpenBytes(path);
        var file = new InputFile(bytes, InputFile.NameOf(path), encoding, terminal.Note, leaveOpen: path == "-");
        var source = new InputSource(file, bytes, format, terminal.Note);
        if (format is null && InputFormats.OfName(path) is { } named)
        {
            // Some programs export plain text under a name such as .xlsx.
            source.Format = named.IsBinary() && !BinaryInput.MayBeBinary(bytes) ? InputFormat.Text : named;
        }

        return source;
    }

    /// <summary>Takes plain text for JSON or a table if it starts like one, unless it was said to be text.</summary>
    public InputFormat GuessFormat()
    {
        if (Format == InputFormat.Text && !_isFormatGiven && FormatGuess.Of(_file.PeekSample()) is var guess)
        {
            Format = guess.HasFields() ? guess : Format;
        }

        return Format;
    }

    /// <summary>Streams the rows or records. Any other file is one record, with a "title" and a "text".</summary>
    /// <param name="expected">Names to look for. They find a header below a title, and a list inside an object.</param>
    public IEnumerable<Record> ReadRecords(IReadOnlyCollection<string> expected) => Format switch
    {
        InputFormat.Csv or InputFormat.Tsv => new CsvTable(_file, Format, [.. expected], Note).ReadRecords(),
        InputFormat.Json or InputFormat.JsonLines => new JsonFile(_file, Format, [.. expected]).ReadRecords(),
        InputFormat.Xlsx or InputFormat.Parquet => OpenTypedTable([.. expected]).ReadRecords(),
        InputFormat.Docx => [VisibleText.OfParagraphs(Name, WordDocument.ReadParagraphs(OpenBinary(), Name))],
        _ => [VisibleText.Of(_file, Format)],
    };

    /// <summary>
    /// The text alone, as lines. With fields, each record gives a line for each. Markup is blanked, so that lines and
    /// offsets are still the file's. A table without fields is read as plain text, with a note.
    /// </summary>
    public InputFile ReadText(string[] fields)
    {
        SettleFormat(fields);
        if (Format == InputFormat.Text || (Format.HasFields() && !Format.IsBinary() && fields.Length == 0))
        {
            NoteIfNotPlain();
            return _file;
        }

        return _extracted = InputFile.FromChunks(Name, Extract(fields));
    }

    /// <summary>Whether the input keeps its format, with new text in the places of the old.</summary>
    public bool IsRewrittenInPlace(string[] fields) =>
        Format.IsMarkup() || (fields.Length > 0 && Format != InputFormat.Docx);

    /// <summary>The whole file, cut into what may change and what may not.</summary>
    /// <param name="fields">The fields that may change.</param>
    /// <param name="output">Where tables go: one that is not text is written in this output's format.</param>
    public IEnumerable<FileFragment> ReadFragments(string[] fields, TableOutput output)
    {
        _file.KeepsLineBreaks = true;
        SettleFormat(fields);
        return Format switch
        {
            InputFormat.Csv or InputFormat.Tsv => new CsvTable(_file, Format, fields, Note).ReadFragments(output),
            InputFormat.Json or InputFormat.JsonLines => new JsonFile(_file, Format, fields).ReadFragments(),
            InputFormat.Xlsx or InputFormat.Parquet => OpenTypedTable(fields).ReadFragments(fields, output, Note),
            _ => MarkupScanner.Create(Format, fields).Read(_file),
        };
    }

    public void Dispose()
    {
        _extracted?.Dispose();
        _copy?.Dispose();
        _file.Dispose();
    }

    private void SettleFormat(string[] fields)
    {
        if (fields.Length > 0 && Format == InputFormat.Text)
        {
            // Fields were named, so this is no plain text, and whatever shows no other format is tried as a table.
            Format = FormatGuess.Of(_file.PeekSample()) is var guess and not InputFormat.Text ? guess
                : _file.PeekSample().Contains('\t') ? InputFormat.Tsv
                : InputFormat.Csv;
        }

        if (fields.Length > 0 && !Format.HasFields() && Format != InputFormat.Xml)
        {
            Note($"{Format.Describe()} has no fields, so all its running text is read.");
        }
    }

    private void NoteIfNotPlain()
    {
        var look = Format == InputFormat.Text && !_isFormatGiven ? FormatGuess.Of(_file.PeekSample()) : Format;
        if (look.HasFields())
        {
            var fields = FormatGuess.ListFields(_file.PeekSample(), look);
            var list = fields.Count > 0 ? $", with the fields: {FieldNames.List(fields)}" : "";
            Note($"this looks like {look.Describe()}{list}. All of it is read as plain text; "
                + "to read only some fields, name each with --field.");
        }
        else if (look.IsMarkup())
        {
            Note($"this looks like {look.Describe()}. All of it is read as plain text; "
                + $"to read only its running text, add --input-format {InputFormats.Names[(int)look]}.");
        }
    }

    private IEnumerable<string> Extract(string[] fields) =>
        Format == InputFormat.Docx ? WordDocument.ReadParagraphs(OpenBinary(), Name).Select(text => text + "\n")
        : Format.IsMarkup() ? MarkupScanner.Create(Format, fields).Read(_file).Select(VisibleText.BlankIfMarkup)
        : ReadValues(fields);

    private IEnumerable<string> ReadValues(string[] fields)
    {
        var check = new FieldCheck(Name, fields);
        foreach (var record in ReadRecords(fields))
        {
            if (fields.Length == 0)
            {
                throw new InputFormatException(Name, 0, $"this is {Format.Describe()}, so name each field that holds "
                    + $"text with --field. The fields are: {FieldNames.List(record.Names)}.");
            }

            check.Add(record);
            if (Format is not (InputFormat.Json or InputFormat.JsonLines or InputFormat.Parquet))
            {
                check.ThrowIfMissing();
            }

            // A space takes each line break's place, so that a value is one line and offsets are the value's own.
            foreach (var field in fields)
            {
                yield return (record[field] ?? "").Replace('\r', ' ').Replace('\n', ' ') + "\n";
            }
        }

        check.ThrowIfMissing();
    }

    private TypedTable OpenTypedTable(string[] expected) => Format == InputFormat.Xlsx
        ? Workbook.Open(OpenBinary(), Name, expected, Note)
        : ParquetFile.Open(OpenBinary(), Name);

    private Stream OpenBinary()
    {
        var bytes = _bytes ?? throw new UsageException($"--text cannot hold {Format.Describe()}. Name a file.");
        _copy = BinaryInput.CopyIfNeeded(bytes, Name);
        return _copy ?? bytes;
    }
}
