using UrduSegmenter.Matching;
using UrduSegmenter.Text;

namespace UrduSegmenter.Merging;

/// <summary>A line's parts, as the merge passes see them. A gap is named by the part after it.</summary>
internal readonly ref struct MergeLine(
    SegmenterModel model, NormalizedText text, TypingStyle style, Span<MatchedPart> parts)
{
    public Span<MatchedPart> Parts { get; } = parts;

    public SegmenterModel Model => model;

    public NormalizedText Text => text;

    public ReadOnlySpan<byte> LettersOf(int index) => text.Codes.AsSpan(Parts[index].Start, Parts[index].Length);

    /// <summary>Whether a gap lies between Urdu parts and no pass has claimed it yet.</summary>
    public bool IsOpen(int gap) =>
        GapClassifier.IsBetweenLetters(text, Parts, gap) && Parts[gap].Join == MergeReason.None;

    /// <summary>Whether a gap has a line break, or typed spacing that counts.</summary>
    public bool IsSpaced(int gap) =>
        (text.Gaps[Parts[gap].Start] & (style.ReadsSpaces ? Gap.Spacing : Gap.LineBreak)) != 0;

    /// <summary>Whether a list or the corpus says that the parts around a gap form one word.</summary>
    public bool HasEvidence(int gap) => GapClassifier.IsPartGap(model, text, style, Parts, gap);

    public void Claim(int gap, MergeReason reason)
    {
        if (Parts[gap].Join == MergeReason.None)
        {
            Parts[gap].Join = reason;
        }
    }
}
