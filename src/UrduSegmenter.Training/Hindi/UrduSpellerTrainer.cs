using System.Globalization;
using UrduSegmenter.Text;
using UrduSegmenter.Training.Engine;
using UrduSegmenter.Training.Roman;
using UrduSegmenter.Transliteration;
using UrduSegmenter.Transliteration.Hindi;
using UrduSegmenter.Transliteration.Roman;

namespace UrduSegmenter.Training.Hindi;

/// <summary>
/// Trains the models of an <see cref="UrduSpeller"/>, from a word's draft to its real Urdu spelling.
/// </summary>
internal static class UrduSpellerTrainer
{
    // Shorter contexts do as well on held-out pairs, but forget more of the common words that training has.
    private const int Order = 4;

    public static byte[] Train(TrainingData data)
    {
        (string Hindi, string Urdu)[] pairs = ReadPairs(data);
        data.Report($"Learning Urdu spellings from {pairs.Length} pairs.");
        return Train(pairs).ToBytes();
    }

    public static (string Hindi, string Urdu)[] ReadPairs(TrainingData data) =>
        [.. ListedPairs(data), .. VersePairs(data), .. SoundAlikePairs(data)];

    public static UrduSpeller Train(IEnumerable<(string Hindi, string Urdu)> pairs)
    {
        IEnumerable<TrainingPair> drafts =
            pairs.SelectMany(pair => Drafts(pair.Hindi).Select(draft => new TrainingPair(draft, pair.Urdu)));
        return new UrduSpeller(
            new PairModelTrainer { Order = Order }.Train([.. drafts.Distinct()]),
            LetterModelTrainer.Train(pairs.Select(pair => pair.Urdu).Distinct(), Order, pruning: 0),
            UrduWords.Trie);
    }

    // Most Hindi is printed without the nukta of its Persian and Arabic words.
    private static string[] Drafts(string hindi) => [UrduDraft.Of(hindi), UrduDraft.Of(WithoutLoanNuktas(hindi))];

    // The nuktas of ड़ and ढ़ mark native sounds, and stay.
    private static string WithoutLoanNuktas(string word) => string.Concat(word
        .Where((letter, at) => letter != Devanagari.Nukta || word.At(at - 1) is 'ड' or 'ढ')
        .Select(letter => Devanagari.WithoutNukta(letter) is not ('ड' or 'ढ') and char plain ? plain : letter));

    private static IEnumerable<(string Hindi, string Urdu)> ListedPairs(TrainingData data) =>
        Clean(data.ReadRows("train/hindi-urdu.tsv", 1).Where(row => row.Length > 1).Select(row => (row[0], row[^1])));

    /// <summary>The words of a concordance, whose phrases have hyphens and a written izafat in Devanagari.</summary>
    private static IEnumerable<(string Hindi, string Urdu)> VersePairs(TrainingData data) => Clean(
        from row in data.ReadRows("train/phones/ghalib.csv", 2, ',')
        let hindi = row[1].Split([' ', '-', '\u2010']).Where(word => word != "ए").ToArray()
        let urdu = row[0].Split(' ')
        where hindi.Length == urdu.Length
        from pair in hindi.Zip(urdu)
        where pair.First != "ओ"
        select pair);

    /// <summary>Hindi and Urdu words that a dictionary gives the same pronunciation.</summary>
    private static IEnumerable<(string Hindi, string Urdu)> SoundAlikePairs(TrainingData data) => Clean(
        data.ReadRows("train/phones/hindi.tsv", 2).Join(
            data.ReadRows("train/phones/urdu.tsv", 2),
            hindi => hindi[1],
            urdu => urdu[1],
            (hindi, urdu) => (hindi[0], urdu[0])));

    private static IEnumerable<(string Hindi, string Urdu)> Clean(IEnumerable<(string Hindi, string Urdu)> pairs) =>
        pairs.Select(pair => (pair.Hindi, Urdu: WithoutMarks(pair.Urdu)))
            .Where(pair => pair.Urdu.Length > 1 && pair.Urdu.All(Letters.IsInAlphabet) && IsOneWord(pair.Hindi))
            .Distinct();

    private static string WithoutMarks(string urdu) =>
        string.Concat(urdu.Where(c => char.GetUnicodeCategory(c) != UnicodeCategory.NonSpacingMark));

    private static bool IsOneWord(string hindi) =>
        hindi.Length > 0 && Enumerable.Range(0, hindi.Length).All(at => Devanagari.IsInWord(hindi, at));
}
