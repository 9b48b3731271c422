using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Training.Segmentation;

/// <summary>
/// Turns clean tallies into a model's tables. A seen pair's probability is its discounted count plus a share of what
/// the discounts freed. That share follows how often a word comes after new words, and how well the two classes go
/// together.
/// </summary>
internal sealed class LanguageModelBuilder
{
    public const int MaxWords = 1 << 17;

    private const int Classes = WordInfo.ClassCount;

    // Little enough to leave most of the table's buckets short of full.
    private const int MaxBigrams = 900_000;

    private readonly Tallies _tallies;
    private readonly TokenIndex _index;
    private readonly byte[] _classes;
    private readonly int[] _tokens;
    private readonly int[] _ids;

    // By word: its weight as the second and as the first of a pair, and the share of each that goes to unseen pairs.
    private readonly double[] _uses, _leads, _afterUnseen, _beforeUnseen;

    private LanguageModelBuilder(Tallies tallies, List<int> words, byte[] classes)
    {
        (_tallies, _index, _classes) = (tallies, tallies.Index, classes);
        double Rank(int id) => tallies[id].Required
            ? 1e3 + tallies[id].Typed
            : tallies[id].Typed + (tallies[id].Counted / 2) + (20 * tallies[id].Gold);
        _tokens = [WordInfo.Unknown, WordInfo.Edge, .. words.OrderByDescending(Rank).Take(MaxWords - 2)];
        _ids = new int[_index.Count];
        for (int id = 0; id < _tokens.Length; id++)
        {
            _ids[_tokens[id]] = id;
        }

        (_uses, _leads) = (new double[_tokens.Length], new double[_tokens.Length]);
        (_afterUnseen, _beforeUnseen) = (new double[_tokens.Length], new double[_tokens.Length]);
    }

    /// <summary>A model whose gap weights are all zero.</summary>
    public static SegmenterModel Build(Tallies tallies, List<int> words, byte[] classes, SegmenterModel? baseModel) =>
        new LanguageModelBuilder(tallies, words, classes).Build(baseModel);

    private SegmenterModel Build(SegmenterModel? baseModel)
    {
        var classPairs = new double[Classes * Classes];
        List<(int First, int Second, PairTally Tally)> pairs = ChoosePairs(classPairs);
        Section<sbyte> classCosts = baseModel?.ClassCosts ?? ClassCosts(classPairs);
        double allUnseen = _afterUnseen.Sum(), allUses = _uses.Sum();
        var nodes = new TrieNode[_tokens.Length];
        for (int id = 0; id < nodes.Length; id++)
        {
            int cost = Cost.Of(_afterUnseen[id] / allUnseen);
            nodes[id] = id == WordInfo.Edge
                ? TrieNode.Edge
                : TrieNode.ForWord(id, cost, ClassOf(id), Cost.Of(_beforeUnseen[id] / _leads[id]));
        }

        var bigrams = new List<(int, int, Bigram)>(pairs.Count);
        foreach ((int first, int second, PairTally pair) in pairs)
        {
            int unseen = nodes[first].Backoff + nodes[second].Cost
                + classCosts[(nodes[first].Class * Classes) + nodes[second].Class];
            int cost = Cost.Of((pair.Mass / _leads[first]) + Cost.ToProbability(unseen));
            bigrams.Add((first, second, Bigram.Create(cost, OmissionLevelOf(first, pair), EvidenceOf(pair))));
        }

        var profile = new WordProfiles(_tallies, _classes);
        WordInfo[] words = [.. _tokens.Select((token, id) => new WordInfo(
            Letters.Hash(_index.CodesOf(token)) + (id == WordInfo.Edge ? 1u : 0),
            (byte)Math.Min(Cost.Of(_uses[id] / allUses), byte.MaxValue),
            ClassOf(id),
            profile.ClosedSides(token) | BaseInfo(baseModel, token).Closed & profile.UnopenedSides(token),
            profile.NameShare(token)))];

        // Unknown words are spelled like the rare ones.
        SpellingModel spelling = baseModel?.Spelling
            ?? SpellingTrainer.Train(_tokens.Skip(2 + (_tokens.Length / 50)).Select(_index.CodesOf));
        var draft = new SegmenterModel(
            BuildTrie(nodes),
            Section<WordInfo>.CopyOf(words),
            BigramTable.Build(bigrams, words.Length),
            classCosts,
            spelling,
            new(Section<GapWeight>.Create(1), 0));
        for (int id = WordInfo.Edge + 1; id < nodes.Length; id++)
        {
            int margin = SplitMargin(draft, _index.CodesOf(_tokens[id]), id);
            (bool vetted, bool certain) = (IsVetted(_tokens[id], margin), IsCertain(_tokens[id], margin));
            nodes[id] = TrieNode.ForWord(id, nodes[id].Cost, nodes[id].Class, nodes[id].Backoff, vetted, certain);
        }

        return new(BuildTrie(nodes), draft.Words, draft.Bigrams, classCosts, spelling, draft.Gaps);
    }

    private byte ClassOf(int id) => _classes[_tokens[id]];

    private WordInfo BaseInfo(SegmenterModel? baseModel, int token) =>
        baseModel?.Words[baseModel.Trie.Find(_index.CodesOf(token)).Word] ?? default;

    // Returns the pairs worth storing, the most useful first. The others' counts go to the unseen pairs.
    private List<(int First, int Second, PairTally Tally)> ChoosePairs(double[] classPairs)
    {
        var pairs = new List<(int First, int Second, PairTally Tally)>(_tallies.Pairs.Count);
        foreach (((int first, int second), PairTally pair) in _tallies.Pairs)
        {
            pairs.Add((_ids[first], _ids[second], pair));
            _uses[_ids[second]] += pair.Weight;
            _leads[_ids[first]] += pair.Weight;
        }

        for (int id = 0; id < _tokens.Length; id++)
        {
            TokenTally token = _tallies[_tokens[id]];
            double counted = token.IsEnding ? 0 : 0.2 * Math.Pow(token.Counted, 0.75);
            double extra = token.AfterUnseen + counted + (token.Listed ? 0.1 : 0.01);
            _afterUnseen[id] = extra;
            _uses[id] += extra;
            _leads[id] += _beforeUnseen[id] = token.BeforeUnseen + 0.5;
        }

        double total = _uses.Sum();
        double Worth((int First, int Second, PairTally Tally) pair) =>
            pair.First == WordInfo.Unknown || pair.Second == WordInfo.Unknown ? 0
            : EvidenceOf(pair.Tally) != JoinEvidence.None ? 1e3 + pair.Tally.Mass
            : pair.Tally.Mass * Math.Log(1 + (pair.Tally.Mass * total / (_leads[pair.First] * _uses[pair.Second])));

        double[] worth = [.. pairs.Select(Worth)];
        int[] order = [.. Enumerable.Range(0, pairs.Count).OrderByDescending(i => worth[i])];
        var kept = new List<(int, int, PairTally)>();
        foreach (int i in order)
        {
            (int first, int second, PairTally pair) = pairs[i];
            bool keep = kept.Count < MaxBigrams && worth[i] > 0;
            double freed = pair.Weight - (keep ? pair.Mass : 0);
            _afterUnseen[second] += freed;
            _beforeUnseen[first] += freed;
            classPairs[(ClassOf(first) * Classes) + ClassOf(second)] += freed;
            if (keep)
            {
                kept.Add(pairs[i]);
            }
        }

        return kept;
    }

    private static Section<sbyte> ClassCosts(double[] pairs)
    {
        const double Smoothing = 20;
        double[] rows = new double[Classes], columns = new double[Classes];
        for (int i = 0; i < pairs.Length; i++)
        {
            rows[i / Classes] += pairs[i];
            columns[i % Classes] += pairs[i];
        }

        double total = rows.Sum() + 1;
        return Section<sbyte>.CopyOf([.. pairs.Select((count, i) =>
        {
            double expected = rows[i / Classes] * columns[i % Classes] / total;
            int cost = Cost.Of((count + Smoothing) / (expected + Smoothing));
            return (sbyte)Math.Clamp(cost, -3 * Cost.Nat, 5 * Cost.Nat);
        })]);
    }

    private static JoinEvidence EvidenceOf(in PairTally pair) =>
        pair.GoldJoined > pair.GoldApart ? JoinEvidence.MostlyInGold
        : pair.GoldJoined > 0 ? JoinEvidence.SometimesInGold
        : pair.GoldApart > 0 && pair.Evidence > JoinEvidence.Listed ? JoinEvidence.SometimesInGold
        : pair.Evidence;

    private int OmissionLevelOf(int first, in PairTally pair)
    {
        if (first == WordInfo.Edge || pair.Spaced + pair.Glued < 2)
        {
            return 0;
        }

        double usual = Letters.Joins(_index.CodesOf(_tokens[first])[^1]) ? 0.001 : 0.02;
        double rate = (pair.Glued + (2 * usual)) / (pair.Glued + pair.Spaced + 2);
        int step = 1;
        while (step + 1 < Bigram.OmissionRates.Length
            && rate * rate > Bigram.OmissionRates[step] * Bigram.OmissionRates[step + 1])
        {
            step++;
        }

        return step;
    }

    // How much dearer than the word its best reading as two words is.
    private int SplitMargin(SegmenterModel model, byte[] codes, int id)
    {
        int best = Cost.Impossible;
        for (var heads = new WordMatches(model.Trie, codes, foldsYe: false); heads.MoveNext();)
        {
            if (heads.Length < codes.Length && model.Trie.Find(codes.AsSpan(heads.Length)) is { IsWord: true } tail
                && !_tallies[_tokens[tail.Word]].IsEnding)
            {
                best = Math.Min(
                    best, model.Words[heads.Word.Word].Cost + model.TransitionCost(heads.Word, tail, out _));
            }
        }

        return best - model.Words[id].Cost;
    }

    private bool IsCertain(int token, int margin) =>
        margin > 0 && !_tallies[token].IsEnding && (_index[token].Length > 1 || _tallies[token].Gold > 20);

    // "Fewest tokens" trusts every entry alike, so a short one must be frequent, and none may be a likely pair.
    private bool IsVetted(int token, int margin)
    {
        TokenTally tally = _tallies[token];
        int length = _index[token].Length;
        if (tally.Vetted || tally.IsEnding || (tally.Trusted && tally.Gold == 0))
        {
            return tally.Vetted;
        }

        return length == 1
            ? tally.Gold > 20
            : tally.Typed + (100 * tally.Gold) >= 100 * Math.Pow(3, 4 - length) && margin > Cost.Nat;
    }

    private Trie BuildTrie(TrieNode[] nodes)
    {
        var builder = new TrieBuilder();
        for (int id = 0; id < nodes.Length; id++)
        {
            if (id != WordInfo.Edge)
            {
                builder.Add(_index.CodesOf(_tokens[id]), nodes[id]);
            }
        }

        return builder.Build() ?? throw new InputFormatException(
            "the training data", 0, "its words are too many and too long for a model.");
    }
}
