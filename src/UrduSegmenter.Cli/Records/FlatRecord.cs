namespace UrduSegmenter.Cli.Records;

/// <summary>A record whose values are all text. A row that ends early has empty values.</summary>
internal sealed class FlatRecord(RecordPlace place, string[] names, string[] values) : Record(place)
{
    public override IReadOnlyList<string> Names => names;

    public override string? this[string name] =>
        FieldNames.IndexOf(names, name) is var column and >= 0 ? values.ElementAtOrDefault(column) ?? "" : null;

    public override bool Has(string name) => FieldNames.IndexOf(names, name) >= 0;
}
