namespace UrduSegmenter.Transliteration.Hindi;

/// <summary>
/// A word's sounds are a string with one character for each: a consonant's letter, a vowel's independent letter, a
/// nasal sign, the visarga, or <see cref="Inherent"/>. A consonant with no vowel after it has none.
/// </summary>
internal static class Sounds
{
    /// <summary>The vowel that a bare consonant letter carries, and that speech often drops.</summary>
    public const char Inherent = 'a';

    /// <summary>Stands for what lies beyond either end of a word.</summary>
    public const char Edge = '#';

    public const char Candrabindu = '\u0901';
    public const char Anusvara = '\u0902';
    public const char Visarga = '\u0903';

    public static bool IsConsonant(char sound) => sound is (>= 'क' and <= 'ह') or (>= '\u0958' and <= '\u095F') or 'ॹ';

    public static bool IsVowel(char sound) => sound is Inherent or (>= 'अ' and <= 'औ');

    public static bool IsNasalSign(char sound) => sound is Candrabindu or Anusvara;

    public static char At(this string sounds, int index) => (uint)index < (uint)sounds.Length ? sounds[index] : Edge;

    /// <summary>Respells what is not said as it is written: ज्ञ is ग्य.</summary>
    public static string AsSpoken(string sounds) => sounds.Replace("जञ", "गय", StringComparison.Ordinal);
}
