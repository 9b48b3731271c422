using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Tests.Models;

public class VectorsTests
{
    [Theory]
    [InlineData(16)]
    [InlineData(48)]
    [InlineData(64)]
    public void Rows_add_and_multiply_to_the_bit_as_plain_loops_do(int width)
    {
        var random = new Random(width);
        float[] matrix = [.. Enumerable.Range(0, 32 * width).Select(_ => random.NextSingle() - 0.5f)];
        float[] row = [.. Enumerable.Range(0, 32).Select(_ => Math.Max(random.NextSingle() - 0.5f, 0))];
        int[] picked = [3, 31, 0, 3];
        float[] sum = new float[width], product = new float[width];
        Vectors.AddRows(sum, matrix, picked);
        Vectors.MultiplyRectified(row, matrix, product);
        for (int column = 0; column < width; column++)
        {
            Assert.Equal(picked.Aggregate(0f, (total, at) => total + matrix[(at * width) + column]), sum[column]);
            Assert.Equal(
                Enumerable.Range(0, 32).Aggregate(0f, (total, at) => total + (matrix[(at * width) + column] * row[at])),
                product[column]);
        }

        float[] dots = new float[5];
        Vectors.DotRows(sum, matrix, dots);
        Assert.Equal(matrix.Chunk(width).Take(5).Select(other => Vectors.Dot(sum, other)), dots);
    }
}
