using UrduSegmenter.Lexicons;
using UrduSegmenter.Matching;
using UrduSegmenter.Text;

namespace UrduSegmenter.Merging;

/// <summary>Joins rows of English letter names, with or without full stops.</summary>
internal static class AbbreviationPass
{
    // The longest row that becomes one word, which also keeps a word well inside a window.
    private const int MaxLetters = 16;

    /// <summary>Returns whether it took in any full stop.</summary>
    public static bool Run(MergeLine line, ReadOnlySpan<int> gaps)
    {
        Span<MatchedPart> parts = line.Parts;
        bool anyStops = false;
        int last = -1;
        foreach (int gap in gaps)
        {
            int first = gap - 1;
            if (first > last && parts[first].Has(Roles.AnyLetter)
                && (parts[gap].Has(Roles.AnyLetter) || IsStop(line, gap)))
            {
                last = IsStop(line, gap) ? JoinDotted(line, first) : JoinPlain(line, first);
                anyStops |= parts[gap].Is(PartMarks.AbbreviationStop);
            }
        }

        return anyStops;
    }

    // Returns the last part that it dealt with.
    private static int JoinPlain(MergeLine line, int first)
    {
        Span<MatchedPart> parts = line.Parts;
        int last = first;
        Roles roles = parts[first].Roles;
        while (last - first < MaxLetters - 1 && line.IsOpen(last + 1) && parts[last + 1].Has(Roles.AnyLetter))
        {
            // The letter K is spelled like the commonest postposition, so it joins on evidence only.
            if ((parts[last].Has(Roles.FunctionWord) || parts[last + 1].Has(Roles.FunctionWord))
                && !line.HasEvidence(last + 1))
            {
                break;
            }

            roles |= parts[++last].Roles;
        }

        if (last - first >= 2 || (last > first && ((roles & Roles.Letter) != 0 || line.HasEvidence(last))))
        {
            for (int gap = first + 1; gap <= last; gap++)
            {
                line.Claim(gap, MergeReason.Abbreviation);
            }
        }

        return last;
    }

    private static int JoinDotted(MergeLine line, int first)
    {
        Span<MatchedPart> parts = line.Parts;
        int last = first + 1;
        Roles roles = parts[first].Roles;
        bool hasEvidence = false;
        while (last - first < 2 * MaxLetters && IsOnLine(line, last + 1) && parts[last + 1].Has(Roles.AnyLetter))
        {
            if (!IsStop(line, last + 2))
            {
                // A last letter with no stop counts, unless it may be an ordinary word or starts a row of its own.
                bool startsRow = IsOnLine(line, last + 2)
                    && parts[last + 2].Has(Roles.AnyLetter) && !parts[last + 2].Has(Roles.FunctionWord);
                bool touches = (line.Text.Gaps[parts[last + 1].Start] & Gap.Space) == 0;
                hasEvidence = !startsRow && !line.Text.KeepsV1Tokens && ReadsAsLetter(line, first, last + 1);
                if (!startsRow && (hasEvidence || touches || parts[last + 1].Has(Roles.Letter)))
                {
                    roles |= parts[++last].Roles;
                }

                break;
            }

            roles |= parts[last + 1].Roles;
            last += 2;
        }

        bool isInitial = last == first + 1 && (roles & Roles.Letter) != 0 && IsOnLine(line, last + 1)
            && parts[last + 1].Has(Roles.AnyName);
        if (!isInitial && !hasEvidence && last - first < ((roles & Roles.Letter) != 0 ? 2 : 3))
        {
            return first;
        }

        for (int gap = first + 1; gap <= last; gap++)
        {
            line.Claim(gap, isInitial ? MergeReason.Name : MergeReason.Abbreviation);
            parts[gap].Marks |= parts[gap].Kind == TokenKind.Punctuation ? PartMarks.AbbreviationStop : PartMarks.None;
        }

        return last;
    }

    // Whether the context shows that a name after dotted letters is their last letter, though it is a word too.
    private static bool ReadsAsLetter(MergeLine line, int first, int last)
    {
        Span<MatchedPart> parts = line.Parts;
        SentenceWord next = IsOnLine(line, last + 1) ? SentenceWords.Of(line.Text, parts[last + 1]) : SentenceWord.None;

        // One word and a stop may be the end of a sentence, and the letter K may be a postposition itself.
        bool mayEndSentence = last == first + 2 && (parts[first].Has(Roles.FunctionWord)
            || SentenceWords.Of(line.Text, parts[first]) == SentenceWord.Final);
        bool mayBePostposition = parts[last].Has(Roles.FunctionWord) && next != SentenceWord.Locative;
        return (next & SentenceWord.Postposition) != 0 || !(mayEndSentence || mayBePostposition);
    }

    private static bool IsOnLine(MergeLine line, int index) =>
        index < line.Parts.Length && (line.Text.Gaps[line.Parts[index].Start] & Gap.LineBreak) == 0;

    private static bool IsStop(MergeLine line, int index) =>
        IsOnLine(line, index) && SentenceMarker.IsFullStop(line.Text, line.Parts[index]);
}
