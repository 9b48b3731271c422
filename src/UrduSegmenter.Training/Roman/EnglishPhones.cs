using UrduSegmenter.Training.Engine;
using UrduSegmenter.Transliteration.Engine.Models;
using UrduSegmenter.Transliteration.Roman;
using static UrduSegmenter.Text.UrduChars;

namespace UrduSegmenter.Training.Roman;

/// <summary>One way to say an English word.</summary>
/// <param name="Phones">Its phones in ARPAbet, without stress.</param>
/// <param name="Sounds">
/// The same, each with what else decides its Urdu spelling: whether a vowel is stressed, and its English letter.
/// </param>
internal sealed record EnglishPronunciation(string[] Phones, string[] Sounds);

/// <summary>The pronouncing dictionary, and which Urdu letters its phones may be written with.</summary>
internal static class EnglishPhones
{
    private const int MaxPronunciations = 2;

    private static readonly Dictionary<string, string[]> Spellings = TrainerLists.ReadRows("roman.english-phones.tsv")
        .ToDictionary(row => row[0], row => Array.ConvertAll(row[1..], letters => letters.Trim('-')));

    /// <summary>The pronunciations of each word of plain letters, the usual one first.</summary>
    public static ILookup<string, EnglishPronunciation> Read(TrainingData data)
    {
        (string Word, string[] Phones)[] entries =
        [
            .. data.ReadLines("train/english/cmudict.txt.gz").Select(line => line.Split('#')[0].Trim().Split(' '))
                .Where(fields => fields.Length > 1)
                .GroupBy(fields => fields[0].Split('(')[0], fields => fields[1..])
                .Where(word => word.Key.All(char.IsAsciiLetterLower) && RomanLetters.Fold(word.Key) == word.Key)
                .SelectMany(word => word.Take(MaxPronunciations).Select(phones => (word.Key, phones))),
        ];

        // The aligner takes a character for each phone.
        List<string> inventory = [.. entries.SelectMany(entry => entry.Phones).Select(Unstressed).Distinct()];
        Chunk[][] aligned = ChunkAligner.Align(Array.ConvertAll(
            entries, entry => new TrainingPair(string.Concat(entry.Phones.Select(CharacterOf)), entry.Word)));
        return entries.Zip(aligned).ToLookup(pair => pair.First.Word, pair => Describe(pair.First.Phones, pair.Second));

        char CharacterOf(string phone) => (char)('A' + inventory.IndexOf(Unstressed(phone)));
    }

    /// <summary>Whether an Urdu spelling is a way to write some sounds, and nothing else.</summary>
    public static bool Agree(EnglishPronunciation pronunciation, string urdu)
    {
        IEnumerable<string> plain = $" {urdu}".Select(letter => letter switch
        {
            AlefMadda => $"{Alef}{Alef}",
            YeHamza or BariYe => $"{Ye}",
            WawHamza => $"{Waw}",
            _ => $"{letter}",
        });
        return Agree(pronunciation.Sounds, string.Concat(plain));
    }

    /// <summary>A sound's phone, without stress or letter.</summary>
    public static string PhoneOf(string sound) => Unstressed(sound.Split(':')[0]);

    private static bool Agree(ReadOnlySpan<string> sounds, ReadOnlySpan<char> urdu)
    {
        // A part may start with an alif that only carries its vowel, or that comes before s and a consonant.
        if (urdu is [' ', ..])
        {
            bool isVowel = sounds is [['A' or 'E' or 'I' or 'O' or 'U', ..], ..];
            return (isVowel || sounds is ["S", ..]) && urdu is [_, Alef, ..]
                ? Agree(sounds, urdu[2..])
                : !isVowel && Agree(sounds, urdu[1..]);
        }

        if (sounds.IsEmpty)
        {
            return urdu.IsEmpty;
        }

        string[] spellings = Spellings.GetValueOrDefault(sounds[0])
            ?? Spellings.GetValueOrDefault(sounds[0].Split(':')[0])
            ?? Spellings[PhoneOf(sounds[0])];
        foreach (string letters in spellings)
        {
            if (urdu.StartsWith(letters) && Agree(sounds[1..], urdu[letters.Length..]))
            {
                return true;
            }
        }

        return false;
    }

    private static string Unstressed(string phone) => phone.TrimEnd('0', '1', '2');

    private static EnglishPronunciation Describe(string[] phones, Chunk[] chunks)
    {
        IEnumerable<string> letters = chunks.Where(chunk => chunk.Source.Length > 0).Select(chunk => chunk.Target);
        return new EnglishPronunciation(
            Array.ConvertAll(phones, Unstressed),
            [
                .. phones.Zip(letters, (phone, letter) => char.IsAsciiDigit(phone[^1])
                    ? $"{phone.Replace('2', '1')}:{letter}"
                    : phone),
            ]);
    }
}
