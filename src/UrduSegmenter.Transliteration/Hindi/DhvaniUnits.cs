using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Hindi;

/// <summary>
/// Groups spoken sounds into Dhvani's units: V, CV, VC, CVC, either with a half consonant first, and 0C.
/// </summary>
internal static class DhvaniUnits
{
    private static readonly HashSet<(string First, string Second)> HalfSounds =
        [.. Resources.ReadRows("hindi.half-sounds.tsv")
            .SelectMany(row => row[1].Split(' ').Select(second => (row[0], second)))];

    /// <summary>Gives a word's units with spaces between them. No unit spans two parts.</summary>
    public static string Write(string[] parts)
    {
        var units = new Stack<string>();
        for (int part = parts.Length - 1; part >= 0; part--)
        {
            for (int end = parts[part].Length; end > 0;)
            {
                units.Push(TakeUnit(parts[part], ref end, endsWord: part == parts.Length - 1));
            }
        }

        return string.Join(' ', units);
    }

    // Takes the unit that ends at the given place, and moves the place to its start.
    private static string TakeUnit(string sounds, ref int end, bool endsWord)
    {
        string closing = "";
        if (!Sounds.IsVowel(sounds[end - 1]))
        {
            end--;
            bool isFinalNasal = endsWord && end == sounds.Length - 1 && Sounds.IsNasalSign(sounds[end]);
            closing = isFinalNasal ? "an" : Symbol(sounds[end]);
            if (!Sounds.IsVowel(sounds.At(end - 1)))
            {
                return "0" + closing;
            }
        }

        string vowel = VowelSymbol(sounds, --end);
        if (!Sounds.IsConsonant(sounds.At(end - 1)))
        {
            return vowel + closing;
        }

        string opening = Symbol(sounds[--end]);
        bool hasHalf = Sounds.IsConsonant(sounds.At(end - 1)) && !Sounds.IsVowel(sounds.At(end - 2))
            && HalfSounds.Contains((Symbol(sounds[end - 1]), opening));
        return hasHalf ? $"{Symbol(sounds[--end])}H{opening}{vowel}{closing}" : opening + vowel + closing;
    }

    private static string VowelSymbol(string sounds, int at) => (sounds[at], sounds.At(at + 1)) switch
    {
        (Sounds.Inherent, 'ह') when Sounds.IsConsonant(sounds.At(at + 2)) => "7",
        ('ऐ', 'य') when Sounds.IsConsonant(sounds.At(at - 1)) => "10",
        ('औ', 'व') when Sounds.IsConsonant(sounds.At(at - 1)) => "14",
        _ => Symbol(sounds[at]),
    };

    private static string Symbol(char sound) => SoundSpellings.Of(sound).Dhvani;
}
