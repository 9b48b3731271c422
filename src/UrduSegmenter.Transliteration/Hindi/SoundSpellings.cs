using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Hindi;

/// <summary>
/// How one of the <see cref="Sounds"/> is written in each script: a row of lexicons/hindi/letters.tsv.
/// </summary>
internal sealed record SoundSpellings(string Dhvani, string[] Roman, string Urdu)
{
    private static readonly Dictionary<char, SoundSpellings> BySound = Resources.ReadRows("hindi.letters.tsv")
        .ToDictionary(row => Devanagari.Read(row[0])[0], row => new SoundSpellings(row[1], row[2].Split(','), row[3]));

    public static SoundSpellings Of(char sound) => BySound[sound == Sounds.Inherent ? 'अ' : sound];
}
