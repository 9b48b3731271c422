using System.Text.RegularExpressions;
using UrduSegmenter.Transliteration.Engine.Models;
using UrduSegmenter.Transliteration.Roman;

namespace UrduSegmenter.Transliteration.Hindi;

/// <summary>
/// Where Urdu's spelling or spacing is custom and not sound: lexicons/hindi/urdu-spellings.tsv, and the future tense.
/// </summary>
internal static partial class UrduConventions
{
    private const string Infinitive = "ना";

    private static readonly Dictionary<string, string> Listed = Resources.ReadRows("hindi.urdu-spellings.tsv")
        .ToDictionary(row => Devanagari.Read(row[0]), row => row[1], StringComparer.Ordinal);

    /// <summary>
    /// Gives a Devanagari word's customary spelling, which may be two words, or null where there is none.
    /// </summary>
    public static string? Spell(string word) => Listed.GetValueOrDefault(Devanagari.Read(word)) ?? SpellFuture(word);

    // Urdu writes the future's last syllable apart.
    // Nouns end in the same way (रोगी, गूँगा), so the root must be a verb's.
    private static string? SpellFuture(string word)
    {
        if (Future().Match(word) is not { Success: true } future)
        {
            return null;
        }

        string root = future.Groups["root"].Value;
        bool isVerb = root is "आ" or "द" or "ल" or "हो"
            || (root.Length > 1 && UrduWords.Trie.Find(Regular(root + Infinitive)) >= 0);
        return isVerb ? $"{Regular(future.Groups["verb"].Value)} {Regular(future.Groups["tense"].Value)}" : null;
    }

    private static string Regular(string word) => UrduDraft.WithoutHints(UrduDraft.Of(word));

    // The person's ending, as a sign or a letter: e, en, o or un. हो takes the nasal alone.
    [GeneratedRegex("""
        ^ (?<verb> (?<root> .{1,16}? )
            (?: (?: \u0947 | ए | (?<=\u093E)ये ) [\u0901\u0902]?
              | [\u094Bओ]
              | [\u0942ऊ] [\u0901\u0902]
              | (?<=^हो) \u0902 ) )
        (?<tense> गा | गी | गे ) $
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Future();
}
