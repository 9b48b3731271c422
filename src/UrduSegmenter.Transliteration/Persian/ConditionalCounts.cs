using System.Runtime.InteropServices;
using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Persian;

/// <summary>How often each outcome (below 128) was seen in each context, with Witten-Bell smoothing.</summary>
internal sealed class ConditionalCounts
{
    private const int OutcomeBits = 7;

    private readonly Dictionary<long, int> _counts = new(PackedKeyComparer.Instance);
    private readonly Dictionary<long, (int Total, int Kinds)> _contexts = new(PackedKeyComparer.Instance);

    public static ConditionalCounts Read(BinaryReader reader)
    {
        var counts = new ConditionalCounts();
        long key = 0;
        foreach (int count in reader.ReadNumbers())
        {
            key += reader.Read7BitEncodedInt64();
            counts.Add(key >> OutcomeBits, (int)(key % (1 << OutcomeBits)), count);
        }

        return counts;
    }

    public void Write(BinaryWriter writer)
    {
        long[] keys = [.. _counts.Keys.Order()];
        writer.WriteNumbers(keys.Select(key => _counts[key]));
        for (int i = 0; i < keys.Length; i++)
        {
            writer.Write7BitEncodedInt64(keys[i] - (i == 0 ? 0 : keys[i - 1]));
        }
    }

    public void Add(long context, int outcome, int count = 1)
    {
        CollectionsMarshal.GetValueRefOrAddDefault(_counts, KeyOf(context, outcome), out bool known) += count;
        (int total, int kinds) = _contexts.GetValueOrDefault(context);
        _contexts[context] = (total + count, kinds + (known ? 0 : 1));
    }

    public bool Contains(long context, int outcome) => _counts.ContainsKey(KeyOf(context, outcome));

    /// <summary>The outcome's probability, leaning on a more general estimate where the context is rare.</summary>
    public float Probability(long context, int outcome, float general) =>
        _contexts.TryGetValue(context, out (int Total, int Kinds) seen)
            ? (_counts.GetValueOrDefault(KeyOf(context, outcome)) + (seen.Kinds * general)) / (seen.Total + seen.Kinds)
            : general;

    private static long KeyOf(long context, int outcome) => (context << OutcomeBits) | (uint)outcome;
}
