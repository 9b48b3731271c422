using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>
/// What the filters make of one of the model's words, in 64 bits: six bytes of sound key, the stem's last letter, its
/// length, and four flags. The stem's other letters are the word's.
/// </summary>
internal readonly record struct WordForms(ulong Bits)
{
    /// <summary>The characters that <see cref="Write"/> may overwrite.</summary>
    public const int Room = (2 * ShortCopy.Block) + MaxKeyLength + 2;

    private const int MaxKeyLength = 6;
    private const int MaxWordLength = 15;
    private const char ArabicBlock = '\u0600';
    private const int LastLetterAt = 48, StemLengthAt = 56, KeptAt = 60, KeywordAt = 61, AlefAt = 62, FitsAt = 63;

    /// <summary>Stands for a word whose forms do not fit.</summary>
    public static WordForms Unfit => new(1);

    public static WordForms OfStopWord => new(1UL << FitsAt);

    public bool Fits => (Bits >> FitsAt) != 0;

    /// <summary>1, or 0 for a stop word: a number, so that no branch need depend on it.</summary>
    public int Kept => (int)(Bits >> KeptAt) & 1;

    public bool IsKeyword => ((Bits >> KeywordAt) & 1) != 0;

    /// <summary>Whether the stem with an alef is a second stem.</summary>
    public bool AlsoWithAlef => ((Bits >> AlefAt) & 1) != 0;

    public int StemLength => (int)(Bits >> StemLengthAt) & MaxWordLength;

    public static WordForms Of(
        ReadOnlySpan<char> word, ReadOnlySpan<char> stem, ReadOnlySpan<char> key, bool isKeyword, bool alsoWithAlef)
    {
        if (Math.Max(word.Length, stem.Length) > MaxWordLength || key.Length > MaxKeyLength
            || !word.StartsWith(stem[..^1]) || !TermNormalizer.StartsUrdu(stem[^1..]))
        {
            return Unfit;
        }

        ulong bits = (1UL << FitsAt) | (1UL << KeptAt) | (isKeyword ? 1UL << KeywordAt : 0)
            | (alsoWithAlef ? 1UL << AlefAt : 0)
            | ((ulong)stem.Length << StemLengthAt) | ((ulong)(byte)stem[^1] << LastLetterAt);
        for (int i = 0; i < key.Length; i++)
        {
            bits |= (ulong)key[i] << (8 * i);
        }

        return new(bits);
    }

    /// <summary>Writes the stem and an alef, and a block further on the sound term, whose length it returns.</summary>
    /// <param name="word">A block that starts with the word.</param>
    /// <param name="length">The word's length.</param>
    /// <param name="destination">Of the length <see cref="Room"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Write(ReadOnlySpan<char> word, int length, Span<char> destination)
    {
        ShortCopy.Copy(word, ShortCopy.Block, destination);
        destination[(StemLength - 1) & MaxWordLength] = (char)(ArabicBlock + (byte)(Bits >> LastLetterAt));
        destination[StemLength] = Alef;

        ulong key = ((Bits & ((1UL << LastLetterAt) - 1)) << 8) | SoundTerms.Marker;
        int separatorAt = (BitOperations.Log2(key) / 8) + 1;
        key |= (ulong)SoundTerms.Separator << (8 * separatorAt);
        Vector128.WidenLower(Vector128.CreateScalar(key).AsByte())
            .CopyTo(MemoryMarshal.Cast<char, ushort>(destination.Slice(ShortCopy.Block, sizeof(ulong))));
        ShortCopy.Copy(word, ShortCopy.Block, destination.Slice(ShortCopy.Block + separatorAt + 1, ShortCopy.Block));
        return separatorAt + 1 + length;
    }
}
