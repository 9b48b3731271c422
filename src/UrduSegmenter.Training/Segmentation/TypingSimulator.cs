using System.Text;
using UrduSegmenter.Matching;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Training.Segmentation;

/// <summary>
/// Types a gold sentence as people do: with omitted and stray spaces, each pair at the rate that the corpus shows.
/// </summary>
internal static class TypingSimulator
{
    private const double StraySpaces = 0.004;
    private const double TypedZwnjs = 0.03;

    public static string Type(Sentence sentence, SegmenterModel model, Random random)
    {
        byte[] codes = Letters.Encode(sentence.Text);
        var omissionRates = new Dictionary<int, double>();
        for (int i = 1; i < sentence.Tokens.Length; i++)
        {
            int start = sentence.Tokens[i].Start;
            int end = i + 1 < sentence.Tokens.Length ? sentence.Tokens[i + 1].Start : codes.Length;
            int first = model.Trie.Find(codes.AsSpan(sentence.Tokens[i - 1].Start..start)).Word;
            int second = model.Trie.Find(codes.AsSpan(start..end)).Word;
            omissionRates[start] = Bigram.OmissionRates[model.Bigrams.Find(first, second).OmissionLevel];
        }

        bool keepsMarks = random.Next(2) == 0;
        var typed = new StringBuilder();
        for (int i = 0; i < codes.Length; i++)
        {
            typed.Append(keepsMarks && (sentence.Gaps[i] & Gap.Izafat) != 0 ? "\u0650" : "");
            bool inRun = i > 0 && codes[i] != Letters.None && codes[i - 1] != Letters.None;
            GapKind gap = sentence.GapBefore(i);
            typed.Append(inRun ? Separator(gap, Letters.Joins(codes[i - 1]), omissionRates.GetValueOrDefault(i), random)
                : gap == GapKind.None ? "" : " ");
            typed.Append(sentence.Text[i]);
        }

        return typed.ToString();
    }

    private static string Separator(GapKind gap, bool joins, double omissionRate, Random random)
    {
        if (gap == GapKind.None)
        {
            return !joins && random.NextDouble() < StraySpaces ? " " : "";
        }

        double usual = (gap, joins) switch
        {
            (GapKind.Word, false) => 0.04,
            (GapKind.Word, true) => 0.001,
            (_, false) => 0.25,
            _ => 0.04,
        };
        return random.NextDouble() < (omissionRate > usual ? omissionRate : usual) ? ""
            : gap == GapKind.Part && random.NextDouble() < TypedZwnjs ? "\u200C" : " ";
    }
}
