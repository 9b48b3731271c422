using UrduSegmenter.Matching;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Training.Segmentation;

/// <summary>The sentences of one gold file, and the convention that they follow.</summary>
internal sealed class GoldSet
{
    // Gold has no typos, so it counts for more than typed text of its size.
    private const float Emphasis = 1.5f;

    public GoldSet(List<Sentence> sentences)
    {
        Sentences = sentences;
        int partGaps = 0, invisible = 0;
        foreach (Sentence sentence in sentences)
        {
            foreach (Sentence.Token token in sentence.Tokens.Where(
                token => token.Start > 0 && sentence.GapBefore(token.Start) == GapKind.Part))
            {
                partGaps++;
                invisible += CharacterTable.JoinsNext(sentence.Text[token.Start - 1]) ? 0 : 1;
            }
        }

        MarksEveryPart = partGaps < 50 || invisible * 10 >= partGaps;
    }

    public List<Sentence> Sentences { get; }

    /// <summary>
    /// False where parts are marked only after joining letters, so that a plain word may still hold several.
    /// </summary>
    public bool MarksEveryPart { get; }

    public void AddTo(Tallies tallies, Func<int, bool> includes)
    {
        var counts = new Dictionary<Pair, float>();
        foreach (Sentence sentence in Sentences.Where((_, i) => includes(i)))
        {
            sentence.CountPairs(counts);
            int previous = WordInfo.Edge;
            foreach ((int start, int id) in sentence.Tokens)
            {
                tallies[id].Gold++;
                tallies[id].StrictGold += MarksEveryPart ? 1 : 0;
                if (previous != WordInfo.Edge && id != WordInfo.Edge)
                {
                    ref PairTally pair = ref tallies[previous, id];
                    (sentence.GapBefore(start) == GapKind.Part ? ref pair.GoldJoined : ref pair.GoldApart)++;
                }

                previous = id;
            }
        }

        float weight = Tallies.WeightOf(Sentences.Sum(sentence => (double)sentence.Tokens.Length));
        tallies.AddPairs(counts, Emphasis * weight, typed: false);
    }
}
