namespace UrduSegmenter.Transliteration.Engine.Models;

/// <summary>Rows of weights. They are stored a byte each, with a scale for each row.</summary>
internal sealed class Matrix(int rows, int width)
{
    // Six bits a weight lose no accuracy, and compress better than eight.
    private const int Levels = 31;

    private readonly float[] _values = new float[rows * width];

    public int Rows => rows;

    public int Width => width;

    /// <summary>All rows, one after another.</summary>
    public ReadOnlySpan<float> Values => _values;

    public Span<float> this[int row] => _values.AsSpan(row * width, width);

    public static Matrix Read(BinaryReader reader)
    {
        (int rows, int width) = (reader.ReadInt32(), reader.ReadInt32());
        var matrix = new Matrix(rows, width);
        byte[] levels = reader.ReadByteArray();
        for (int row = 0; row < rows; row++)
        {
            float scale = (float)reader.ReadHalf() / Levels;
            for (int at = row * width; at < (row + 1) * width; at++)
            {
                matrix._values[at] = (sbyte)levels[at] * scale;
            }
        }

        return matrix;
    }

    public void Write(BinaryWriter writer)
    {
        Half[] largest = [.. _values.Chunk(width).Select(row => (Half)Math.Max(row.Max(Math.Abs), 1e-3f))];
        writer.Write(rows);
        writer.Write(width);
        writer.WriteByteArray(
            [.. _values.Select((value, at) => (byte)(sbyte)MathF.Round(value * Levels / (float)largest[at / width]))]);
        Array.ForEach(largest, writer.Write);
    }
}
