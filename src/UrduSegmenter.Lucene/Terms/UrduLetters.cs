namespace UrduSegmenter.Lucene.Terms;

/// <summary>The letters that the term rules name.</summary>
internal static class UrduLetters
{
    public const char Alef = '\u0627';
    public const char AlefMadda = '\u0622';
    public const char Ain = '\u0639';
    public const char NoonGhunna = '\u06BA';
    public const char Waw = '\u0648';
    public const char WawHamza = '\u0624';
    public const char Heh = '\u06C1';
    public const char TehMarbuta = '\u06C3';
    public const char Hamza = '\u0621';
    public const char Ye = '\u06CC';
    public const char YeHamza = '\u0626';
    public const char BariYe = '\u06D2';

    /// <summary>Whether a normalized term starts with an Arabic-script letter.</summary>
    public static bool StartsUrdu(ReadOnlySpan<char> term) => term.Length > 0 && term[0] is >= '\u0620' and <= '\u06D3';
}
