namespace UrduSegmenter.Evaluation;

/// <summary>Counts of one kind of unit, and the figures that follow from them, in percent.</summary>
internal readonly record struct Measure(long Correct, long Predicted, long Gold)
{
    public double Precision => 100.0 * Correct / Math.Max(Predicted, 1);

    public double Recall => 100.0 * Correct / Math.Max(Gold, 1);

    public double F1 => 200.0 * Correct / Math.Max(Predicted + Gold, 1);

    public Measure Add(bool inGold, bool inPredicted, bool isCorrect) =>
        new(Correct + (isCorrect ? 1 : 0), Predicted + (inPredicted ? 1 : 0), Gold + (inGold ? 1 : 0));
}

/// <summary>What became of the places between two letters where the author typed nothing.</summary>
/// <param name="Omitted">The places where the gold has a space.</param>
/// <param name="Restored">Those of them where the prediction has one too.</param>
/// <param name="False">The places where only the prediction cuts, with a space.</param>
/// <param name="Words">The gold's words.</param>
internal readonly record struct Repair(long Omitted, long Restored, long False, long Words)
{
    public double RestoredPercent => 100.0 * Restored / Math.Max(Omitted, 1);

    public double FalsePerThousandWords => 1000.0 * False / Math.Max(Words, 1);
}

/// <summary>Adds up how predicted lines compare with gold lines of the same characters.</summary>
internal sealed class Scores
{
    public const string PartsName = "parts";
    public const string WordsName = "words";
    public const string WordGapsName = "word-gap";
    public const string PartGapsName = "part-gap";
    public const string RestoredName = "restored";
    public const string FalseSpacesName = "false-spaces";

    /// <summary>Exact spans, cutting at spaces and ZWNJs.</summary>
    public Measure Parts { get; private set; }

    /// <summary>Exact spans, cutting at spaces.</summary>
    public Measure Words { get; private set; }

    /// <summary>The positions that hold a space.</summary>
    public Measure WordGaps { get; private set; }

    /// <summary>The positions that hold a ZWNJ.</summary>
    public Measure PartGaps { get; private set; }

    /// <summary>Null where no typed text was given.</summary>
    public Repair? Repair { get; private set; }

    /// <summary>The four measures under the names that reports give them.</summary>
    public IReadOnlyList<(string Name, Measure Measure)> Measures =>
        [(PartsName, Parts), (WordsName, Words), (WordGapsName, WordGaps), (PartGapsName, PartGaps)];

    /// <summary>Each F1 and each figure of repair, as the counts that it is the quotient of.</summary>
    public IEnumerable<(string Name, Ratio Ratio)> Ratios()
    {
        foreach (var (name, measure) in Measures)
        {
            yield return (name, new Ratio(200 * measure.Correct, measure.Predicted + measure.Gold));
        }

        if (Repair is { } repair)
        {
            yield return (RestoredName, new Ratio(100 * repair.Restored, repair.Omitted));
            yield return (FalseSpacesName, new Ratio(1000 * repair.False, repair.Words));
        }
    }

    public void Add(SegmentedLine gold, SegmentedLine predicted, SegmentedLine? typed = null)
    {
        Parts = AddSpans(Parts, gold.Gaps, predicted.Gaps, Gap.Part);
        Words = AddSpans(Words, gold.Gaps, predicted.Gaps, Gap.Word);
        WordGaps = AddGaps(WordGaps, gold.Gaps, predicted.Gaps, Gap.Word);
        PartGaps = AddGaps(PartGaps, gold.Gaps, predicted.Gaps, Gap.Part);
        if (typed is not null)
        {
            Repair = AddRepair(Repair ?? default, gold, predicted.Gaps, typed.Gaps);
        }
    }

    private static Measure AddSpans(Measure measure, Gap[] gold, Gap[] predicted, Gap weakestCut)
    {
        var startedTogether = true;
        for (var at = 1; at <= gold.Length; at++)
        {
            var goldCuts = at == gold.Length || gold[at] >= weakestCut;
            var predictedCuts = at == gold.Length || predicted[at] >= weakestCut;
            if (goldCuts || predictedCuts)
            {
                measure = measure.Add(goldCuts, predictedCuts, startedTogether && goldCuts && predictedCuts);
                startedTogether = goldCuts && predictedCuts;
            }
        }

        return measure;
    }

    private static Measure AddGaps(Measure measure, Gap[] gold, Gap[] predicted, Gap kind)
    {
        for (var at = 1; at < gold.Length; at++)
        {
            measure = measure.Add(gold[at] == kind, predicted[at] == kind, gold[at] == kind && predicted[at] == kind);
        }

        return measure;
    }

    private static Repair AddRepair(Repair repair, SegmentedLine gold, Gap[] predicted, Gap[] typed)
    {
        var (omitted, restored, wrong, words) = repair;
        for (var at = 1; at < typed.Length; at++)
        {
            if (typed[at] == Gap.None && IsBetweenLetters(gold.Text, at))
            {
                omitted += gold.Gaps[at] == Gap.Word ? 1 : 0;
                restored += gold.Gaps[at] == Gap.Word && predicted[at] == Gap.Word ? 1 : 0;
                wrong += gold.Gaps[at] == Gap.None && predicted[at] == Gap.Word ? 1 : 0;
            }
        }

        return new Repair(omitted, restored, wrong, words + gold.WordCount);
    }

    private static bool IsBetweenLetters(string text, int at) =>
        char.IsLetter(text, at) && char.IsLetter(text, at > 1 && char.IsLowSurrogate(text[at - 1]) ? at - 2 : at - 1);
}
