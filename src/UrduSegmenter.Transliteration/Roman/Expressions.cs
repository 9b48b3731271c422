using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>Arabic formulas such as greetings, known by their consonants wherever the spaces fall.</summary>
internal static class Expressions
{
    /// <summary>The most Roman words that one is typed in.</summary>
    public const int MaxWords = 4;

    private const int MaxKeyLength = 16;

    // Each expression under its keys, and null under each shorter prefix of one.
    private static readonly Dictionary<string, string?>.AlternateLookup<ReadOnlySpan<char>> ByKey = Load();

    /// <summary>The expression that the most of some folded words spell, from the first on, and how many do.</summary>
    public static (string? Urdu, int Length) Match(ReadOnlySpan<string> words)
    {
        Span<char> key = stackalloc char[MaxKeyLength];
        (string? Urdu, int Length) longest = (null, 0);
        for (int at = 0, length = 0; at < words.Length; at++)
        {
            int longer = Append(key, length, words[at]);
            if (longer < 0 || !ByKey.TryGetValue(key[..longer], out string? urdu))
            {
                break;
            }

            // A word of vowels alone may link two others, but after the last it is a word of its own.
            longest = urdu is not null && longer > length ? (urdu, at + 1) : longest;
            length = longer;
        }

        return longest;
    }

    // Appends a word's consonants, after an "a" for a vowel that starts the key. Gives the new length, or -1.
    private static int Append(Span<char> key, int length, string word)
    {
        // A first word of vowels alone is not part of the expression.
        if (length == 0 && word.AsSpan().TrimStart("aeiouy").IsEmpty)
        {
            return -1;
        }

        foreach (char letter in word)
        {
            if (length == key.Length)
            {
                return -1;
            }

            if (length == 0 || (letter != ' ' && !RomanLetters.IsVowel(letter)))
            {
                key[length++] =
                    letter switch { 'q' => 'k', 'v' => 'w', _ => RomanLetters.IsVowel(letter) ? 'a' : letter };
            }
        }

        return length;
    }

    private static Dictionary<string, string?>.AlternateLookup<ReadOnlySpan<char>> Load()
    {
        var byKey = new Dictionary<string, string?>(StringComparer.Ordinal);
        char[] key = new char[MaxKeyLength];
        foreach (string[] row in Resources.ReadRows("roman.expressions.tsv"))
        {
            foreach (string spelling in row[1..])
            {
                int length = Append(key, 0, spelling);
                byKey[new string(key, 0, length)] = row[0];
                while (--length > 0)
                {
                    byKey.TryAdd(new string(key, 0, length), null);
                }
            }
        }

        return byKey.GetAlternateLookup<ReadOnlySpan<char>>();
    }
}
