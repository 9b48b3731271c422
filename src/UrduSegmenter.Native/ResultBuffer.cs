using System.Runtime.InteropServices;
using System.Text;

namespace UrduSegmenter.Native;

/// <summary>The header's <c>urduseg_buffer</c>: UTF-8 in memory that the caller keeps between calls.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct ResultBuffer
{
    private const int MaxBytesInAChar = 3;

    private byte* _data;
    private nuint _length;
    private nuint _capacity;

    public readonly nuint Length => _length;

    /// <summary>Leaves it holding an empty C string.</summary>
    public void Clear()
    {
        _length = 0;
        Append([]);
    }

    public void Append(ReadOnlySpan<char> text)
    {
        int room = text.Length < ushort.MaxValue ? MaxBytesInAChar * text.Length : Encoding.UTF8.GetByteCount(text);
        nuint needed = _length + (nuint)room + 1;
        if (needed > _capacity)
        {
            nuint capacity = Math.Max(needed, 2 * _capacity);
            _data = (byte*)NativeMemory.Realloc(_data, capacity);
            _capacity = capacity;
        }

        _length += (nuint)Encoding.UTF8.GetBytes(text, new Span<byte>(_data + _length, room));
        _data[_length] = 0;
    }

    public void Free()
    {
        NativeMemory.Free(_data);
        this = default;
    }
}
