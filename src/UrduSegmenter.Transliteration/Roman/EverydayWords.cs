using UrduSegmenter.Transliteration.Engine.Models;
using static UrduSegmenter.Text.UrduChars;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>How the commonest words are typed, as listed in everyday.tsv.</summary>
internal static class EverydayWords
{
    // -ln P(spelling | word) for a row's first spelling, and then for the others in each of its columns.
    private static readonly float[] Costs = [0.5f, 1.25f, 2.75f, 4.75f];

    private static readonly List<Candidate> None = [];
    private static readonly Dictionary<string, string> FirstSpellings = [];
    private static readonly Dictionary<string, List<Candidate>> ByRoman = [];

    static EverydayWords()
    {
        foreach (string[] row in Resources.ReadRows("roman.everyday.tsv"))
        {
            for (int column = 1; column < row.Length; column++)
            {
                foreach (string roman in row[column].Split(' '))
                {
                    ByRoman.TryAdd(roman, []);
                    ByRoman[roman].Add(new Candidate(row[0], Costs[FirstSpellings.TryAdd(row[0], roman) ? 0 : column]));
                }
            }
        }
    }

    /// <summary>Every listed spelling.</summary>
    public static IEnumerable<string> Spellings => ByRoman.Keys;

    public static bool Contains(string urdu) => FirstSpellings.ContainsKey(urdu);

    /// <summary>
    /// The everyday word of which a word is a variant, with a do-chashmi heh where no aspirate is or a hamza for a ye;
    /// otherwise the word itself.
    /// </summary>
    public static string Standardize(string urdu)
    {
        string standard = urdu switch
        {
            [DoChashmiHeh, ..] or [_, Noon or Meem, DoChashmiHeh, ..] => urdu.Replace(DoChashmiHeh, Heh),
            [.., Lam or Kaf or Heh, YeHamza, BariYe] => urdu.Replace(YeHamza, Ye),
            _ => urdu,
        };
        return Contains(standard) ? standard : urdu;
    }

    /// <summary>A word's most usual spelling, or null where it is not listed.</summary>
    public static string? FindSpelling(string urdu) => FirstSpellings.GetValueOrDefault(urdu);

    /// <summary>The words for a folded spelling, each with the cost -ln P(spelling | word).</summary>
    public static List<Candidate> Find(string roman) => ByRoman.GetValueOrDefault(roman) ?? None;
}
