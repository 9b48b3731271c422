using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>Decides, with learned weights, whether each gap between matched parts is a word gap, a part gap or none.</summary>
internal static class GapClassifier
{
    /// <summary>Whether there is a gap to judge before this part: Urdu on both sides, on one line.</summary>
    public static bool IsBetweenLetters(NormalizedText text, ReadOnlySpan<MatchedPart> parts, int index) =>
        index > 0 && index < parts.Length && parts[index].Kind == TokenKind.Urdu && parts[index - 1].Kind == TokenKind.Urdu
        && (text.Gaps[parts[index].Start] & Gap.LineBreak) == 0;

    /// <summary>Judges the gaps of a line, and fuses the parts that the lattice should not have cut. Returns whether it fused any.</summary>
    public static bool Apply(Vocabulary vocabulary, NormalizedText text, TypingStyle style, PartList list)
    {
        Span<MatchedPart> parts = list.Span;
        SegmenterModel model = vocabulary.Model;
        bool anyFused = false;
        GapKind previous = GapKind.Word;
        for (int i = 1; i < parts.Length; i++)
        {
            ref MatchedPart part = ref parts[i];

            // A typed space beside a closed part is left for a pass to ask about, which saves the bigram look-up.
            bool plain = style.ReadsSpaces && (text.Gaps[part.Start] & Gap.Spacing) == Gap.Space && GapFeatures.HasClosedSide(model, parts[i - 1], part);
            if (plain || part.Is(PartMarks.Judged) || !IsBetweenLetters(text, parts, i))
            {
                previous = GapKind.Word;
                continue;
            }

            previous = Decide(model, text, style, parts, i, previous);
            if (previous == GapKind.None && (vocabulary.IsClosed || ((part.Marks | parts[i - 1].Marks) & PartMarks.Pinned) != 0))
            {
                previous = GapKind.Word;
            }

            part.Marks |= previous switch { GapKind.Word => PartMarks.Judged, GapKind.Part => PartMarks.Judged | PartMarks.Bonded, _ => PartMarks.Fused };
            anyFused |= previous == GapKind.None;
        }

        if (anyFused)
        {
            Fuse(vocabulary, text, list);
        }

        return anyFused;
    }

    /// <summary>Whether the evidence joins a part to the one before it. Judges the gap if that is still to do.</summary>
    public static bool IsBonded(SegmenterModel model, NormalizedText text, TypingStyle style, Span<MatchedPart> parts, int index)
    {
        ref MatchedPart part = ref parts[index];
        if (!part.Is(PartMarks.Judged) && IsBetweenLetters(text, parts, index))
        {
            GapKind previous = parts[index - 1].Is(PartMarks.Bonded) ? GapKind.Part : GapKind.Word;
            part.Marks |= PartMarks.Judged | (Decide(model, text, style, parts, index, previous) == GapKind.Word ? 0 : PartMarks.Bonded);
        }

        return part.Is(PartMarks.Bonded);
    }

    private static GapKind Decide(SegmenterModel model, NormalizedText text, TypingStyle style, ReadOnlySpan<MatchedPart> parts, int index, GapKind previous)
    {
        Bigram bigram = model.Bigrams.Find(parts[index - 1].Word, parts[index].Word);
        return GapFeatures.IsPlain(model, text, style, parts[index - 1], parts[index], bigram)
            ? GapKind.Word
            : Score(model, text, style, parts, index, bigram, previous);
    }

    private static GapKind Score(
        SegmenterModel model, NormalizedText text, TypingStyle style, ReadOnlySpan<MatchedPart> parts, int index, Bigram bigram, GapKind previous)
    {
        Span<uint> features = stackalloc uint[GapFeatures.Count];
        GapFeatures.Extract(model, text, style, parts, index, bigram, previous, features);
        Section<GapWeight> weights = model.GapWeights;
        int none = Knobs.K[8], part = Knobs.K[9];
        foreach (uint feature in features)
        {
            GapWeight weight = weights[GapFeatures.IndexOf(feature, weights.Length)];
            none += weight.None;
            part += weight.Part;
        }

        // The two ways to be one word pool their odds against the word gap.
        int pooled = Math.Max(none, part) + Math.Max(0, (GapWeight.Scale * 2 / 3) - (Math.Abs(none - part) / 3));
        if (pooled <= 0)
        {
            return GapKind.Word;
        }

        // Removing a typed break after a joining letter would change how the word looks.
        Gap typed = style.ReadsSpaces ? text.Gaps[parts[index].Start] & Gap.Spacing : Gap.None;
        byte last = text.Codes[parts[index].Start - 1];
        bool shows = typed != Gap.None && (Letters.Joins(last) || last == Letters.BariYe || typed == Gap.Zwnj);
        return none > part && !shows ? GapKind.None : GapKind.Part;
    }

    private static void Fuse(Vocabulary vocabulary, NormalizedText text, PartList list)
    {
        int count = 0;
        foreach (MatchedPart part in list.Span)
        {
            if (!part.Is(PartMarks.Fused))
            {
                list[count++] = part;
                continue;
            }

            ref MatchedPart whole = ref list[count - 1];
            whole.End = part.End;
            whole.Word = vocabulary.IdOf(text.Codes.AsSpan(whole.Start, whole.Length));
        }

        list.Count = count;
    }
}
