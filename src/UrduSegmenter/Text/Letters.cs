using System.Runtime.CompilerServices;

namespace UrduSegmenter.Text;

/// <summary>Dense codes for Urdu's normalized letters. Models store them, so their order is part of the model format.</summary>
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

    public const char Zwnj = '\u200C';

    private const string Alphabet =
        "\0\u0627\u0622\u0628\u067E\u062A\u0679\u062B\u062C\u0686\u062D\u062E\u062F\u0688\u0630\u0631\u0691\u0632\u0698"
        + "\u0633\u0634\u0635\u0636\u0637\u0638\u0639\u063A\u0641\u0642\u06A9\u06AF\u0644\u0645\u0646\u06BA\u0648\u0624"
        + "\u06C1\u06C3\u06BE\u0621\u06CC\u0626\u06D2\u0620";

    // Alef and alef madda; dal to zhe; the two waws; teh marbuta; hamza; bari ye.
    private const ulong NonJoiners = 0b110 | (0x7FUL << 12) | (1UL << Waw) | (1UL << WawHamza)
        | (1UL << TehMarbuta) | (1UL << Hamza) | (1UL << BariYe);

    private const ulong NonInitials = (1UL << NoonGhunna) | (1UL << WawHamza) | (1UL << TehMarbuta)
        | (1UL << DoChashmiHeh) | (1UL << YeHamza) | (1UL << BariYe);

    public static char ToChar(int code) => Alphabet[code];

    /// <summary>Whether a missing space after this letter shows. Noon ghunna joins by Unicode's table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Joins(byte code) => ((NonJoiners >> code) & 1) == 0;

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
}
