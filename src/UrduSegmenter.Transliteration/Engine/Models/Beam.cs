namespace UrduSegmenter.Transliteration.Engine.Models;

/// <summary>A partial transliteration: its last chunk, and where the hypothesis before it was stored.</summary>
internal record struct Hypothesis(
    ulong OutputHash, int GramState, int GuideState, float Cost, float Rank, int Symbol, int Previous);

/// <summary>
/// The best hypotheses that have read the same input. Those that differ only in alignment are summed.
/// </summary>
internal sealed class Beam
{
    private Hypothesis[] _items = [];
    private int _width;
    private float _margin;

    public int Count { get; private set; }

    /// <summary>A hypothesis of this rank or worse is not worth offering.</summary>
    public float Limit { get; private set; }

    /// <summary>The hypotheses, best first.</summary>
    public ReadOnlySpan<Hypothesis> Items => _items.AsSpan(0, Count);

    /// <summary>The cost of either of two events.</summary>
    public static float Either(float a, float b) => MathF.Min(a, b) - MathF.Log(1 + MathF.Exp(-MathF.Abs(a - b)));

    public void Reset(int width, float margin)
    {
        if (_items.Length < width)
        {
            _items = new Hypothesis[width];
        }

        (_width, _margin, Count, Limit) = (width, margin, 0, float.MaxValue);
    }

    public void Offer(Hypothesis offered)
    {
        Hypothesis[] items = _items;
        int at = 0;
        while (at < Count && (items[at].OutputHash != offered.OutputHash || items[at].GramState != offered.GramState))
        {
            at++;
        }

        if (at < Count)
        {
            float cost = Either(items[at].Cost, offered.Cost);
            offered = items[at] with { Cost = cost, Rank = items[at].Rank + cost - items[at].Cost };
        }
        else if (offered.Rank >= Limit)
        {
            return;
        }
        else
        {
            at = Count < _width ? Count++ : Count - 1;
        }

        for (; at > 0 && items[at - 1].Rank > offered.Rank; at--)
        {
            items[at] = items[at - 1];
        }

        items[at] = offered;
        Limit = MathF.Min(items[0].Rank + _margin, Count == _width ? items[Count - 1].Rank : float.MaxValue);
    }
}
