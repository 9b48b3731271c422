namespace UrduSegmenter.Transliteration.Engine.FiniteState;

/// <summary>
/// Copies every text that holds none of the forbidden sequences. A sequence is a list of symbol sets, in which
/// <see cref="Edge"/> stands for the text's start or end. A state has one bit for each partly matched sequence.
/// </summary>
internal sealed class SequenceFilter : ITransducer
{
    public const char Edge = '\uFFFF';

    private readonly Dictionary<char, long> _placesOf = [];
    private readonly long _firstPlaces;
    private readonly long _lastPlaces;
    private readonly string _unseen;

    /// <param name="forbidden">The sequences, with at most 64 sets in all.</param>
    /// <param name="unseen">Symbols that a sequence matches across.</param>
    public SequenceFilter(IEnumerable<string[]> forbidden, string unseen = "")
    {
        _unseen = unseen;
        int place = 0;
        foreach (string[] sequence in forbidden)
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThan(place + sequence.Length, 64, nameof(forbidden));
            _firstPlaces |= 1L << place;
            foreach (string symbols in sequence)
            {
                foreach (char symbol in symbols)
                {
                    _placesOf[symbol] = _placesOf.GetValueOrDefault(symbol) | (1L << place);
                }

                place++;
            }

            _lastPlaces |= 1L << (place - 1);
        }
    }

    public long Start => After(0, Edge);

    public float FinalCost(long state) => (After(state, Edge) & _lastPlaces) == 0 ? 0 : Transducer.Never;

    public void AddMoves(long state, char input, List<Move> moves)
    {
        if (input == Transducer.Epsilon)
        {
            return;
        }

        long next = _unseen.Contains(input, StringComparison.Ordinal) ? state : After(state, input);
        if ((next & _lastPlaces) == 0)
        {
            moves.Add(new Move(input, 0, next));
        }
    }

    private long After(long state, char symbol) => ((state << 1) | _firstPlaces) & _placesOf.GetValueOrDefault(symbol);
}
