using UrduSegmenter.Matching;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Training.Segmentation;

/// <summary>Predicts how often words are typed without the spaces between them, from a trained model.</summary>
internal sealed class TypoModel
{
    // A word with few pairs is taken to lose few spaces, but no word fewer than this share.
    private const int PriorPairs = 20;
    private const double LeastShare = 0.01;

    // An omission that shows is rarer by this factor.
    private const double VisibleShare = 0.5;

    private readonly SegmenterModel _model;
    private readonly TrieNode[] _nodes;

    // By word, over its pairs. A pair's own share is no guide, since its solid form may be a word.
    private readonly (double Sum, int Pairs)[] _omittedAfter, _omittedBefore;

    public TypoModel(SegmenterModel model)
    {
        _model = model;
        _nodes = new TrieNode[model.Words.Length];
        foreach ((_, TrieNode node) in model.Trie.ListWords())
        {
            _nodes[node.Word] = node;
        }

        (_omittedAfter, _omittedBefore) = (new (double, int)[_nodes.Length], new (double, int)[_nodes.Length]);
        foreach ((int first, int second, Bigram bigram) in model.Bigrams.List())
        {
            if (bigram.OmissionLevel > 0)
            {
                double share = Bigram.OmissionRates[bigram.OmissionLevel];
                _omittedAfter[first] = (_omittedAfter[first].Sum + share, _omittedAfter[first].Pairs + 1);
                _omittedBefore[second] = (_omittedBefore[second].Sum + share, _omittedBefore[second].Pairs + 1);
            }
        }
    }

    /// <summary>Uses in a million words. Zero unless the parts are several known words.</summary>
    public double ExpectedRate(NormalizedText text, ReadOnlySpan<MatchedPart> parts)
    {
        double rate = parts.Length > 1 ? 1e6 * Cost.ToProbability(_model.Words[parts[0].Word].Cost) : 0;
        for (int i = 1; i < parts.Length; i++)
        {
            (int first, int second) = (parts[i - 1].Word, parts[i].Word);
            if (first == WordInfo.Unknown || second == WordInfo.Unknown)
            {
                return 0;
            }

            double share = Math.Max(LeastShare, Math.Max(Mean(_omittedAfter[first]), Mean(_omittedBefore[second])));
            rate *= Cost.ToProbability(_model.TransitionCost(_nodes[first], _nodes[second], out _))
                * share * (Letters.Joins(text.Codes[parts[i].Start - 1]) ? VisibleShare : 1);
        }

        return rate;
    }

    private static double Mean((double Sum, int Pairs) omitted) => omitted.Sum / (omitted.Pairs + PriorPairs);
}
