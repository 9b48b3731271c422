using System.Text;

namespace UrduSegmenter.Transliteration.Tafseer;

/// <summary>
/// Tafseer Ahmed's twelve steps, which turn a Roman word into the encodings that its Urdu spelling may have.
/// A capital is settled; a small letter still awaits its rule.
/// </summary>
internal static class TafseerSteps
{
    private const string Vowels = "aeiou";

    // Step 10.
    private static readonly Dictionary<string, string> LongVowels = new()
    {
        ["aa"] = "A",
        ["ai"] = "Y",
        ["ei"] = "Y",
        ["ee"] = "Y",
        ["ie"] = "Y",
        ["oo"] = "O",
        ["au"] = "O",
        ["ou"] = "O",
    };

    private static readonly Dictionary<string, string[]>[] Rewrites =
    [
        new() { ["ehe"] = ["eHe", "H"], ["eh"] = ["eH", "H"], ["oh"] = ["oH", "H"], ["h"] = ["H"] }, // 4
        new() { ["ey$"] = ["Y$"], ["ay$"] = ["E$"] }, // 5
        new() { ["ey"] = ["Y", "eY"], ["ay"] = ["Y", "aY"] }, // 6
        new() { ["y"] = ["Y"] }, // 7
        new() { ["ai$"] = ["E$", "aYi$", "aAi$"], ["ei$"] = ["E$", "eYi$", "eAi$"] }, // 8
        VowelSequenceRules(), // 9 and 10
        new() { ["e$"] = ["E$"], ["a$"] = ["A$", "H$"], ["i$"] = ["Y$"], ["u$"] = ["O$"] }, // 11
        new() { ["a"] = ["", "A"], ["i"] = ["", "Y"], ["u"] = ["", "O"], ["e"] = ["E"], ["o"] = ["O"] }, // 12
    ];

    /// <summary>
    /// Steps 1 to 3: settles the consonants, writes doubled ones once, and puts an alif before a first vowel.
    /// </summary>
    /// <param name="word">Lower-case ASCII letters, at least one.</param>
    public static string Prepare(string word)
    {
        var prepared = new StringBuilder(Vowels.Contains(word[0]) ? "A" : "");
        for (int at = 0; at < word.Length; at++)
        {
            if (Vowels.Contains(word[at]) || word[at] is 'y' or 'h')
            {
                prepared.Append(word[at]);
            }
            else if (at == 0 || word[at] != word[at - 1])
            {
                prepared.Append(char.ToUpperInvariant(word[at]));
            }
        }

        return prepared.ToString();
    }

    /// <summary>Steps 4 to 12.</summary>
    public static LetterGraph Expand(string prepared) =>
        Rewrites.Aggregate(LetterGraph.Of(prepared), (graph, rules) => graph.Rewrite(rules));

    // A run of vowels is cut into single and long vowels in every way, with an ain (A) or a hamza (Y) at each cut.
    private static Dictionary<string, string[]> VowelSequenceRules()
    {
        var rules = new Dictionary<string, string[]>();
        foreach (string pair in Vowels.SelectMany(first => Vowels.Select(second => $"{first}{second}")))
        {
            string[] cuts = [$"{pair[0]}A{pair[1]}", $"{pair[0]}Y{pair[1]}"];
            rules[pair] = cuts;
            if (LongVowels.TryGetValue(pair, out string? letter))
            {
                rules[pair] = [.. cuts, letter];
                foreach (char third in Vowels)
                {
                    rules[pair + third] = [cuts[0] + third, cuts[1] + third, $"{letter}A{third}", $"{letter}Y{third}"];
                }
            }
        }

        return rules;
    }
}
