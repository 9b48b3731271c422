using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>
/// Reviews each typed space that the matcher or the gap classifier took for a stray one. Between two real words it is
/// never dropped: it becomes a part gap where they make a known word, and otherwise stays a word gap.
/// </summary>
internal static class TypedSpaces
{
    // A lone letter is closed up only into a word that is commoner than this.
    private const int CommonWordCost = 13 * Cost.Nat;

    public static void Review(Vocabulary vocabulary, NormalizedText text, TypingStyle style, PartList parts)
    {
        if (CountSpacesBetween(text, parts.Span) == style.Spaces)
        {
            return;
        }

        bool? namesLetters = null;
        for (int i = 0; i < parts.Count; i++)
        {
            if (parts[i].Kind == TokenKind.Urdu && !parts[i].Is(PartMarks.Pinned))
            {
                ReviewPart(vocabulary, text, parts, i, ref namesLetters);
            }
        }
    }

    // Cuts the part at its first space that is to stay. What follows that is reviewed as the next part.
    private static void ReviewPart(
        Vocabulary vocabulary, NormalizedText text, PartList parts, int index, ref bool? namesLetters)
    {
        MatchedPart part = parts[index];
        for (int start = part.Start, at = NextSpace(text, start, part.End), end; at < part.End; (start, at) = (at, end))
        {
            end = NextSpace(text, at, part.End);
            Piece left = Classify(vocabulary, text, start, at), right = Classify(vocabulary, text, at, end);
            if (left == Piece.Fragment || right == Piece.Fragment)
            {
                continue;
            }

            // An izafat or a tanween ends a word.
            TrieNode whole = vocabulary.Words.Find(text.Codes.AsSpan(part.Start, part.Length));
            bool mayBeStray = whole.IsWord && (text.Gaps[at] & (Gap.Izafat | Gap.FinalMark)) == 0;
            bool areWords = left == Piece.Word && right == Piece.Word;
            if (mayBeStray && !areWords && vocabulary.Model.Words[whole.Word].Cost <= CommonWordCost
                && whole.Word != WordInfo.Unknown && !(namesLetters ??= NamesLetters(text)))
            {
                continue;
            }

            Split(vocabulary, text, parts, index, at);
            if (mayBeStray && areWords && !Homographs.StandsAlone(vocabulary.Model, text, parts.Span, index + 1))
            {
                parts[index + 1].Marks |= PartMarks.PartGap | PartMarks.AfterStraySpace;
            }

            return;
        }
    }

    private static int CountSpacesBetween(NormalizedText text, ReadOnlySpan<MatchedPart> parts)
    {
        int count = 0;
        for (int i = 1; i < parts.Length; i++)
        {
            count += (text.Gaps[parts[i].Start] & Gap.Spacing) != 0 ? 1 : 0;
        }

        return count;
    }

    private static int NextSpace(NormalizedText text, int after, int end)
    {
        int at = after + 1;
        while (at < end && (text.Gaps[at] & Gap.Spacing) == 0)
        {
            at++;
        }

        return at;
    }

    private static Piece Classify(Vocabulary vocabulary, NormalizedText text, int start, int end)
    {
        ReadOnlySpan<byte> letters = text.Codes.AsSpan(start..end);
        if (!Letters.CanStartWord(letters[0]) || letters[0] == Letters.Hamza)
        {
            return Piece.Fragment;
        }

        if (letters.Length == 1)
        {
            return letters[0] is Letters.Waw or Letters.AlefMadda ? Piece.Word : Piece.Letter;
        }

        TrieNode word = vocabulary.Words.Find(letters);
        Roles roles = vocabulary.Lists.RolesByWord[word.Word];
        return word.IsWord && (roles & (Roles.Ending | Roles.Homograph)) != Roles.Ending ? Piece.Word : Piece.Fragment;
    }

    // Whether the line has a lone letter with a space that shows on either side. Such a letter is being named.
    private static bool NamesLetters(NormalizedText text)
    {
        for (int at = 0; at < text.Length; at++)
        {
            byte before = at == 0 ? Letters.None : text.Codes[at - 1], letter = text.Codes[at];
            if (letter != Letters.None && Letters.Joins(letter) && Letters.CanStartWord(letter)
                && (before == Letters.None || (TypingStyle.ShowsSpace(before) && (text.Gaps[at] & Gap.Space) != 0))
                && (text.Gaps[at + 1] & Gap.Space) != 0 && text.Codes[at + 1] != Letters.None)
            {
                return true;
            }
        }

        return false;
    }

    private static void Split(Vocabulary vocabulary, NormalizedText text, PartList parts, int index, int at)
    {
        MatchedPart whole = parts[index];
        parts.Resize(index, 1, 2);
        parts[index] = whole with { End = at, Word = vocabulary.IdOf(text.Codes.AsSpan(whole.Start..at)) };
        parts[index + 1] = new MatchedPart
        {
            Start = at,
            End = whole.End,
            Word = vocabulary.IdOf(text.Codes.AsSpan(at..whole.End)),
            Marks = PartMarks.Classified,
        };
        PartRoles.Assign(vocabulary.Lists, text, parts.Span.Slice(index, 2));
    }

    /// <summary>What the letters between two typed spaces can be by themselves.</summary>
    private enum Piece
    {
        Fragment,
        Letter,
        Word,
    }
}
