using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace UrduSegmenter.Text;

/// <summary>
/// Urdu's normalized letters and their dense codes. Models store the codes, so their order is part of the model format.
/// </summary>
internal static class Letters
{
    /// <summary>The code of all that is not an Arabic-script letter, and of a word's edge.</summary>
    public const byte None = 0;
    public const byte Alef = 1;
    public const byte AlefMadda = 2;
    public const byte Be = 3;
    public const byte Lam = 31;
    public const byte NoonGhunna = 34;
    public const byte Waw = 35;
    public const byte WawHamza = 36;
    public const byte Heh = 37;
    public const byte TehMarbuta = 38;
    public const byte DoChashmiHeh = 39;
    public const byte Hamza = 40;
    public const byte Ye = 41;
    public const byte YeHamza = 42;
    public const byte BariYe = 43;

    /// <summary>Any Arabic-script letter that Urdu lacks, such as Sindhi's or Pashto's.</summary>
    public const byte Other = 44;

    /// <summary>Every code is below this.</summary>
    public const int Radix = 48;

    public const char Zwnj = UrduChars.Zwnj;

    // Stands for every letter whose code is Other.
    private const char KashmiriYe = '\u0620';

    // One bit a code. Alef and alef madda; dal to zhe; the two waws; teh marbuta; hamza; bari ye.
    private const ulong NonJoiners = 0b110 | (0x7FUL << 12) | (1UL << Waw) | (1UL << WawHamza)
        | (1UL << TehMarbuta) | (1UL << Hamza) | (1UL << BariYe);

    private const ulong NonInitials = (1UL << NoonGhunna) | (1UL << WawHamza) | (1UL << TehMarbuta)
        | (1UL << DoChashmiHeh) | (1UL << YeHamza) | (1UL << BariYe);

    /// <summary>Urdu's 43 letters by code point, which is how the transliterators' models number them.</summary>
    public static string InUnicodeOrder { get; } = Sorted(Alphabet[Alef..Other]);

    // Indexed by code.
    private static ReadOnlySpan<char> Alphabet =>
    [
        '\0', UrduChars.Alef, UrduChars.AlefMadda, UrduChars.Be, UrduChars.Pe, UrduChars.Te, UrduChars.Tte,
        UrduChars.Se, UrduChars.Jeem, UrduChars.Che, UrduChars.BariHe, UrduChars.Khe, UrduChars.Dal, UrduChars.Ddal,
        UrduChars.Zal, UrduChars.Re, UrduChars.Rre, UrduChars.Ze, UrduChars.Zhe, UrduChars.Seen, UrduChars.Sheen,
        UrduChars.Sad, UrduChars.Zad, UrduChars.Toe, UrduChars.Zoe, UrduChars.Ain, UrduChars.Ghain, UrduChars.Fe,
        UrduChars.Qaf, UrduChars.Kaf, UrduChars.Gaf, UrduChars.Lam, UrduChars.Meem, UrduChars.Noon,
        UrduChars.NoonGhunna, UrduChars.Waw, UrduChars.WawHamza, UrduChars.Heh, UrduChars.TehMarbuta,
        UrduChars.DoChashmiHeh, UrduChars.Hamza, UrduChars.Ye, UrduChars.YeHamza, UrduChars.BariYe, KashmiriYe,
    ];

    public static char ToChar(int code) => Alphabet[code];

    /// <summary>Whether a character is one of Urdu's own letters, in the form that normalizing leaves.</summary>
    public static bool IsInAlphabet(char c) =>
        CharacterTable.Lookup(c) is { Code: not (None or Other) } info && info.Folded == c;

    /// <summary>Inside a word, bari ye is written as choti ye, and noon ghunna as noon.</summary>
    public static char InsideWord(char letter) => letter switch
    {
        UrduChars.BariYe => UrduChars.Ye,
        UrduChars.NoonGhunna => UrduChars.Noon,
        _ => letter,
    };

    /// <summary>The letters for which <see cref="InsideWord"/> gives this one.</summary>
    public static string AtWordEnd(char letter) => letter switch
    {
        UrduChars.Ye => $"{letter}{UrduChars.BariYe}",
        UrduChars.Noon => $"{letter}{UrduChars.NoonGhunna}",
        _ => $"{letter}",
    };

    /// <summary>Whether a missing space after this letter shows. Noon ghunna joins by Unicode's table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Joins(byte code) => ((NonJoiners >> code) & 1) == 0;

    /// <summary>Gives zero in the place of each code that <see cref="Joins"/>, and only there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> MarkNonJoiners(Vector128<byte> codes)
    {
        Vector128<byte> bytes = Vector128.Shuffle(Vector128.Create(NonJoiners).AsByte(), codes >> 3);
        Vector128<byte> bits = Vector128.Create(0x8040201008040201).AsByte();
        return bytes & Vector128.Shuffle(bits, codes & Vector128.Create((byte)7));
    }

    public static bool CanStartWord(byte code) => ((NonInitials >> code) & 1) == 0;

    /// <summary>The codes of a normalized word.</summary>
    public static byte[] Encode(ReadOnlySpan<char> word)
    {
        var codes = new byte[word.Length];
        for (int i = 0; i < word.Length; i++)
        {
            codes[i] = CharacterTable.Lookup(word[i]).Code;
        }

        return codes;
    }

    /// <summary>A hash that names a word the same way in every model (FNV-1a).</summary>
    public static uint Hash(ReadOnlySpan<byte> codes)
    {
        uint hash = 2166136261;
        foreach (byte code in codes)
        {
            hash = (hash ^ code) * 16777619;
        }

        return hash;
    }

    private static string Sorted(ReadOnlySpan<char> letters)
    {
        char[] sorted = letters.ToArray();
        Array.Sort(sorted);
        return new string(sorted);
    }
}
