using UrduSegmenter.Transliteration.Engine.Models;
using static UrduSegmenter.Text.UrduChars;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>Makes Roman spellings follow the vowel marks that were typed on a word.</summary>
internal static class VowelMarks
{
    // The cost of each place where a spelling had to be changed.
    private const double ChangeCost = 3;

    private const string Vowels = "aeiou";

    /// <summary>Whether a word has a mark that <see cref="Apply"/> honours.</summary>
    public static bool AreOn(string word) => word.AsSpan().ContainsAnyInRange(Zabar, Jazm);

    /// <summary>Whether a word ends in the zer of an izafat, which links it to the next.</summary>
    public static bool EndsInIzafat(string word) =>
        word is [.., Zer] && UrduNormalizer.Normalize(word).Length > 1 && !IsShortPronoun(word);

    /// <summary>Changes each spelling where the marks disagree with it, and ranks those that agreed first.</summary>
    /// <param name="word">The word as it was typed.</param>
    /// <param name="normalized">Its letters.</param>
    /// <param name="spellings">The spellings of those.</param>
    /// <param name="aligner">Tells which Roman letters stand for which Urdu one.</param>
    public static Candidate[] Apply(string word, string normalized, Candidate[] spellings, PairDecoder aligner)
    {
        string[] marks = MarksByLetter(word, normalized);
        return
        [
            .. spellings.Select(spelling => Change(spelling, normalized, marks, aligner))
                .OrderBy(spelling => spelling.Cost).DistinctBy(spelling => spelling.Text),
        ];
    }

    // The zer of "is" and "in" is often typed after the second letter, though it belongs to the first.
    private static bool IsShortPronoun(string word) => word is [Alef, Seen or Noon, Zer or Pesh];

    private static string[] MarksByLetter(string word, string normalized)
    {
        string[] marks = [.. normalized.Select(_ => "")];
        for (int at = 1; at < word.Length; at++)
        {
            int letter = word[at] is >= Zabar and <= Jazm ? UrduNormalizer.Normalize(word[..at]).Length - 1 : -1;
            if (letter >= 0 && letter < marks.Length)
            {
                marks[IsShortPronoun(word) ? 0 : letter] += word[at];
            }
        }

        return marks;
    }

    private static Candidate Change(Candidate spelling, string letters, string[] marks, PairDecoder aligner)
    {
        List<Chunk> chunks = aligner.Align(letters, spelling.Text);
        if (chunks.Count == 0)
        {
            return spelling with { Cost = spelling.Cost + ChangeCost };
        }

        // Each Urdu letter's Roman letters, with the unwritten vowel after it.
        string[] pieces = [.. letters.Select(_ => "")];
        int read = 0;
        foreach (Chunk chunk in chunks)
        {
            read += chunk.Source.Length;
            pieces[Math.Max(read - 1, 0)] += chunk.Target;
        }

        // From the end, so that the pieces before a change still hold.
        string roman = spelling.Text;

        // Marks are typed on native words, whose last consonant is not doubled as that of "pull" is.
        int changes = roman is [.., char before, char last] && before == last && !Vowels.Contains(last) ? 1 : 0;
        for (int at = letters.Length - 1; at >= 0; at--)
        {
            string changed = marks[at].Length == 0 ? roman : Mark(roman, pieces, letters, at, marks[at]);
            changes += changed == roman ? 0 : 1;
            roman = changed;
        }

        return new Candidate(roman, spelling.Cost + (changes * ChangeCost));
    }

    // Rewrites the vowels after one letter. The spelling is unchanged so far before them.
    private static string Mark(string roman, string[] pieces, string letters, int at, string marks)
    {
        int start = pieces[..at].Sum(piece => piece.Length);
        if (start + pieces[at].Length > roman.Length)
        {
            return roman;
        }

        // The letter's consonant ends where its vowels start. A do-chashmi heh belongs to the consonant.
        int last = at + 1 < letters.Length && letters[at + 1] == DoChashmiHeh ? at + 1 : at;
        string own = string.Concat(pieces[at..(last + 1)]);
        int consonants = own.AsSpan().IndexOfAny(Vowels) is > 0 and int first
            ? first
            : own.AsSpan().TrimEnd(Vowels).Length;
        int vowels = Math.Min(start + consonants, roman.Length);
        int end = vowels;
        while (end < roman.Length && Vowels.Contains(roman[end]))
        {
            end++;
        }

        string[] allowed = Allowed(marks, letters, last);
        string vowel = allowed.Length == 0 || allowed.Contains(roman[vowels..end]) ? roman[vowels..end] : allowed[0];
        string consonant = roman[start..vowels];
        bool mustDouble = marks.Contains(Tashdid) && consonant is [var only] && start > 0 && roman[start - 1] != only
            && (vowels == roman.Length || roman[vowels] != only) && last < letters.Length - 1;
        return roman[..vowels] + (mustDouble ? consonant : "") + vowel + roman[end..];
    }

    // The ways to type the vowel that some marks give a letter, the plainest first; none where they leave it open.
    private static string[] Allowed(string marks, string letters, int at)
    {
        char mark = marks.FirstOrDefault(typed => typed != Tashdid);
        char next = at + 1 < letters.Length ? letters[at + 1] : '\0';

        // Before another vowel, a ye or a waw is a consonant.
        bool isGlide = next is Ye or Waw && at + 2 < letters.Length && letters[at + 2] is Alef or Waw or Ye or BariYe;
        return (mark, isGlide ? Be : next) switch
        {
            (_, '\0' or Alef or AlefMadda or Ain or YeHamza or WawHamza or BariYe) => [],
            (Zer, Ye) => at + 2 == letters.Length ? ["i", "ee"] : ["ee", "i"],
            (Zabar, Ye) => ["ai", "ei"],
            (Pesh, Waw) => ["oo", "u"],
            (Zabar, Waw) => ["au", "a", "ou"],
            (Zabar, Heh or BariHe) => ["a", "e"],
            (Zer, Heh or BariHe) => ["i", "e"],
            (Pesh, Heh or BariHe) => ["u", "o"],
            (Zabar, _) => ["a"],
            (Zer, _) => ["i"],
            (Pesh, _) => ["u"],
            (Jazm, not (Ye or Waw)) when letters[at] is not (Ye or Waw or Alef) => [""],
            _ => [],
        };
    }
}
