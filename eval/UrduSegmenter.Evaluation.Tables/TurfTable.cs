using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace UrduSegmenter.Evaluation.Tables;

/// <summary>Whether TURF leads back to the same Urdu, and whether it has a word's vowels right.</summary>
internal static partial class TurfTable
{
    private const char NonSyllabic = '\u032F';

    private static readonly HashSet<string> Consonants =
    [
        .. "b p t T s2 j c h2 x d D z2 r R z Z s S s3 z3 t2 z4 a2 G f q k g l m n v h y h3 t3 Q A3 Y W H N n2".Split(),
    ];

    public static void Write(Subject subject, TextWriter output)
    {
        void WriteRow(string label, IEnumerable<bool> results) =>
            output.WriteRow(label, $"{results.Count():N0}", results.PercentCell());

        output.WriteLine("## TURF\n");
        output.WriteHeader("Measure", "Words", "Right");
        WriteRow("Urdu to TURF and back, zia-test's Urdu words", RoundTrips(subject));

        var heldOut = HeldOutVowels(subject);
        var trained = subject.Rows("train/roman-words.tsv").Select(row => row[0])
            .Concat(subject.Rows("train/phones/ghalib.csv").SelectMany(row => row[0].Split(',')[0].Split()))
            .Select(WithoutMarks).ToHashSet();
        WriteRow("Right vowels, the held-out tenth of phones/urdu.tsv", heldOut.Values);
        WriteRow(
            "- those in no other training file (the default path)",
            heldOut.Where(word => !trained.Contains(word.Key)).Select(word => word.Value));

        const string Label = "Right vowels other than a, hindi-urdu.tsv";
        WriteRow($"{Label}, with diacritics", VowelsAsInHindi(subject, column: 1));
        WriteRow($"{Label}, the same words without", VowelsAsInHindi(subject, column: 2));
    }

    private static bool[] RoundTrips(Subject subject)
    {
        var words = subject.Rows("dev/zia-test.txt").SelectMany(row => row[0].Split())
            .Where(word => UrduLetter().IsMatch(word)).ToList();
        var turf = subject.Transliterate("urdu", "turf", words);
        var back = subject.Transliterate("turf", "urdu", turf);

        // A word that passed through untouched has not made the trip.
        return [.. words.Select((word, at) => back[at] == word && turf[at] != word)];
    }

    /// <summary>For each word that the trainer leaves out, whether its vowels are those of a pronunciation.</summary>
    private static Dictionary<string, bool> HeldOutVowels(Subject subject)
    {
        var gold = subject.Rows("train/phones/urdu.tsv")
            .Where(row => row[0].Length > 1 && SHA256.HashData(Encoding.UTF8.GetBytes(row[0]))[0] % 10 == 0)
            .ToLookup(row => row[0], row => IpaVowels(row[1]).ToList());
        return gold.Zip(subject.Transliterate("urdu", "turf", gold.Select(word => word.Key))).ToDictionary(
            pair => pair.First.Key,
            pair => pair.First.Any(vowels =>
                vowels.SequenceEqual(WrittenVowels(pair.Second)) || vowels.SequenceEqual(SpokenVowels(pair.Second))));
    }

    // Devanagari does not say whether an inherent a is spoken, so that vowel is not compared.
    private static bool[] VowelsAsInHindi(Subject subject, int column)
    {
        var rows = Array.FindAll(subject.Rows("dev/hindi-urdu.tsv"), row => row.Length == 3);
        return
        [
            .. subject.Transliterate("urdu", "turf", rows.Select(row => row[column])).Zip(rows, (turf, row) =>
                SpokenVowels(turf).Where(vowel => vowel != "a")
                    .SequenceEqual(row[0].Select(DevanagariVowel).OfType<string>())),
        ];
    }

    private static IEnumerable<string> WrittenVowels(string turf) => Symbol().Matches(turf)
        .Select(symbol => symbol.Value)
        .Where(symbol => !Consonants.Contains(symbol))
        .Select(vowel => vowel is "A2" or "A4" or "A5" or "E2" or "E3" or "u2" ? vowel[..1] : vowel);

    // A final ah is spoken as A, and a silent ain lengthens the vowel before it.
    private static IEnumerable<string> SpokenVowels(string turf) => WrittenVowels(VowelBeforeSilentAin().Replace(
        turf.EndsWith("ah", StringComparison.Ordinal) ? turf[..^2] + "A" : turf,
        match => match.Value[0] switch { 'a' => "A", 'i' => "E", _ => "O" }));

    // Of several pronunciations with ~ between them, the first counts.
    private static IEnumerable<string> IpaVowels(string phones) => phones.Split(" ~ ")[0]
        .Split(' ', StringSplitOptions.RemoveEmptyEntries)
        .Select(phone => phone.Normalize(NormalizationForm.FormD))
        .Where(phone => !phone.Contains(NonSyllabic, StringComparison.Ordinal))
        .Select(phone => phone[0] switch
        {
            'ə' => "a",
            'ɪ' => "i",
            'ʊ' => "u",
            'ɑ' or 'a' => "A",
            'i' => "I",
            'u' => "U",
            'e' => "E",
            'o' => "O",
            'ɛ' => "ai",
            'ɔ' => "au",
            _ => null,
        })
        .OfType<string>();

    // Each vowel has a letter and a sign. Candra o counts as A, and vocalic r as i.
    private static string? DevanagariVowel(char letter) => letter switch
    {
        '\u0906' or '\u093E' or '\u0911' or '\u0949' => "A",
        '\u0907' or '\u093F' or '\u090B' or '\u0943' => "i",
        '\u0908' or '\u0940' => "I",
        '\u0909' or '\u0941' => "u",
        '\u090A' or '\u0942' => "U",
        '\u090F' or '\u0947' => "E",
        '\u0910' or '\u0948' => "ai",
        '\u0913' or '\u094B' => "O",
        '\u0914' or '\u094C' => "au",
        _ => null,
    };

    private static string WithoutMarks(string word) =>
        string.Concat(word.Where(c => char.GetUnicodeCategory(c) != UnicodeCategory.NonSpacingMark));

    [GeneratedRegex(@"[\u0621-\u064A\u0671-\u06D3]")]
    private static partial Regex UrduLetter();

    [GeneratedRegex(@"[A-Za-z]\d|a[iu](?!\d)|[A-Za-z]")]
    private static partial Regex Symbol();

    [GeneratedRegex("[aiu]a2(?![aiuAIUEO])")]
    private static partial Regex VowelBeforeSilentAin();
}
