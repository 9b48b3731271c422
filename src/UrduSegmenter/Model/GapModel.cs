using System.Runtime.CompilerServices;

namespace UrduSegmenter.Model;

/// <summary>The gap classifier's weights.</summary>
/// <param name="Weights">By feature hash.</param>
/// <param name="JoinThreshold">
/// The log odds, in the weights' units, that it takes to join two free words which people type apart.
/// </param>
internal readonly record struct GapModel(Section<GapWeight> Weights, short JoinThreshold)
{
    /// <summary>A feature's place in a table of weights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int IndexOf(uint feature, int tableLength) => (int)(((ulong)feature * (uint)tableLength) >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly GapWeight WeightOf(uint feature) => ref Weights[IndexOf(feature, Weights.Length)];

    /// <summary>The log odds of no gap and of a part gap, each against a word gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int None, int Part) Score(ReadOnlySpan<uint> features)
    {
        int none = 0, part = 0;
        foreach (uint feature in features)
        {
            GapWeight weight = WeightOf(feature);
            none += weight.None;
            part += weight.Part;
        }

        return (none, part);
    }
}
