using System.Globalization;
using System.Text;

namespace UrduSegmenter.Evaluation;

/// <summary>One sentence as the gold, the prediction and perhaps its author cut it.</summary>
internal sealed record AlignedLine(SegmentedLine Gold, SegmentedLine Predicted, SegmentedLine? Typed);

/// <summary>Pairs the sentences of a gold file with another file's, and explains where they do not match.</summary>
internal static class Alignment
{
    private const char BariYe = '\u06D2';
    private const char ChotiYe = '\u06CC';
    private const int ExcerptLength = 12;

    /// <summary>Pairs sentences that differ only in spacing, composition and, if asked, normalization.</summary>
    public static List<AlignedLine> Pair(
        SegmentedFile gold, SegmentedFile predicted, SegmentedFile? typed, bool normalize)
    {
        var predictions = SentencesOf(predicted, gold, normalize);
        var inputs = typed is null ? null : SentencesOf(typed, gold, normalize);
        var lines = new List<AlignedLine>();
        for (var i = 0; i < Math.Min(gold.Lines.Count, predictions.Count); i++)
        {
            var line = new AlignedLine(gold.Lines[i], predictions[i], inputs?[i]);
            if (line.Gold.Text != line.Predicted.Text || line.Gold.Text != (line.Typed ?? line.Gold).Text)
            {
                line = new AlignedLine(
                    Unify(line.Gold, normalize),
                    Unify(line.Predicted, normalize),
                    line.Typed is null ? null : Unify(line.Typed, normalize));
                CheckCharacters(line, gold.Name, predicted.Name, normalize);
            }

            lines.Add(line);
        }

        return predictions.Count == gold.Lines.Count
            ? lines
            : throw new InputFormatException(
                predicted.Name, 0, $"it has {predictions.Count} sentences, and {gold.Name} has {gold.Lines.Count}.");
    }

    /// <summary>A file's text as the gold divides it into sentences.</summary>
    public static IReadOnlyList<SegmentedLine> SentencesOf(SegmentedFile file, SegmentedFile gold, bool normalize)
    {
        // Text may have bars of its own, typed with no space around them. The gold then has as many, as tokens.
        var lines = file.Lines;
        if (lines.Any(line => line.WithBarsAsText is not null))
        {
            var asText = lines.Select(line => line.WithBarsAsText ?? line).ToList();
            lines = CountBars(asText) == CountBars(gold.Lines) ? asText : lines;
        }

        var findsOwnSentences = file.Layout != GoldLayout.SentenceLines || gold.Layout == GoldLayout.TokenLines;
        return findsOwnSentences ? Recut(lines, gold.Lines, normalize) : lines;
    }

    private static int CountBars(IEnumerable<SegmentedLine> lines) =>
        lines.Sum(line => line.Text.AsSpan().Count(SegmentedLine.Bar));

    // A tool that writes tokens or CoNLL-U finds its own sentences, so its words are dealt out again to the gold's.
    private static List<SegmentedLine> Recut(
        IReadOnlyList<SegmentedLine> predicted, IReadOnlyList<SegmentedLine> gold, bool normalize)
    {
        var sentences = predicted.Select(line => Unify(line, normalize)).ToList();
        var text = string.Concat(sentences.Select(line => line.Text));
        var gaps = sentences.SelectMany(line => line.Gaps.Select((gap, at) => at == 0 ? Gap.Word : gap)).ToArray();
        var lineNumbers = sentences.SelectMany(line => Enumerable.Repeat(line.LineNumber, line.Text.Length)).ToArray();
        var lines = new List<SegmentedLine>();
        for (var start = 0; start < text.Length;)
        {
            var end = lines.Count < gold.Count
                ? Math.Min(text.Length, start + Unify(gold[lines.Count], normalize).Text.Length)
                : text.Length;
            Gap[] ownGaps = end > start ? [Gap.None, .. gaps[(start + 1)..end]] : [];
            lines.Add(new SegmentedLine(text[start..end], ownGaps, lineNumbers[start]));
            start = end;
        }

        return lines;
    }

    private static SegmentedLine Unify(SegmentedLine line, bool normalize) =>
        line.Respell(normalize ? UrduNormalizer.Normalize : Compose);

    private static void CheckCharacters(AlignedLine line, string goldName, string otherName, bool normalize)
    {
        // The normalizer's choice of ye depends on where a part ends.
        string Comparable(SegmentedLine sentence) => normalize ? sentence.Text.Replace(BariYe, ChotiYe) : sentence.Text;

        var (gold, other) = (Comparable(line.Gold), Comparable(line.Predicted));
        if (gold != other)
        {
            var at = gold.AsSpan().CommonPrefixLength(other);
            throw new InputFormatException(
                otherName,
                line.Predicted.LineNumber,
                $"it has {Excerpt(line.Predicted, at)} where line {line.Gold.LineNumber} of {goldName} has "
                + $"{Excerpt(line.Gold, at)}. Only the spacing may differ"
                + (normalize ? "." : "; --normalize also overlooks diacritics and letter variants."));
        }
    }

    private static string Excerpt(SegmentedLine line, int at) => at == line.Text.Length
        ? "the end of the sentence"
        : $"U+{(int)line.Text[at]:X4} (\"{line.Format(at, Math.Min(line.Text.Length, at + ExcerptLength))}\")";

    // Unicode's compositions of a letter with madda or hamza. string.Normalize needs ICU, which the tool does not load.
    private static string Compose(string part)
    {
        var output = new StringBuilder(part.Length);
        var carrier = -1;
        foreach (var c in part)
        {
            char? composed = (carrier < 0 ? '\0' : output[carrier], c) switch
            {
                ('\u0627', '\u0653') => '\u0622',
                ('\u0627', '\u0654') => '\u0623',
                ('\u0627', '\u0655') => '\u0625',
                ('\u0648', '\u0654') => '\u0624',
                ('\u064A', '\u0654') => '\u0626',
                ('\u06C1', '\u0654') => '\u06C2',
                ('\u06D2', '\u0654') => '\u06D3',
                ('\u06D5', '\u0654') => '\u06C0',
                _ => null,
            };
            if (composed is { } letter)
            {
                output[carrier] = letter;
                continue;
            }

            carrier = char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark ? carrier : output.Length;
            output.Append(c);
        }

        return output.ToString();
    }
}
