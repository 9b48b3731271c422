using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Hindi;

/// <summary>The compounds of lexicons/hindi/compounds.txt, whose parts are pronounced apart.</summary>
internal static class Compounds
{
    private static readonly Dictionary<string, string[]> PartsByStem = Resources.ReadRows("hindi.compounds.txt")
        .Select(row => row[0].Split('|').Select(part => Devanagari.Read(part)).ToArray())
        .DistinctBy(Stem)
        .ToDictionary(Stem, StringComparer.Ordinal);

    private static readonly int LongestStem = PartsByStem.Keys.Select(stem => stem.Length).DefaultIfEmpty().Max();

    /// <summary>Cuts a word's sounds at the joins of the longest compound that it starts with, if any.</summary>
    public static string[] Split(string sounds)
    {
        var lookup = PartsByStem.GetAlternateLookup<ReadOnlySpan<char>>();
        for (int length = Math.Min(sounds.Length, LongestStem); length > 0; length--)
        {
            if (lookup.TryGetValue(sounds.AsSpan(0, length), out string[]? parts))
            {
                return [.. parts[..^1], sounds[parts[..^1].Sum(part => part.Length)..]];
            }
        }

        return [sounds];
    }

    // An ending takes the place of a final inherent vowel.
    private static string Stem(string[] parts) => string.Concat(parts).TrimEnd(Sounds.Inherent);
}
