using System.Text;
using UrduSegmenter.Cli.Records;

namespace UrduSegmenter.Cli.Search;

/// <summary>Makes documents of a file: one of each row or record, or one of a whole text or page.</summary>
/// <param name="Fields">Which fields to read.</param>
/// <param name="Format">The format that the user named; null to go by each file's name.</param>
/// <param name="Encoding">The encoding that the user named.</param>
internal sealed record DocumentReader(FieldChoice Fields, InputFormat? Format, Encoding? Encoding)
{
    /// <summary>What the ids of standard input's numbered records start with.</summary>
    public const string PipedIdPrefix = "stdin#";

    private const int MaxNamesKept = 100;

    /// <summary>The highest number that standard input's records have had, so that a later run replaces none.</summary>
    public long PipedBefore { get; init; }

    /// <summary>Opens a file in the format that it will be read in.</summary>
    public InputSource Open(DocumentFile file, Terminal terminal)
    {
        var source = InputSource.Open(file.Path, terminal, Encoding, Format);
        try
        {
            if (Format is null && source.Format == InputFormat.Text)
            {
                source.Format = ChooseFormat(source.GuessFormat(), file, terminal);
            }

            return source;
        }
        catch
        {
            source.Dispose();
            throw;
        }
    }

    /// <summary>The file's documents. One whose records give no text ends in a <see cref="NoTextException"/>.</summary>
    public IEnumerable<TextRecord> Read(InputSource source, DocumentFile file) => source.Format.HasFields()
        ? ReadRows(source, file)
        : source.ReadRecords([]).Select(page => new TextRecord(
            file.Path == "-" ? NumberedId(file, 1) : file.Source, page["title"] ?? "", page["text"] ?? ""));

    // Standard input is records. A file's name outweighs its looks, unless fields were named.
    private InputFormat ChooseFormat(InputFormat guess, DocumentFile file, Terminal terminal)
    {
        if (file.Path == "-")
        {
            return guess.HasFields() ? guess : InputFormat.JsonLines;
        }

        if (!guess.HasFields() || Fields.Named.Any() || (guess == InputFormat.Json && !file.HasExtension))
        {
            return guess;
        }

        terminal.Note($"{Printable.Of(file.Path)} looks like {guess.Describe()}, but is indexed as one text. "
            + "For a document of each row, give --input-format.");
        return InputFormat.Text;
    }

    private string NumberedId(DocumentFile file, long number) =>
        file.Path == "-" ? $"{PipedIdPrefix}{PipedBefore + number}" : $"{file.Source}#{number}";

    private IEnumerable<TextRecord> ReadRows(InputSource source, DocumentFile file)
    {
        bool isTable = source.Format is not (InputFormat.Json or InputFormat.JsonLines);
        List<string> namesFound = [];
        List<string> namesLacking = [.. Fields.Named];
        bool hasRecord = false, hasText = false, hasTitle = false, hasOtherValue = false;
        foreach (Record record in source.ReadRecords(Fields.Expected))
        {
            (string title, string text) = (Fields.TitleOf(record), Fields.TextOf(record));
            namesLacking.RemoveAll(record.Has);
            if (!hasText && namesFound.Count < MaxNamesKept)
            {
                namesFound = [.. namesFound.Union(record.Names)];
            }

            (hasRecord, hasText, hasTitle) = (true, hasText || text.Length > 0, hasTitle || title.Length > 0);
            hasOtherValue = hasOtherValue || (!hasText && Fields.HasOtherValue(record));

            // Every row of a table has the first one's columns, so there is no need to read on.
            if (isTable && (namesLacking.Count > 0 || (hasOtherValue && !Fields.KnowsText(record))))
            {
                break;
            }

            if (title.Length == 0 && !Fields.KnowsText(record))
            {
                InputFormatException error = record.Error(Advise("cannot tell which field is the text.", record.Names));
                throw hasText ? error : new NoTextException(error);
            }

            yield return new(Fields.IdOf(record) ?? NumberedId(file, record.Number), title, text);
        }

        // Records that are only titles are documents, unless they have something else that may be their text.
        string? fault = !hasRecord ? (isTable ? "the table has no rows." : null)
            : namesLacking.Count > 0 ? $"there is no field {FieldChoice.List(namesLacking)}. {Found(namesFound)}"
            : hasText || (hasTitle && !hasOtherValue) ? null
            : Advise("no record has text in a field that is read.", namesFound);
        if (fault is not null)
        {
            throw new NoTextException(new(source.Name, 0, fault));
        }
    }

    private static string Found(IEnumerable<string> names) => $"The fields found are {FieldChoice.List(names)}.";

    private static string Advise(string fault, IEnumerable<string> names) =>
        $"{fault} {Found(names)} Name the text's with --field.";
}

/// <summary>A file is well-formed, but its records give nothing to index.</summary>
internal sealed class NoTextException(InputFormatException cause) : IOException(cause.Message, cause);
