using System.Globalization;
using System.Runtime.CompilerServices;

namespace UrduSegmenter.Cli.Formats;

/// <summary>A growing buffer whose free space formats write into directly, unlike a StringBuilder's.</summary>
internal sealed class OutputBuffer
{
    private char[] _chars = new char[1024];

    public int Length { get; set; }

    public ReadOnlySpan<char> Written => _chars.AsSpan(0, Length);

    /// <summary>What was written from a place on, to be changed where it is.</summary>
    public Span<char> Edit(int start) => _chars.AsSpan(start, Length - start);

    /// <summary>Room for at least so many more characters. Add what was used to <see cref="Length"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<char> Reserve(int count)
    {
        if (_chars.Length - Length < count)
        {
            Grow(count);
        }

        return _chars.AsSpan(Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(char c)
    {
        Reserve(1)[0] = c;
        Length++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(ReadOnlySpan<char> text)
    {
        text.CopyTo(Reserve(text.Length));
        Length += text.Length;
    }

    public void AppendNumber(long number)
    {
        number.TryFormat(Reserve(20), out var written, provider: CultureInfo.InvariantCulture);
        Length += written;
    }

    /// <summary>Writes a token as the tokens format, or the parts format, has it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AppendToken(in TokenView token, bool normalized, bool separateAllParts = false)
    {
        var written = token.CopyTo(Reserve(token.MaxLength), normalized, separateAllParts);
        Length += written;
    }

    /// <summary>Writes a part without any stray space that was typed inside it.</summary>
    public void AppendPart(in PartView part, bool normalized)
    {
        var text = normalized ? part.Normalized : part.Source;
        var destination = Reserve(text.Length);
        var written = 0;
        foreach (var c in text)
        {
            destination[written] = c;
            written += Spacing.Is(c) ? 0 : 1;
        }

        Length += written;
    }

    private void Grow(int count) => Array.Resize(ref _chars, Math.Max(2 * _chars.Length, Length + count));
}
