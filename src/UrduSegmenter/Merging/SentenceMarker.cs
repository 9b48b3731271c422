using System.Globalization;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Matching;
using UrduSegmenter.Text;

namespace UrduSegmenter.Merging;

/// <summary>Marks the parts that start a sentence.</summary>
internal static class SentenceMarker
{
    private const char Danda = '\u0964';

    public static void Mark(NormalizedText text, Span<MatchedPart> parts, bool firstStartsSentence, WordLists lists)
    {
        bool ended = false, hasLineBreak = text.HasLineBreak;
        for (int i = 0; i < parts.Length; i++)
        {
            ref MatchedPart part = ref parts[i];
            bool newLine = (i == 0 && firstStartsSentence)
                || (hasLineBreak && (text.Gaps[part.Start] & Gap.LineBreak) != 0);
            if (newLine || (ended && !Trails(text, part)))
            {
                part.Marks |= PartMarks.StartsSentence;
                ended = false;
            }

            ended |= part.Kind == TokenKind.Punctuation && EndsSentence(text, parts, i, lists);
        }
    }

    public static bool IsFullStop(NormalizedText text, in MatchedPart part) =>
        part.Length == 1 && text.Chars[part.Start] is '.' or UrduChars.FullStop;

    private static bool IsTerminator(char c) =>
        c is '.' or '?' or '!' or UrduChars.FullStop or UrduChars.QuestionMark or Danda;

    private static bool EndsSentence(NormalizedText text, Span<MatchedPart> parts, int index, WordLists lists)
    {
        ref MatchedPart mark = ref parts[index];
        if (!IsFullStop(text, mark))
        {
            return IsTerminator(text.Chars[mark.Start]);
        }

        if (index == 0 || mark.Is(PartMarks.AbbreviationStop))
        {
            return !mark.Is(PartMarks.AbbreviationStop);
        }

        ref MatchedPart before = ref parts[index - 1];
        return before.Kind switch
        {
            TokenKind.Latin => text.Chars[mark.Start] != '.'
                || !IsLatinAbbreviation(text.Chars.AsSpan(before.Start, before.Length), lists),

            // The number of an item in a list.
            TokenKind.Number => !before.Is(PartMarks.StartsSentence),
            _ => !before.Has(Roles.Shortened),
        };
    }

    // An initial, "U.S.A", or a listed one such as "Dr".
    private static bool IsLatinAbbreviation(ReadOnlySpan<char> word, WordLists lists) =>
        word.Length == 1 ? char.IsUpper(word[0]) : word[^2] == '.' || lists.IsLatinShortening(word);

    // Further marks, closing brackets and closing quotes stay with the sentence that they follow.
    private static bool Trails(NormalizedText text, in MatchedPart part)
    {
        if (part.Kind != TokenKind.Punctuation)
        {
            return part.Kind == TokenKind.Emoji;
        }

        char c = text.Chars[part.Start];
        UnicodeCategory category = char.GetUnicodeCategory(c);
        if (c is '"' or '\''
            || category is UnicodeCategory.InitialQuotePunctuation or UnicodeCategory.FinalQuotePunctuation)
        {
            // Urdu typists use either shape at either end, so go by the spacing.
            return (text.Gaps[part.Start] & Gap.Space) == 0 || part.End == text.Length;
        }

        return IsTerminator(c) || category == UnicodeCategory.ClosePunctuation;
    }
}
