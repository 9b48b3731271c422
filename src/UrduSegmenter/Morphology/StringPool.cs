namespace UrduSegmenter.Morphology;

/// <summary>Numbered strings of Urdu letters and spaces, at a byte a letter.</summary>
/// <param name="Starts">Where each string starts, and where the last ends.</param>
/// <param name="Bytes">The low byte of each letter's code point. Zero is a space.</param>
internal sealed record StringPool(int[] Starts, byte[] Bytes)
{
    private const int ArabicBlock = 0x600;

    public int Count => Starts.Length - 1;

    public ReadOnlySpan<byte> this[int index] => Bytes.AsSpan(Starts[index], Starts[index + 1] - Starts[index]);

    public static byte Encode(char letter) => letter == ' ' ? (byte)0 : checked((byte)(letter - ArabicBlock));

    /// <summary>Fails if the text has a character that is neither a space nor of Unicode's Arabic block.</summary>
    public static bool TryEncode(ReadOnlySpan<char> text, Span<byte> bytes)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] is not (' ' or (> (char)ArabicBlock and <= (char)(ArabicBlock + byte.MaxValue))))
            {
                return false;
            }

            bytes[i] = text[i] == ' ' ? (byte)0 : (byte)text[i];
        }

        return true;
    }

    public static string Decode(ReadOnlySpan<byte> head, ReadOnlySpan<byte> tail = default)
    {
        Span<char> text = stackalloc char[head.Length + tail.Length];
        for (int i = 0; i < text.Length; i++)
        {
            byte code = i < head.Length ? head[i] : tail[i - head.Length];
            text[i] = code == 0 ? ' ' : (char)(ArabicBlock + code);
        }

        return new string(text);
    }
}
