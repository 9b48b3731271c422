namespace UrduSegmenter.Transliteration.Engine.Models;

/// <summary>Stores whole columns of a model, which compress better and load faster than records do.</summary>
internal static class BinaryArrays
{
    public static void WriteByteArray(this BinaryWriter writer, ReadOnlySpan<byte> values)
    {
        writer.Write(values.Length);
        writer.Write(values);
    }

    public static byte[] ReadByteArray(this BinaryReader reader) => reader.ReadBytes(reader.ReadInt32());

    /// <summary>Writes numbers that are mostly small and never negative, seven bits to a byte.</summary>
    public static void WriteNumbers(this BinaryWriter writer, IEnumerable<int> values)
    {
        using var bytes = new MemoryStream();
        using var packer = new BinaryWriter(bytes);
        int count = 0;
        foreach (int value in values)
        {
            packer.Write7BitEncodedInt(value);
            count++;
        }

        writer.Write(count);
        writer.WriteByteArray(bytes.ToArray());
    }

    public static int[] ReadNumbers(this BinaryReader reader)
    {
        int[] values = new int[reader.ReadInt32()];
        byte[] bytes = reader.ReadByteArray();
        for (int index = 0, at = 0; index < values.Length; index++)
        {
            int value = bytes[at] & 0x7F;
            for (int shift = 7; bytes[at++] >= 0x80; shift += 7)
            {
                value |= (bytes[at] & 0x7F) << shift;
            }

            values[index] = value;
        }

        return values;
    }

    /// <summary>Reads the lengths of consecutive ranges, and gives where each starts and where the last ends.</summary>
    public static int[] ReadRangeStarts(this BinaryReader reader, int first = 0)
    {
        int[] lengths = reader.ReadNumbers();
        int[] starts = new int[lengths.Length + 1];
        starts[0] = first;
        for (int range = 0; range < lengths.Length; range++)
        {
            starts[range + 1] = starts[range] + lengths[range];
        }

        return starts;
    }

    /// <summary>The inverse of <see cref="ReadRangeStarts"/>.</summary>
    public static void WriteRangeStarts(this BinaryWriter writer, int[] starts) =>
        writer.WriteNumbers(starts.Zip(starts.Skip(1), (start, end) => end - start));
}
