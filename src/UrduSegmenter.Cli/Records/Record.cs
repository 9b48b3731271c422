namespace UrduSegmenter.Cli.Records;

/// <summary>Where a record is: its number among the file's records and its first line or row, both from 1.</summary>
internal readonly record struct RecordPlace(string FileName, long Number, long Line)
{
    public InputFormatException Error(string cause) => new(FileName, Line, cause);
}

/// <summary>A table's row, a JSON object, or a whole document. Names match in any letter case.</summary>
internal abstract class Record(RecordPlace place)
{
    /// <summary>The record's number in its file, from 1. Empty rows are not counted.</summary>
    public long Number => place.Number;

    /// <summary>The line, or a sheet's row, where the record starts. 0 for a whole document.</summary>
    public long Line => place.Line;

    /// <summary>The columns, or the keys at the top level, in order.</summary>
    public abstract IReadOnlyList<string> Names { get; }

    /// <summary>
    /// A field's text. A number is given as it was written, and a list as its items with line breaks between. Null for
    /// a field that is absent, null or an object.
    /// </summary>
    public abstract string? this[string name] { get; }

    public abstract bool Has(string name);

    /// <summary>An error about this record, for the caller to throw.</summary>
    public InputFormatException Error(string cause) => place.Error(cause);
}
