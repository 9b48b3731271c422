using System.Text;
using System.Text.RegularExpressions;

namespace UrduSegmenter.Evaluation.Tables;

/// <summary>Roman Urdu, both ways, on Dakshina's development sets.</summary>
internal static partial class RomanTables
{
    // Arabic kaf, yeh, alef maksura, heh and teh marbuta; alef and heh with a hamza. Then what Urdu writes for each.
    private const string Variants = "\u0643\u064A\u0649\u0647\u0629\u0623\u0625\u06C2";
    private const string Standards = "\u06A9\u06CC\u06CC\u06C1\u06C3\u0627\u0627\u06C1";

    public static void Write(Subject subject, TextWriter output)
    {
        output.WriteLine("### Roman to Urdu\n");
        output.WriteLine(
            "In percent. Each row of roman-words.tsv counts once; "
            + "word error rates are on roman-sentences.tsv, without marks or punctuation.\n");
        output.WriteHeader("Method", "Top-1", "Top-5", "WER, all sentences", "WER, the half that chose no weight");
        foreach (var method in (string[])["learned", "tafseer"])
        {
            var (top1, top5) = WordAccuracy(subject, method);
            var (all, heldOut) = SentenceErrorRate(subject, method);
            output.WriteRow(method, $"{top1:F1}", $"{top5:F1}", $"{all:F1}", $"{heldOut:F1}");
        }

        var attested = AttestedSpellings(subject);
        output.WriteLine("\n### Urdu to Roman\n");
        output.WriteRow("Urdu words of roman-words.tsv", "First output is an attested spelling, in percent");
        output.WriteLine("|--:|--:|");
        output.WriteRow($"{attested.Length}", $"{attested.Percent():F1}");
    }

    /// <summary>The share of Roman spellings whose Urdu word comes first, and among the first five.</summary>
    public static (double Top1, double Top5) WordAccuracy(Subject subject, string method)
    {
        var rows = subject.Rows("dev/roman-words.tsv");
        var ranks = subject.Transliterate("roman", "urdu", rows.Select(row => row[1]), "--method", method, "--top", "5")
            .Zip(rows, (line, row) => Array.IndexOf(Fold(line).Split('\t'), Fold(row[0]))).ToList();
        return (ranks.Select(rank => rank == 0).Percent(), ranks.Select(rank => rank >= 0).Percent());
    }

    /// <summary>The word error rate on all sentences, and on every second one, which chose no weight.</summary>
    public static (double All, double HeldOut) SentenceErrorRate(Subject subject, string method)
    {
        var rows = subject.Rows("dev/roman-sentences.tsv");
        var sentences = subject.Transliterate("roman", "urdu", rows.Select(row => row[1]), "--method", method)
            .Zip(rows, (line, row) => (WordsOf(row[0]), WordsOf(line))).ToList();
        return (ErrorRate.Of(sentences), ErrorRate.Of(sentences.Where((_, index) => index % 2 == 1)));
    }

    /// <summary>For each Urdu word, whether somebody typed it as the tool writes it.</summary>
    public static bool[] AttestedSpellings(Subject subject)
    {
        var spellings = subject.Rows("dev/roman-words.tsv").ToLookup(row => row[0], row => row[1]);
        var written = subject.Transliterate("urdu", "roman", spellings.Select(word => word.Key));
        return [.. spellings.Zip(written, (attested, roman) => attested.Contains(roman))];
    }

    // This is not the library's normalizer, so that a change to that cannot flatter a score.
    private static string Fold(string text) => string.Concat(
        MarkOrControl().Replace(text.Normalize(NormalizationForm.FormKC), "")
            .Select(c => Variants.IndexOf(c, StringComparison.Ordinal) is >= 0 and var at ? Standards[at] : c));

    private static string[] WordsOf(string sentence) => [.. Word().Matches(Fold(sentence)).Select(word => word.Value)];

    [GeneratedRegex(@"[\p{Mn}\p{Cf}]")]
    private static partial Regex MarkOrControl();

    [GeneratedRegex(@"[\p{L}\p{N}]+")]
    private static partial Regex Word();
}
