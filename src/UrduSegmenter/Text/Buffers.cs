namespace UrduSegmenter.Text;

/// <summary>Grows the reusable arrays that keep segmenting free of allocations.</summary>
internal static class Buffers
{
    public static T[] Grown<T>(T[] array, int length)
    {
        Array.Resize(ref array, length);
        return array;
    }

    /// <summary>Makes the array long enough. Its contents are not kept.</summary>
    public static void Reserve<T>(ref T[] array, int length)
    {
        if (array.Length < length)
        {
            array = new T[Math.Max(length, 2 * array.Length)];
        }
    }
}
