using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace UrduSegmenter.Text;

/// <summary>
/// A stretch of text, normalized and without its spacing, in reusable buffers. Each character keeps
/// its offset in the original and a note of what was dropped before it.
/// </summary>
internal sealed class NormalizedText
{
    /// <summary>The characters that <see cref="SpacedBits(int, int)"/> covers at once.</summary>
    public const int BlockLength = 64;

    // Arrows, symbols and the surrogates of emoji start here, above the letters of every script that uses a ZWJ.
    private const char FirstPictograph = '\u2190';

    // What has been dropped since the last character was written.
    private Gap _pending;

    /// <summary>Cut tokens as release 0.2 did. Indexes with term rules V1 hold those tokens.</summary>
    public bool KeepsV1Tokens { get; set; }

    /// <summary>Decide a space between two known words without its context, as term rules V2 do.</summary>
    public bool JudgesPairsAlone { get; set; }

    public char[] Chars { get; private set; } = [];

    /// <summary>Letter codes, with <see cref="Letters.None"/> after the last.</summary>
    public byte[] Codes { get; private set; } = [];

    /// <summary>The gap before each character, and one after the last.</summary>
    public Gap[] Gaps { get; private set; } = [];

    /// <summary>Where each character starts in the original, and the original's length after the last.</summary>
    public int[] Offsets { get; private set; } = [];

    public int Length { get; private set; }

    public bool HasLineBreak { get; private set; }

    /// <summary>How many characters carry a vowel mark.</summary>
    public int VowelledCount { get; private set; }

    public void Load(ReadOnlySpan<char> source)
    {
        Begin(source);
        for (int at = AppendLettersAndSpaces(source, 0); at < source.Length; at = AppendLettersAndSpaces(source, at))
        {
            at = AppendAny(source, at);
        }

        End(source);
    }

    /// <summary>Where the characters before an index stop in the original, their marks included.</summary>
    public int SourceEnd(ReadOnlySpan<char> source, int end)
    {
        int offset = Offsets[end];
        while (CharacterTable.IsSpacing(source[offset - 1]))
        {
            offset--;
        }

        return offset;
    }

    /// <summary>The characters of a part. A part of marks alone has none.</summary>
    public ReadOnlySpan<char> NormalizedOf(int start, int end) =>
        (Gaps[start] & Gap.Placeholder) != 0 ? [] : Chars.AsSpan(start, end - start);

    /// <summary>
    /// Bit i is set if spacing precedes the character at <paramref name="start"/> + i. Covers one block, and nothing
    /// from <paramref name="end"/> on.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong SpacedBits(int start, int end)
    {
        Debug.Assert(start < end, "An empty range would shift the mask by 64, which shifts nothing.");
        Debug.Assert(end <= Length + 1, "Gaps after the text's end are left over from earlier text.");
        ReadOnlySpan<byte> gaps = MemoryMarshal.AsBytes(Gaps.AsSpan(start, BlockLength));
        ulong unspaced = 0;

        // Comparing 16 gaps at once is 1.6 times as fast as a loop over them.
        for (int i = 0; i < BlockLength; i += Vector128<byte>.Count)
        {
            Vector128<byte> spacing = Vector128.Create(gaps[i..]) & Vector128.Create((byte)Gap.Spacing);
            unspaced |= (ulong)Vector128.Equals(spacing, Vector128<byte>.Zero).ExtractMostSignificantBits() << i;
        }

        return ~unspaced & (ulong.MaxValue >> Math.Max(0, start + BlockLength - end));
    }

    /// <summary>The first place after a position where a part may end.</summary>
    public int NextCut(int at)
    {
        do
        {
            at++;
        }
        while ((Gaps[at] & Gap.InLigature) != 0 && at < Length);
        return at;
    }

    /// <summary>Reads bari ye as choti ye wherever a letter of the same part follows it.</summary>
    public void FoldMedialYe(int start, int end)
    {
        for (int i = start; i < end - 1; i++)
        {
            if (Codes[i] == Letters.BariYe && Codes[i + 1] != Letters.None)
            {
                Replace(i, Letters.Ye);
            }
        }
    }

    /// <summary>Does what <see cref="Load"/> does without its fast path, for tests to compare.</summary>
    internal void LoadPlainly(ReadOnlySpan<char> source)
    {
        Begin(source);
        for (int at = 0; at < source.Length;)
        {
            at = AppendAny(source, at);
        }

        End(source);
    }

    private void Begin(ReadOnlySpan<char> source)
    {
        Reserve(source.Length);
        Length = 0;
        HasLineBreak = false;
        VowelledCount = 0;
        _pending = Gap.None;
    }

    private void End(ReadOnlySpan<char> source)
    {
        Codes[Length] = Letters.None;
        Gaps[Length] = _pending;
        Offsets[Length] = source.Length;
    }

    // The fast path, for letters and spaces. It returns the index of the first other character. A space is written
    // like a letter and then overwritten, because a branch on it would be mispredicted at most word ends.
    // That and the pointers make it 1.2 times as fast as a checked loop with the branch.
    private unsafe int AppendLettersAndSpaces(ReadOnlySpan<char> source, int at)
    {
        Debug.Assert((int)Treatment.Keep == 0 && (int)Treatment.Space == 1, "The loop does arithmetic on these.");
        Debug.Assert(Length + source.Length - at < Chars.Length, "The writes below are not checked.");
        Debug.Assert(Codes.Length == Chars.Length && Gaps.Length == Chars.Length && Offsets.Length == Chars.Length);
        nint length = Length, next = at, end = source.Length;
        int pending = (int)_pending;
        fixed (CharacterInfo* table = CharacterTable.Common)
        fixed (char* typed = source, chars = Chars)
        fixed (byte* codes = Codes)
        fixed (Gap* gaps = Gaps)
        fixed (int* offsets = Offsets)
        {
            for (; next < end; next++)
            {
                nuint c = typed[next];
                if (c >= CharacterTable.TableSize || table[c].Treatment > Treatment.Space)
                {
                    break;
                }

                nint isSpace = (nint)table[c].Treatment;
                chars[length] = table[c].Folded;
                codes[length] = table[c].Code;
                gaps[length] = (Gap)pending;
                offsets[length] = (int)next;
                length += isSpace ^ 1;
                pending = (pending | (int)Gap.Space) & -(int)isSpace;
            }
        }

        Length = (int)length;
        _pending = (Gap)pending;
        return (int)next;
    }

    // Takes one character, with any marks that lead up to it, and returns the index of the next.
    private int AppendAny(ReadOnlySpan<char> source, int at)
    {
        Reserve(Length + Ligatures.MaxLength + source.Length - at);
        bool detached = Length == 0 || (_pending & Gap.Spacing) != 0;
        bool sitsOnLetter = Length > 0 && Codes[Length - 1] != Letters.None && (_pending & Gap.LineBreak) == 0
            && CharacterTable.Lookup(source[at]).Treatment == Treatment.Diacritic;
        int start = at;
        if (detached && !sitsOnLetter && IsMark(source[at]))
        {
            // Leading marks belong to the character that they touch; marks that touch none stand alone.
            while (at < source.Length && IsMark(source[at]))
            {
                at++;
            }

            if (at == source.Length || CharacterTable.IsSpacing(source[at]))
            {
                _pending |= Gap.Placeholder;
                Append(UrduChars.ZeroWidthSpace, Letters.None, start);
                return at;
            }
        }

        Apply(source[at], start);
        return at + 1;
    }

    private static bool IsMark(char c) => CharacterTable.Lookup(c).Treatment switch
    {
        Treatment.Diacritic or Treatment.Invisible => true,
        Treatment.Expand => IsMark(Ligatures.Expand(c)![0]),
        _ => false,
    };

    private void Apply(char c, int offset)
    {
        CharacterInfo info = CharacterTable.Lookup(c);
        switch (info.Treatment)
        {
            case Treatment.Keep:
                Append(info.Folded, info.Code, offset);
                break;
            case Treatment.Space:
                _pending |= Gap.Space;
                break;
            case Treatment.Zwnj:
                _pending |= Gap.Zwnj;
                break;
            case Treatment.LineBreak:
                _pending |= Gap.LineBreak;
                HasLineBreak = true;
                break;
            case Treatment.Diacritic:
                ApplyDiacritic(c);
                break;
            case Treatment.Expand:
                Expand(c, offset);
                break;
            case Treatment.Invisible when c == UrduChars.Zwj && Length > 0 && Chars[Length - 1] >= FirstPictograph:
                // Between pictographs it is part of the emoji.
                Append(c, Letters.None, offset);
                break;
            case Treatment.Invisible when c == UrduChars.ZeroWidthSpace:
                _pending |= Gap.Space;
                break;
        }
    }

    private void Expand(char c, int offset)
    {
        ReadOnlySpan<char> letters = Ligatures.Expand(c);
        if (c == Ligatures.Allah && Length > 0 && Codes[Length - 1] == Letters.Alef && _pending == Gap.None)
        {
            letters = letters[1..];
            _pending = Gap.InLigature;
        }

        foreach (char letter in letters)
        {
            Apply(letter, offset);
        }
    }

    private void ApplyDiacritic(char c)
    {
        bool isOnLetter = Length > 0 && (_pending & Gap.Spacing) == 0;
        char composed = isOnLetter ? CharacterTable.Compose(Chars[Length - 1], c) : '\0';
        if (isOnLetter && c is >= UrduChars.Tanween and <= UrduChars.Jazm && (_pending & Gap.Vowelled) == 0)
        {
            _pending |= Gap.Vowelled;
            VowelledCount++;
        }

        if (composed is UrduChars.AlefMadda or UrduChars.WawHamza or UrduChars.YeHamza)
        {
            Replace(Length - 1, CharacterTable.Lookup(composed).Code);
        }
        else if (composed == UrduChars.BariYeHamza)
        {
            Replace(Length - 1, Letters.YeHamza);
            Append(UrduChars.BariYe, Letters.BariYe, Offsets[Length - 1]);
        }
        else if (composed == UrduChars.HehHamza || c == UrduChars.Zer)
        {
            _pending |= Gap.Izafat;
        }
        else if (IsTanweenOrHonorific(c))
        {
            _pending |= Gap.FinalMark;
        }
    }

    private static bool IsTanweenOrHonorific(char c) =>
        c is (>= UrduChars.Tanween and <= '\u064D') or (>= '\u0610' and <= '\u0614');

    private void Append(char c, byte code, int offset)
    {
        Chars[Length] = c;
        Codes[Length] = code;
        Gaps[Length] = Length > 0 && Offsets[Length - 1] == offset ? Gap.InLigature : _pending;
        Offsets[Length++] = offset;
        _pending = Gap.None;
    }

    private void Replace(int index, byte code)
    {
        Codes[index] = code;
        Chars[index] = Letters.ToChar(code);
    }

    private void Reserve(int capacity)
    {
        // Room for the entry after the last, and for reading a whole block from there.
        capacity += 1 + BlockLength;
        if (capacity > Chars.Length)
        {
            capacity = Math.Max(capacity, 2 * Chars.Length);
            Chars = Buffers.Grown(Chars, capacity);
            Codes = Buffers.Grown(Codes, capacity);
            Gaps = Buffers.Grown(Gaps, capacity);
            Offsets = Buffers.Grown(Offsets, capacity);
        }
    }
}
