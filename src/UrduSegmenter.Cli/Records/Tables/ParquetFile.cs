using Parquet;
using Parquet.Meta;

namespace UrduSegmenter.Cli.Records.Tables;

/// <summary>Reads a Parquet file with Parquet.Net, one row group at a time.</summary>
internal static class ParquetFile
{
    // A run of equal values packs into a few bytes, so a row group's size alone does not bound its memory.
    private const long MaxValues = 1 << 25;

    private static readonly TimeSpan FooterTimeLimit = TimeSpan.FromSeconds(15);

    public static TypedTable Open(Stream bytes, string name)
    {
        var reader = Guard(name, () => ReadFooter(bytes));
        var root = Guard(name, () => ParquetNode.OfSchema(reader.Metadata!.Schema, name));
        string[] names = [.. root.Children.Select(column => column.Name)];
        return new TypedTable(name, names, [[.. names.Select(TypedCell.Of)]], ReadRows(reader, root, name));
    }

    // Parquet.Net loops for ever on a footer that ends inside a number, so it gets a thread that can be left behind.
    private static ParquetReader ReadFooter(Stream bytes)
    {
        var options = new ParquetOptions { UseDateOnlyTypeForDates = true };
        var reading = Task.Run(() => ParquetReader.CreateAsync(bytes, options));
        return Task.WaitAny([reading], FooterTimeLimit) == 0
            ? reading.GetAwaiter().GetResult()
            : throw new TimeoutException($"its footer could not be read in {FooterTimeLimit.TotalSeconds} seconds.");
    }

    private static IEnumerable<TypedRow> ReadRows(ParquetReader reader, ParquetNode root, string name)
    {
        long number = 0;
        for (var group = 0; group < reader.RowGroupCount; group++)
        {
            using var rowGroup = Guard(name, () => reader.OpenRowGroupReader(group));
            CheckSize(rowGroup.RowGroup, name);
            var columns = Guard(
                name, () => Array.ConvertAll(reader.Schema.DataFields, field => ParquetColumn.Read(rowGroup, field)));
            for (long row = 0; row < rowGroup.RowCount && columns.Length > 0; row++)
            {
                var place = new RecordPlace(name, ++number, number);
                yield return new TypedRow(number, Guard(name, () => root.ReadRow(columns, place)));
            }

            Array.ForEach(columns, column => column.Dispose());
        }
    }

    private static void CheckSize(RowGroup group, string name)
    {
        const string Advice = " Write the file with smaller row groups.";
        var bytes = group.Columns.Sum(column => (double?)column.MetaData?.TotalUncompressedSize);
        if (bytes > RecordLimits.MaxUnpackedBytes)
        {
            throw new InputFormatException(name, 0, RecordLimits.TooLarge("a row group") + Advice);
        }

        if (group.Columns.Sum(column => (double?)column.MetaData?.NumValues) > MaxValues)
        {
            throw new InputFormatException(
                name, 0, $"a row group has more than the limit of {MaxValues:N0} values.{Advice}");
        }
    }

    private static T Guard<T>(string name, Func<T> read) => BinaryInput.Guard(name, "Parquet", read);
}
