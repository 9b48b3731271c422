using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>Finds listed entries that start and end where parts do, and cuts them as the list does.</summary>
internal static class PhraseMatcher
{
    /// <summary>Applies the user's entries, which override every other decision inside them.</summary>
    public static void ApplyUserEntries(Vocabulary vocabulary, PhraseTable entries, NormalizedText text, PartList parts)
    {
        for (int i = 0; i < parts.Count; i++)
        {
            if (FindLongest(entries, text, parts, i, mayMoveCuts: true, out int count) is { } entry)
            {
                Recut(vocabulary, text, parts, i, count, entry, PartMarks.Pinned);
                for (int inner = 1; inner < entry.Length; inner++)
                {
                    parts[++i].Join = MergeReason.UserDictionary;
                }
            }
        }
    }

    /// <summary>Marks the part gaps of listed compounds, and cuts one that was matched whole.</summary>
    public static void ApplyCompounds(Vocabulary vocabulary, NormalizedText text, PartList parts)
    {
        for (int i = 0; i < parts.Count; i++)
        {
            if (parts[i].Has(Roles.StartsCompound)
                && FindLongest(
                    vocabulary.Lists.Compounds, text, parts, i, mayMoveCuts: false, out int count) is { } entry
                && (count == entry.Length || !vocabulary.IsClosed))
            {
                Recut(vocabulary, text, parts, i, count, entry, PartMarks.None);
            }
        }
    }

    private static byte[][]? FindLongest(
        PhraseTable table, NormalizedText text, PartList parts, int first, bool mayMoveCuts, out int count)
    {
        byte[][]? found = null;
        count = 0;
        int start = parts[first].Start, last = first;
        var matches = new WordMatches(table.Trie, text.Codes.AsSpan(start, text.Length - start), foldsYe: true);
        while (parts[first].Kind == TokenKind.Urdu && matches.MoveNext())
        {
            while (parts[last].End < start + matches.Length)
            {
                last++;
            }

            byte[][] entry = table.Entries[matches.Word.Word];
            if (parts[last].End == start + matches.Length
                && Fits(entry, text, parts.Span[first..(last + 1)], mayMoveCuts))
            {
                (found, count) = (entry, last + 1 - first);
            }
        }

        return found;
    }

    private static bool Fits(byte[][] entry, NormalizedText text, Span<MatchedPart> parts, bool mayMoveCuts)
    {
        int at = parts[0].Start, sharedCuts = 0;
        foreach (byte[] piece in entry)
        {
            at += piece.Length;
            if ((text.Gaps[at] & Gap.InLigature) != 0 || text.Codes[at - 1] != piece[^1])
            {
                return false;
            }

            sharedCuts += parts[sharedCuts].End == at ? 1 : 0;
        }

        for (int i = 0; i < parts.Length; i++)
        {
            if (parts[i].Is(mayMoveCuts ? PartMarks.Pinned : PartMarks.Pinned | PartMarks.Verbatim)
                || (i > 0 && (text.Gaps[parts[i].Start] & Gap.LineBreak) != 0))
            {
                return false;
            }
        }

        return mayMoveCuts || sharedCuts == parts.Length;
    }

    private static void Recut(Vocabulary vocabulary, NormalizedText text, PartList parts, int first, int count,
        byte[][] entry, PartMarks marks)
    {
        int at = parts[first].Start;
        PartMarks gapBefore = parts[first].Marks;
        parts.Resize(first, count, entry.Length);
        for (int i = 0; i < entry.Length; i++)
        {
            parts[first + i] = new MatchedPart
            {
                Start = at,
                End = at += entry[i].Length,
                Word = vocabulary.IdOf(entry[i]),
                Marks = marks | (i == 0 ? gapBefore : PartMarks.Classified | PartMarks.PartGap),
            };
        }

        PartRoles.Assign(vocabulary.Lists, text, parts.Span.Slice(first, entry.Length));
    }
}
