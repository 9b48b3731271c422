using System.Text.RegularExpressions;

namespace UrduSegmenter.Evaluation.Tables;

/// <summary>A Hindi word's sounds, reduced to C for a consonant, a for the short vowel and V for any other.</summary>
internal static partial class WordShape
{
    public static string OfPhones(string phones) => string.Concat(
        phones.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(phone => phone switch
        {
            "a" => "a",
            "Ei" => "aV",
            "~" or "." => "",
            ['a' or 'i' or 'u' or 'e' or 'o' or 'E' or 'O', ..] => "V",
            _ => "C",
        }));

    // Dhvani numbers its vowels, and 1 and 7 are the short one.
    public static string OfDhvani(string units) => string.Concat(
        DhvaniSound().Matches(DhvaniSilence().Replace(units, ""))
            .Select(sound => sound.Value is "1" or "7" ? 'a' : char.IsDigit(sound.Value[0]) ? 'V' : 'C'));

    public static bool AgreeOnVowels(string found, string gold) =>
        found.Where(sound => sound != 'C').SequenceEqual(gold.Where(sound => sound != 'C'));

    /// <summary>
    /// Whether the alignment with the fewest edits adds and drops no short vowel. Other sounds may differ, since the
    /// gold has slips in them.
    /// </summary>
    public static bool AgreeOnInherentVowels(string found, string gold)
    {
        var best = new (int Edits, int ShortVowels)[found.Length + 1, gold.Length + 1];
        for (var i = 0; i <= found.Length; i++)
        {
            for (var j = 0; j <= gold.Length; j++)
            {
                var ways = new List<(int, int)>();
                if (i > 0)
                {
                    ways.Add(Skip(best[i - 1, j], found[i - 1]));
                }

                if (j > 0)
                {
                    ways.Add(Skip(best[i, j - 1], gold[j - 1]));
                }

                // A vowel is never aligned with a consonant.
                if (i > 0 && j > 0 && (found[i - 1] == 'C') == (gold[j - 1] == 'C'))
                {
                    var (edits, shortVowels) = best[i - 1, j - 1];
                    ways.Add((edits + (found[i - 1] == gold[j - 1] ? 0 : 1), shortVowels));
                }

                best[i, j] = ways.DefaultIfEmpty().Min();
            }
        }

        return best[found.Length, gold.Length].ShortVowels == 0;
    }

    private static (int, int) Skip((int Edits, int ShortVowels) cost, char sound) =>
        (cost.Edits + 1, cost.ShortVowels + (sound == 'a' ? 1 : 0));

    [GeneratedRegex(@"\d+|chh|tth|ddh|nna|tt|dd|ll|an|[kgcjtdbs]h|[a-z]")]
    private static partial Regex DhvaniSound();

    // A pause, and the 0 that stands for no vowel.
    [GeneratedRegex(@"G\d+|\b0")]
    private static partial Regex DhvaniSilence();
}
