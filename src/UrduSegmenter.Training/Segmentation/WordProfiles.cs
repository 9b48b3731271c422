using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;

namespace UrduSegmenter.Training.Segmentation;

/// <summary>
/// How readily each token joins its neighbours in the gold sets, and how much its class is made of names.
/// </summary>
internal sealed class WordProfiles
{
    private readonly byte[] _classes;
    private readonly Side _before, _after;
    private readonly double[] _classUses = new double[WordInfo.ClassCount];
    private readonly double[] _nameUses = new double[WordInfo.ClassCount];

    public WordProfiles(Tallies tallies, byte[] classes)
    {
        _classes = classes;
        (_before, _after) = (new(classes), new(classes));
        foreach (((int first, int second), PairTally pair) in tallies.Pairs)
        {
            _after.Add(first, pair);
            _before.Add(second, pair);
        }

        HashSet<int> names = [.. ShippedLists.Instance.Words
            .Where(word => (word.Role & Roles.AnyName) != 0)
            .Select(word => tallies.Index.Add(word.Codes))];
        for (int token = WordInfo.Edge + 1; token < classes.Length; token++)
        {
            _classUses[classes[token]] += tallies[token].Typed;
            _nameUses[classes[token]] += names.Contains(token) ? tallies[token].Typed : 0;
        }
    }

    public Closed ClosedSides(int token) =>
        (_before.IsClosed(token) ? Closed.Before : 0) | (_after.IsClosed(token) ? Closed.After : 0);

    /// <summary>The sides on which this gold never joins the token, where a base model's verdict may stand.</summary>
    public Closed UnopenedSides(int token) =>
        (_before.Joins(token) ? 0 : Closed.Before) | (_after.Joins(token) ? 0 : Closed.After);

    public byte NameShare(int token) => (byte)(
        _classes[token] <= WordInfo.Edge ? 0 : 100 * _nameUses[_classes[token]] / (_classUses[_classes[token]] + 1));

    private sealed class Side(byte[] classes)
    {
        private readonly (float Gaps, float Joins)[] _tokens = new (float, float)[classes.Length];
        private readonly (float Gaps, float Joins)[] _classes = new (float, float)[WordInfo.ClassCount];

        public void Add(int token, in PairTally pair)
        {
            // A fixed phrase counts once: its own bigram carries the exception.
            float joins = Math.Min(pair.GoldJoined, 1), gaps = pair.GoldApart + joins;
            _tokens[token] = (_tokens[token].Gaps + gaps, _tokens[token].Joins + joins);
            _classes[classes[token]] = (_classes[classes[token]].Gaps + gaps, _classes[classes[token]].Joins + joins);
        }

        public bool Joins(int token) => _tokens[token].Joins > 0;

        public bool IsClosed(int token)
        {
            const double Prior = 20, ClosedRate = 0.006;
            (float gaps, float joins) = _classes[classes[token]];
            double classRate = (joins + 0.5) / (gaps + 10);
            return token > WordInfo.Edge
                && (_tokens[token].Joins + (Prior * classRate)) / (_tokens[token].Gaps + Prior) < ClosedRate;
        }
    }
}
