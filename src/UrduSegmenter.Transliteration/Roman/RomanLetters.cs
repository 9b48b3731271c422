using System.Text;
using static UrduSegmenter.Text.UrduChars;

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

    public static bool IsVowel(char letter) => letter is 'a' or 'e' or 'i' or 'o' or 'u' or 'y';

    /// <summary>Folds a word as <see cref="Fold"/> does, but cuts a letter held down to one; null if none is.</summary>
    public static string? FoldHeldLetters(string word)
    {
        for (int at = 2; at < word.Length; at++)
        {
            if ((word[at] | 0x20) == (word[at - 1] | 0x20) && (word[at] | 0x20) == (word[at - 2] | 0x20))
            {
                int end = at;
                while (end < word.Length && (word[end] | 0x20) == (word[at] | 0x20))
                {
                    end++;
                }

                return Fold(word[..(at - 1)] + word[end..]) is { Length: > 0 } folded ? folded : null;
            }
        }

        return null;
    }

    /// <summary>
    /// Whether a spelling ends in a syllable that the word lacks. No vowel follows a noon ghunna, so the "ne" of
    /// "unhone" is another word.
    /// </summary>
    public static bool LosesEnding(string roman, string urdu) =>
        urdu is [.., not Noon, not Noon, NoonGhunna]
        && roman.AsSpan().TrimEnd("aeiouy") is [.., 'n'] stem && stem.Length < roman.Length;

    /// <summary>
    /// Whether a word leaves out part of a spelling: its last syllable, or two consonants. Some training pairs do, as
    /// their typists wrote a second word too.
    /// </summary>
    public static bool LosesPart(string roman, string urdu)
    {
        Span<char> key = stackalloc char[SoundKey.MaxLength];
        return LosesEnding(roman, urdu) || SoundKey.FromRoman(roman, key) - SoundKey.FromUrdu(urdu, key) >= 2;
    }

    /// <summary>Whether one of a spelling and a word clearly ends in a vowel, and the other in a consonant.</summary>
    public static bool EndsOtherwise(string roman, string urdu) => (roman[^1], urdu[^1]) switch
    {
        // These consonants may stand for letters that are also vowels.
        ('h' or 'w' or 'v' or 'n', _) => false,
        (char last, Alef or Waw or Ye or BariYe or Heh or NoonGhunna) => !IsVowel(last),
        (_, AlefMadda or Ain or Hamza or YeHamza or WawHamza or BariHe) => false,
        (char last, _) => IsVowel(last),
    };

    private static bool IsBase(char c) => PlainOf(c) != '\0';

    private static char PlainOf(char c) => char.IsAscii(c)
        ? char.IsAsciiLetter(c) ? char.ToLowerInvariant(c) : '\0'
        : Accented.IndexOf(char.ToLowerInvariant(c)) is >= 0 and int at ? Plain[at] : '\0';
}
