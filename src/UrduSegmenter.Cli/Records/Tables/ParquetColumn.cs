using Parquet;
using Parquet.Data;
using Parquet.Schema;

namespace UrduSegmenter.Cli.Records.Tables;

/// <summary>A cursor over one leaf column of a row group: its values, and the levels that place them in rows.</summary>
internal abstract class ParquetColumn(RawColumnData data, DataField column) : IDisposable
{
    private int _entry;
    private int _value;

    /// <summary>How many of the optional and repeated fields on the column's path the next entry has.</summary>
    public int DefinitionLevel => column.MaxDefinitionLevel == 0 ? 0 : data.DefinitionLevels[_entry];

    /// <summary>Which list on the column's path the next entry adds to. 0 starts a new row.</summary>
    public int RepetitionLevel => _entry < data.RepetitionLevels.Length ? data.RepetitionLevels[_entry] : 0;

    public static ParquetColumn Read(ParquetRowGroupReader rowGroup, DataField column)
    {
        var data = rowGroup.ReadRawColumnDataBaseAsync(column).AsTask().GetAwaiter().GetResult();
        var type = typeof(Typed<>).MakeGenericType(data.GetType().GetGenericArguments());
        return (ParquetColumn)Activator.CreateInstance(type, data, column)!;
    }

    /// <summary>Passes over an entry that stands for a null or an empty list, and so has no value.</summary>
    public void Skip() => _entry++;

    public TypedCell Take()
    {
        _entry++;
        return TypedCell.Of(GetValue(_value++));
    }

    public void Dispose() => data.Dispose();

    protected abstract object GetValue(int index);

    private sealed class Typed<T>(RawColumnData<T> values, DataField column) : ParquetColumn(values, column)
        where T : struct
    {
        private readonly RawColumnData<T> _values = values;

        protected override object GetValue(int index) => _values.Values[index];
    }
}
