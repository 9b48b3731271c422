namespace UrduSegmenter.Transliteration.Engine.FiniteState;

/// <summary>
/// Hashes keys packed from small numbers, whose halves would cancel in <see cref="long.GetHashCode"/>.
/// </summary>
internal sealed class PackedKeyComparer : IEqualityComparer<long>
{
    public static PackedKeyComparer Instance { get; } = new();

    public static int Mix(long key) => (int)(((ulong)key * 0x9E3779B97F4A7C15) >> 32);

    public bool Equals(long x, long y) => x == y;

    public int GetHashCode(long obj) => Mix(obj);
}
