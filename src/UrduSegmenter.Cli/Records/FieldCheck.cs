namespace UrduSegmenter.Cli.Records;

/// <summary>Fails for a field that no record has. JSON's records may differ, so only the last one settles it.</summary>
internal sealed class FieldCheck(string fileName, string[] fields)
{
    private readonly List<string> _missing = [.. fields];
    private readonly List<string> _found = [];
    private bool _sawRecord;

    public void Add(Record record)
    {
        _sawRecord = true;
        _missing.RemoveAll(record.Has);
        if (_missing.Count > 0 && _found.Count <= FieldNames.MaxListed)
        {
            _found.AddRange([.. record.Names.Except(_found)]);
        }
    }

    public void ThrowIfMissing()
    {
        if (_sawRecord && _missing is [var field, ..])
        {
            throw FieldNames.NotFound(fileName, field, _found);
        }
    }
}
