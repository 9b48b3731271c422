using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.Lines;
using UrduSegmenter.Transliteration.Engine.Models;
using UrduSegmenter.Transliteration.Roman;

namespace UrduSegmenter.Transliteration.Tafseer;

/// <summary>Gives the listed Urdu words whose encoding is one of a Roman word's, the most frequent first.</summary>
internal sealed class TafseerTransliterator : WordTransliterator
{
    // A listed word has at most 16 letters, a letter two codes, and a code stands for at most 4 Roman letters.
    private const int LongestMatch = 128;

    private static readonly Dictionary<char, string[]> Codes =
        Resources.ReadRows("roman.tafseer.tsv").ToDictionary(row => row[0][0], row => row[1..]);
    private static readonly string[] FirstWawCodes = ["W", "V"];

    private readonly SharedWordCache<Candidate[]> _cache = new(LookUp);

    /// <summary>The Urdu-side encoding of a normalized word.</summary>
    public static string Encode(string urdu) =>
        string.Concat(urdu.Select((letter, at) => CodesOf(letter, isFirst: at == 0)[0]));

    protected override bool IsLetter(string text, int index) => RomanLetters.IsLetter(text, index);

    protected override IReadOnlyList<Candidate> RankWord(string word, int count) =>
        [.. _cache.Get(RomanLetters.Fold(word)).Take(count)];

    private static string[] CodesOf(char letter, bool isFirst) =>
        letter == UrduChars.Waw && isFirst ? FirstWawCodes : Codes[letter];

    private static Candidate[] LookUp(string word)
    {
        string prepared = TafseerSteps.Prepare(word.Replace("x", "ks", StringComparison.Ordinal));
        if (prepared.Length > LongestMatch)
        {
            return [];
        }

        LetterGraph encodings = TafseerSteps.Expand(prepared);
        WordTrie words = UrduWords.Trie;
        var found = new List<Candidate>();
        Walk(0, [0], mayEnd: false);
        return [.. found.OrderBy(candidate => candidate.Cost)];

        // Each prefix of a listed word is visited once at most, with all the places in the graph that spell it.
        void Walk(int prefix, int[] places, bool mayEnd)
        {
            if (mayEnd && words.Accepts(prefix))
            {
                found.Add(new Candidate(words.Spell(prefix), words.CostOf(prefix)));
            }

            foreach (char letter in words.NextLetters(prefix, out _))
            {
                string[] codes = CodesOf(letter, isFirst: prefix == 0);
                int[] next = [.. codes.SelectMany(code => encodings.Follow(places, code)).Distinct()];
                if (next.Length > 0)
                {
                    // E meets choti ye only inside a word: at the end it is bari ye.
                    int[] ends = letter == UrduChars.Ye ? encodings.Follow(places, codes[0]) : next;
                    Walk(words.Step(prefix, letter), next, encodings.Follow(ends, $"{LetterGraph.End}").Length > 0);
                }
            }
        }
    }
}
