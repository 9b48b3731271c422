namespace UrduSegmenter.Evaluation;

/// <summary>How a stretch of the prediction differs from the gold.</summary>
internal enum MistakeKind
{
    /// <summary>Two words were left as one part.</summary>
    MissedSpace,

    /// <summary>A part was cut into words.</summary>
    FalseSpace,

    /// <summary>Two words were made parts of one.</summary>
    FalseMerge,

    /// <summary>The parts of a word were left as words.</summary>
    MissedMerge,

    /// <summary>Two parts of a word were left as one.</summary>
    MissedPart,

    /// <summary>A part was cut into parts.</summary>
    FalsePart,

    /// <summary>More than one of the others, as when a cut is in the wrong place.</summary>
    Mixed,
}

/// <summary>
/// The shortest run of whole words, <c>Start..End</c> in a line's text, that the prediction cuts otherwise than the
/// gold.
/// </summary>
internal readonly record struct Mistake(MistakeKind Kind, int Start, int End)
{
    public static string NameOf(MistakeKind kind) => kind switch
    {
        MistakeKind.MissedSpace => "missed-space",
        MistakeKind.FalseSpace => "false-space",
        MistakeKind.FalseMerge => "false-merge",
        MistakeKind.MissedMerge => "missed-merge",
        MistakeKind.MissedPart => "missed-part",
        MistakeKind.FalsePart => "false-part",
        _ => "mixed",
    };

    public static List<Mistake> Find(Gap[] gold, Gap[] predicted)
    {
        var mistakes = new List<Mistake>();
        MistakeKind? kind = null;
        for (int start = 0, at = 1; at <= gold.Length; at++)
        {
            if (at == gold.Length || (gold[at] == Gap.Word && predicted[at] == Gap.Word))
            {
                if (kind is not null)
                {
                    mistakes.Add(new Mistake(kind.Value, start, at));
                }

                (start, kind) = (at, null);
            }
            else if (gold[at] != predicted[at])
            {
                var here = Classify(gold[at], predicted[at]);
                kind = kind is null || kind == here ? here : MistakeKind.Mixed;
            }
        }

        return mistakes;
    }

    private static MistakeKind Classify(Gap gold, Gap predicted) => (gold, predicted) switch
    {
        (Gap.Word, Gap.None) => MistakeKind.MissedSpace,
        (Gap.None, Gap.Word) => MistakeKind.FalseSpace,
        (Gap.Word, Gap.Part) => MistakeKind.FalseMerge,
        (Gap.Part, Gap.Word) => MistakeKind.MissedMerge,
        (Gap.Part, Gap.None) => MistakeKind.MissedPart,
        _ => MistakeKind.FalsePart,
    };
}
