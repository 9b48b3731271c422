using UrduSegmenter.Transliteration.Engine.Models;
using UrduSegmenter.Transliteration.Roman;
using static UrduSegmenter.Text.UrduChars;

namespace UrduSegmenter.Training.Roman;

/// <summary>
/// Retypes a careful spelling as a text message might have it: short vowels dropped, long ones and doubled consonants
/// typed once, a final bari ye as y. The training pairs were typed with care, and hold little of this.
/// </summary>
internal sealed class ChatTypist(int seed)
{
    private readonly Random _random = new(seed);

    /// <summary>Changes the Roman side of a word's chunks, which have at most one letter on each side.</summary>
    public Chunk[] Retype(Chunk[] word)
    {
        // One who drops a vowel tends to drop them all.
        double dropRate = Chance(0.35) ? 0.85 : 0.1;
        int lastUrdu = Array.FindLastIndex(word, chunk => chunk.Source.Length > 0);
        var typed = new List<Chunk>();
        for (int at = 0, end; at < word.Length; at = end)
        {
            end = at + 1;
            while (IsVowel(word[at]) && end < word.Length && IsVowel(word[end]))
            {
                end++;
            }

            typed.AddRange(IsVowel(word[at])
                ? RetypeVowels(word[at..end], isFirst: at == 0, isLast: end > lastUrdu, dropRate)
                : [RetypeConsonant(word, at)]);
        }

        return [.. typed.Where(chunk => chunk.Source.Length + chunk.Target.Length > 0)];
    }

    private static bool IsVowel(Chunk chunk) => chunk.Target is [var letter] && RomanLetters.IsVowel(letter);

    private bool Chance(double probability) => _random.NextDouble() < probability;

    private string Pick(params string[] choices) => choices[_random.Next(choices.Length)];

    private Chunk[] RetypeVowels(Chunk[] run, bool isFirst, bool isLast, double dropRate)
    {
        string urdu = string.Concat(run.Select(chunk => chunk.Source));
        string roman = string.Concat(run.Select(chunk => chunk.Target));
        string retyped = (urdu, roman) switch
        {
            ("", [_]) when !isFirst && !isLast && Chance(dropRate) => "",
            ("", "a") when !isLast && Chance(0.04) => Pick("e", "u"),
            ("", "u") when Chance(0.12) => "o",
            ("", "i") when Chance(0.12) => "e",
            ([BariYe], _) when isLast => Pick("y", "y", "ay", "ay", "ey", "e"),
            ([Ye], "i" or "ee") when isLast => Chance(0.15) ? "e" : "i",
            ([Ye], "ai" or "ei") when Chance(0.5) => "e",
            ([Ye], "ee") => Pick("i", "i", "e", "ee"),
            ([Waw], "oo") => Pick("u", "u", "o", "oo"),
            ([Waw], "au") => Pick("o", "o", "ou"),
            ([Alef], "a" or "aa") when !isFirst && !isLast && Chance(dropRate / 8) => "",
            ([Alef or AlefMadda], "aa") when Chance(0.9) => "a",
            _ => roman,
        };
        return retyped == roman ? run
            : retyped.Length == 0 ? [new Chunk(urdu, "")]
            : [.. retyped.Select((letter, at) => new Chunk(at == retyped.Length - 1 ? urdu : "", $"{letter}"))];
    }

    private Chunk RetypeConsonant(Chunk[] word, int at)
    {
        Chunk chunk = word[at];
        bool isDoubled = (at > 0 && word[at - 1].Target == chunk.Target)
            || (at + 1 < word.Length && word[at + 1] is { Source.Length: > 0 } next && next.Target == chunk.Target);
        return chunk with
        {
            Target = chunk switch
            {
                { Source: "" } when isDoubled && Chance(0.6) => "",
                { Source: [NoonGhunna] } when Chance(0.3) => "",
                { Source: [Heh], Target: "h" } when at == word.Length - 1 && at > 2 && Chance(0.5) => "",
                { Source: [Rre], Target: "d" } when Chance(0.7) => "r",
                { Source: [Waw], Target: "v" } when Chance(0.5) => "w",
                { Source: [Qaf], Target: "q" } when Chance(0.12) => "k",
                _ => chunk.Target,
            },
        };
    }
}
