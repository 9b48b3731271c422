using static UrduSegmenter.Text.UrduChars;

namespace UrduSegmenter.Transliteration.PersoArabic;

/// <summary>The diacritics that Urdu and Persian share, and that writers mostly leave out.</summary>
internal static class Marks
{
    private const int MostMarksOnALetter = 32;
    private const char LastArabicMark = '\u065F';
    private const char QuranicSukun = '\u06E1';

    public static bool IsVowel(char c) => c is Zabar or Pesh or Zer;

    /// <summary>Whether a character is a short vowel, tashdid or jazm.</summary>
    public static bool IsOptional(char c) => c is >= Zabar and <= Jazm;

    /// <summary>Whether a character is a diacritic or tatweel, which belong to a word only after a letter.</summary>
    public static bool IsAttached(char c) =>
        c is (>= Tanween and <= LastArabicMark) or KhariZabar or Tatweel or QuranicSukun;

    /// <summary>Whether the mark at an index sits on a letter, with at most a few other marks between.</summary>
    public static bool FollowsLetter(string text, int index, Func<char, bool> isLetter)
    {
        int earliest = Math.Max(0, index - MostMarksOnALetter);
        while (index > earliest && IsAttached(text[index]))
        {
            index--;
        }

        return isLetter(text[index]);
    }

    /// <summary>Drops the optional marks.</summary>
    public static string Strip(string word) =>
        word.AsSpan().ContainsAnyInRange(Zabar, Jazm) ? string.Concat(word.Where(c => !IsOptional(c))) : word;
}
