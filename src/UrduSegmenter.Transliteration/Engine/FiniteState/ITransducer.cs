namespace UrduSegmenter.Transliteration.Engine.FiniteState;

/// <summary>
/// A weighted transducer whose arcs are asked for on demand, so that one with very many states need never be built.
/// Costs add along a path, are never negative, and the cheapest path wins.
/// </summary>
internal interface ITransducer
{
    long Start { get; }

    /// <summary>The cost of stopping in a state: infinite where a path may not stop.</summary>
    float FinalCost(long state);

    /// <summary>
    /// Appends the moves that read <paramref name="input"/>, which may be <see cref="Transducer.Epsilon"/>.
    /// </summary>
    void AddMoves(long state, char input, List<Move> moves);
}

/// <summary>What an arc writes and costs, and where it leads.</summary>
internal readonly record struct Move(char Output, float Cost, long Target);

/// <summary>An arc of a stored <see cref="Transducer"/>.</summary>
internal readonly record struct Arc(char Input, char Output, float Cost, int Target);

/// <summary>One output of a transducer, with the cost of its cheapest path.</summary>
internal readonly record struct WeightedText(string Text, float Cost);
