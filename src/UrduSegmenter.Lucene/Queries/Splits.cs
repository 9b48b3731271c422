using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>Finds where an author may have put a space in what the searcher typed as one word.</summary>
internal static class Splits
{
    private const int ShortestPiece = 2;
    private const int ShortestLatinPiece = 3;

    /// <summary>The ways to cut a reading in two that some document has, side by side.</summary>
    /// <param name="reading">The reading. The query's own parts cover its known cut.</param>
    /// <param name="field">The index.</param>
    /// <param name="termsOf">Gives the terms that stand for a word in any inflection.</param>
    public static IEnumerable<Split> Find(
        QueryReading reading, IndexedField field, Func<string, IEnumerable<string>> termsOf)
    {
        string word = reading.Text;

        // Neighbours matter only where the author joined them, though the segmenter may have cut them elsewhere.
        string[]? joined = reading.Origin == Origin.Neighbours ? field.Held(termsOf(word)) : null;
        if (!reading.Reach.HasFlag(Reach.Splits) || joined is [] || word.Length > TermReader.MaxChunkLength)
        {
            yield break;
        }

        for (int cut = 1; cut < word.Length; cut++)
        {
            if (cut == reading.Cut || !MayCut(word, cut))
            {
                continue;
            }

            // A bari ye became choti ye when the two were joined.
            string first = word[..cut];
            string[] firsts = first[^1] == Ye ? [first, first[..^1] + BariYe] : [first];
            var split = new Split(joined ?? field.Held(firsts.SelectMany(termsOf)), field.Held(termsOf(word[cut..])));
            if (field.Holds(split))
            {
                yield return split;
            }
        }
    }

    private static bool MayCut(string word, int cut)
    {
        (bool digitBefore, bool digitAfter) = (char.IsAsciiDigit(word[cut - 1]), char.IsAsciiDigit(word[cut]));
        int shortest = TermNormalizer.StartsUrdu(word) ? ShortestPiece
            : digitBefore == digitAfter ? ShortestLatinPiece
            : 1;
        return !(digitBefore && digitAfter) && (cut >= shortest || word[0] == AlefMadda)
            && word.Length - cut >= shortest;
    }
}
