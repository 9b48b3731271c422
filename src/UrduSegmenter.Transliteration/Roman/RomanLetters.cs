using System.Text;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>What counts as a Roman word, and its plain form.</summary>
internal static class RomanLetters
{
    // The accents of names and of scholarly spellings, and the letters under them.
    private const string Accented = "àáâãäåāçčḍèéêëēġḥìíîïīḳñṃṅṇòóôõöōṛṣśšṭùúûüūýžżẓ";
    private const string Plain = "aaaaaaaccdeeeeeghiiiiiknmnnoooooorssstuuuuuyzzz";

    /// <summary>
    /// An apostrophe is a letter between two others, as in Qur'an, and an accent is one after a letter.
    /// </summary>
    public static bool IsLetter(string text, int index) => text[index] switch
    {
        '\'' or '\u2019' or '\u02BF' or '\u02BE' => index > 0 && index + 1 < text.Length && IsBase(text[index - 1])
            && IsBase(text[index + 1]),
        >= '\u0300' and <= '\u036F' => index > 0 && IsBase(text[index - 1]),
        char other => IsBase(other),
    };

    /// <summary>
    /// Gives the word in lower-case ASCII letters, with a letter held down for emphasis (bohaaat) cut to two.
    /// </summary>
    public static string Fold(string word)
    {
        var folded = new StringBuilder(word.Length);
        foreach (char letter in word)
        {
            char plain = PlainOf(letter);
            if (plain != '\0' && !(folded.Length >= 2 && folded[^1] == plain && folded[^2] == plain))
            {
                folded.Append(plain);
            }
        }

        return folded.ToString();
    }

    private static bool IsBase(char c) => PlainOf(c) != '\0';

    private static char PlainOf(char c) => char.IsAscii(c)
        ? char.IsAsciiLetter(c) ? char.ToLowerInvariant(c) : '\0'
        : Accented.IndexOf(char.ToLowerInvariant(c)) is >= 0 and int at ? Plain[at] : '\0';
}
