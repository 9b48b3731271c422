using System.Text;

namespace UrduSegmenter.Transliteration.Engine.Models;

/// <summary>
/// Rows of a key, a value and a count, searched in place as sorted UTF-8 lines so that loading costs nothing.
/// </summary>
internal sealed class SortedTable(byte[] lines)
{
    public static SortedTable Read(BinaryReader reader) => new(reader.ReadByteArray());

    public void Write(BinaryWriter writer) => writer.WriteByteArray(lines);

    /// <summary>A key's rows, the highest count first.</summary>
    public List<(string Value, int Count)> Find(string key)
    {
        byte[] prefix = Encoding.UTF8.GetBytes(key + '\t');
        int low = 0;
        for (int high = lines.Length; low < high;)
        {
            int start = lines.AsSpan(0, (low + high) >>> 1).LastIndexOf((byte)'\n') + 1;
            ReadOnlySpan<byte> line = LineAt(start);
            (low, high) = line.SequenceCompareTo(prefix) < 0 ? (start + line.Length + 1, high) : (low, start);
        }

        var rows = new List<(string, int)>();
        for (; lines.AsSpan(low).StartsWith(prefix); low += LineAt(low).Length + 1)
        {
            ReadOnlySpan<byte> rest = LineAt(low)[prefix.Length..];
            int tab = rest.IndexOf((byte)'\t');
            rows.Add((Encoding.UTF8.GetString(rest[..tab]), int.Parse(rest[(tab + 1)..], provider: null)));
        }

        return rows;
    }

    private ReadOnlySpan<byte> LineAt(int start) => lines.AsSpan(start, lines.AsSpan(start).IndexOf((byte)'\n'));
}
