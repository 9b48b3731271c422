using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Training.Segmentation;

/// <summary>Counts each token as the words that <see cref="TokenCleaner"/> read it as.</summary>
/// <param name="raw">The tallies of the tokens as they were typed.</param>
/// <param name="readings">Each token's words, by its id.</param>
/// <param name="isWord">Whether a token was kept as a word.</param>
internal sealed class TokenRecounter(Tallies raw, int[][] readings, Func<int, bool> isWord)
{
    // Words that are seen once stand for twice as many that a model will lack.
    private const int EndingEmphasis = 2;

    // A pair is a stray space if its solid form is this many times as common.
    private const int StraySpaceOdds = 8;

    public Tallies Recount()
    {
        var clean = new Tallies(raw.Index);
        clean.Pairs.EnsureCapacity(raw.Pairs.Count);
        var weights = new float[raw.Index.Count];
        foreach (((int first, int second), PairTally pair) in raw.Pairs)
        {
            weights[second] += pair.Weight;
            if (!IsStraySpace(first, second, pair))
            {
                // An ending typed apart is a stray space or a lone letter, and says nothing about inflection.
                clean[readings[first][^1], raw[second].IsEnding ? WordInfo.Unknown : readings[second][0]].Add(pair);
            }
        }

        for (int id = 0; id < readings.Length; id++)
        {
            int[] pieces = readings[id];
            TokenTally token = raw[id];
            float weight = weights[id] + token.AfterUnseen;
            clean[pieces[0]].AfterUnseen += token.AfterUnseen;
            clean[pieces[^1]].BeforeUnseen += token.BeforeUnseen;
            for (int i = 0; i < pieces.Length; i++)
            {
                ref TokenTally piece = ref clean[pieces[i]];
                piece.Typed += token.Typed;
                piece.Counted += token.Counted;
                piece.Gold += token.Gold;
                if (i > 0)
                {
                    clean[pieces[i - 1], pieces[i]].Add(new PairTally
                    {
                        Weight = weight * (raw[pieces[i]].IsEnding ? EndingEmphasis : 1),
                        Mass = Math.Max(0, weight - 1),
                        Glued = token.Typed,
                        GoldJoined = token.Gold,
                    });
                }
            }

            clean[id] = token with
            {
                Typed = clean[id].Typed,
                Counted = clean[id].Counted,
                Gold = clean[id].Gold,
                AfterUnseen = clean[id].AfterUnseen,
                BeforeUnseen = clean[id].BeforeUnseen,
            };
        }

        return clean;
    }

    private bool IsStraySpace(int first, int second, in PairTally pair)
    {
        if (first <= WordInfo.Edge || second <= WordInfo.Edge || pair.GoldApart + pair.GoldJoined > 0
            || Letters.Joins(raw.Index.CodesOf(first)[^1]))
        {
            return false;
        }

        int whole = raw.Index.FindSolid(first, second);
        return isWord(whole) && raw[whole].Typed >= StraySpaceOdds * pair.Spaced;
    }
}
