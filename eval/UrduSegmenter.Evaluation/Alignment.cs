namespace UrduSegmenter.Evaluation;

/// <summary>One sentence as the gold, the prediction and perhaps its author cut it.</summary>
internal sealed record AlignedLine(SegmentedLine Gold, SegmentedLine Predicted, SegmentedLine? Typed);

/// <summary>Pairs the sentences of a gold file with another file's, and explains where they do not match.</summary>
internal sealed class Alignment(SegmentedFile gold, EvaluationOptions options)
{
    private const char BariYe = '\u06D2';
    private const char ChotiYe = '\u06CC';
    private const int ExcerptLength = 12;

    /// <summary>Pairs sentences that differ only in spacing, composition and, if asked, normalization.</summary>
    public List<AlignedLine> Pair(SegmentedFile predicted, SegmentedFile? typed)
    {
        var predictions = SentencesOf(predicted);
        var inputs = typed is null ? null : SentencesOf(typed);
        var lines = new List<AlignedLine>();
        for (var i = 0; i < Math.Min(gold.Lines.Count, predictions.Count); i++)
        {
            var line = new AlignedLine(gold.Lines[i], predictions[i], inputs?[i]);
            if (line.Gold.Text != line.Predicted.Text || line.Gold.Text != (line.Typed ?? line.Gold).Text)
            {
                line = new AlignedLine(
                    Unify(line.Gold),
                    Unify(line.Predicted),
                    line.Typed is null ? null : Unify(line.Typed));
                CheckCharacters(line, predicted.Name);
            }

            lines.Add(line);
        }

        return predictions.Count == gold.Lines.Count
            ? lines
            : throw new InputFormatException(
                predicted.Name, 0, $"it has {predictions.Count} sentences, and {gold.Name} has {gold.Lines.Count}.");
    }

    /// <summary>A file's text as the gold divides it into sentences.</summary>
    public IReadOnlyList<SegmentedLine> SentencesOf(SegmentedFile file)
    {
        // Text may have bars of its own, typed with no space around them. The gold then has as many, as tokens.
        var lines = file.Lines;
        if (lines.Any(line => line.WithBarsAsText is not null))
        {
            var asText = lines.Select(line => line.WithBarsAsText ?? line).ToList();
            lines = CountBars(asText) == CountBars(gold.Lines) ? asText : lines;
        }

        var findsOwnSentences = file.Layout != GoldLayout.SentenceLines || gold.Layout == GoldLayout.TokenLines;
        return findsOwnSentences ? Recut(lines) : lines;
    }

    private static int CountBars(IEnumerable<SegmentedLine> lines) =>
        lines.Sum(line => line.Text.AsSpan().Count(SegmentedLine.Bar));

    // A tool that writes tokens or CoNLL-U finds its own sentences, so its words are dealt out again to the gold's.
    private List<SegmentedLine> Recut(IReadOnlyList<SegmentedLine> predicted)
    {
        var sentences = predicted.Select(Unify).ToList();
        var text = string.Concat(sentences.Select(line => line.Text));
        var gaps = sentences.SelectMany(line => line.Gaps.Select((gap, at) => at == 0 ? Gap.Word : gap)).ToArray();
        var lineNumbers = sentences.SelectMany(line => Enumerable.Repeat(line.LineNumber, line.Text.Length)).ToArray();
        var lines = new List<SegmentedLine>();
        for (var start = 0; start < text.Length;)
        {
            var end = lines.Count < gold.Lines.Count
                ? Math.Min(text.Length, start + Unify(gold.Lines[lines.Count]).Text.Length)
                : text.Length;
            Gap[] ownGaps = end > start ? [Gap.None, .. gaps[(start + 1)..end]] : [];
            lines.Add(new SegmentedLine(text[start..end], ownGaps, lineNumbers[start]));
            start = end;
        }

        return lines;
    }

    private SegmentedLine Unify(SegmentedLine line) =>
        line.Respell(options.Normalize ? UrduNormalizer.Normalize : options.Compose);

    private void CheckCharacters(AlignedLine line, string otherName)
    {
        // The normalizer's choice of ye depends on where a part ends.
        string Comparable(SegmentedLine sentence) =>
            options.Normalize ? sentence.Text.Replace(BariYe, ChotiYe) : sentence.Text;

        var (wanted, found) = (Comparable(line.Gold), Comparable(line.Predicted));
        if (wanted != found)
        {
            var at = wanted.AsSpan().CommonPrefixLength(found);
            throw new InputFormatException(
                otherName,
                line.Predicted.LineNumber,
                $"it has {Excerpt(line.Predicted, at)} where line {line.Gold.LineNumber} of {gold.Name} has "
                + $"{Excerpt(line.Gold, at)}. Only the spacing may differ"
                + (options.Normalize ? "." : "; --normalize also overlooks diacritics and letter variants."));
        }
    }

    private static string Excerpt(SegmentedLine line, int at) => at == line.Text.Length
        ? "the end of the sentence"
        : $"U+{(int)line.Text[at]:X4} (\"{line.Format(at, Math.Min(line.Text.Length, at + ExcerptLength))}\")";
}
