using Parquet.Meta;
using UrduSegmenter.Cli.Records.Json;

namespace UrduSegmenter.Cli.Records.Tables;

/// <summary>
/// A field of a Parquet schema, which puts its lists and objects together from the leaf columns' levels. Parquet.Net's
/// own assembler builds a whole row group at once, and gives an empty list as null.
/// </summary>
internal sealed class ParquetNode
{
    private readonly SchemaElement _element;
    private readonly int _definitionLevel;
    private readonly int _repetitionLevel;
    private readonly Range _leaves;

    // The schema is a flat list in which each group is followed by its children.
    private ParquetNode(Queue<SchemaElement> schema, ParquetNode? parent, int depth, ref int leaves, string fileName)
    {
        if (depth >= RecordLimits.MaxDepth / 2)
        {
            throw new InputFormatException(fileName, 0, RecordLimits.TooDeep("a column"));
        }

        _element = schema.Dequeue();
        if (parent is not null)
        {
            var isRequired = _element.RepetitionType == FieldRepetitionType.REQUIRED;
            _definitionLevel = parent._definitionLevel + (isRequired ? 0 : 1);
            _repetitionLevel = parent._repetitionLevel + (IsRepeated ? 1 : 0);
        }

        var firstLeaf = leaves;
        for (var i = 0; i < _element.NumChildren; i++)
        {
            Children.Add(new ParquetNode(schema, this, depth + 1, ref leaves, fileName));
        }

        leaves += Children.Count == 0 ? 1 : 0;
        _leaves = firstLeaf..leaves;
    }

    public string Name => _element.Name;

    public List<ParquetNode> Children { get; } = [];

    private bool IsRepeated => _element.RepetitionType == FieldRepetitionType.REPEATED;

    private bool WrapsList => Children is [{ IsRepeated: true }]
        && (_element.ConvertedType is not null || _element.LogicalType is not null);

    public static ParquetNode OfSchema(List<SchemaElement> schema, string fileName)
    {
        var leaves = 0;
        return new ParquetNode(new Queue<SchemaElement>(schema), null, 0, ref leaves, fileName);
    }

    public TypedCell[] ReadRow(ParquetColumn[] columns, RecordPlace place) =>
        [.. Children.Select(child => child.Read(columns, place))];

    private TypedCell Read(ParquetColumn[] columns, RecordPlace place, bool isWrapped = false)
    {
        var first = columns[_leaves.Start];
        if (first.DefinitionLevel < _definitionLevel)
        {
            foreach (var column in columns.AsSpan(_leaves))
            {
                column.Skip();
            }

            return IsRepeated ? new TypedCell("[]", IsJson: true) : default;
        }

        if (!IsRepeated)
        {
            return ReadValue(columns, place);
        }

        // A standard list has a repeated group with one child, and that child is the item.
        var isLayer = isWrapped && Children.Count == 1 && Name != "array";
        var (items, length) = (new List<string>(), 0L);
        do
        {
            items.Add((isLayer ? Children[0].Read(columns, place) : ReadValue(columns, place)).ToJson());
            length += items[^1].Length + 2;
            if (length > RecordLimits.MaxLength)
            {
                throw place.Error(RecordLimits.TooLong("the row"));
            }
        }
        while (first.RepetitionLevel == _repetitionLevel);

        return new TypedCell($"[{string.Join(", ", items)}]", IsJson: true);
    }

    private TypedCell ReadValue(ParquetColumn[] columns, RecordPlace place)
    {
        if (Children.Count == 0 || WrapsList)
        {
            return WrapsList ? Children[0].Read(columns, place, isWrapped: true) : columns[_leaves.Start].Take();
        }

        var members = Children.Select(child => $"{JsonText.Quote(child.Name)}: {child.Read(columns, place).ToJson()}");
        return new TypedCell($"{{{string.Join(", ", members)}}}", IsJson: true);
    }
}
