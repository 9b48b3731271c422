using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.English;

/// <summary>The English names of the Latin letters, in Urdu script.</summary>
internal static class LetterNames
{
    private static readonly Dictionary<char, string> Names =
        Resources.ReadRows("roman.letter-names.tsv").ToDictionary(row => row[0][0], row => row[1]);

    private static readonly Dictionary<string, char> ByName = Names.ToDictionary(name => name.Value, name => name.Key);

    /// <summary>The names of lower-case letters, with spaces between them.</summary>
    public static string Spell(string letters) => string.Join(' ', letters.Select(letter => Names[letter]));

    /// <summary>The letter that a normalized word names, or null.</summary>
    public static char? FindLetter(string name) => ByName.TryGetValue(name, out char letter) ? letter : null;
}
