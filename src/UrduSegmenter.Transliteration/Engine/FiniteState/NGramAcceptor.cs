using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Engine.FiniteState;

/// <summary>Copies any text, at its cost under an n-gram model times a weight.</summary>
internal sealed class NGramAcceptor(NGramModel model, Func<char, int> numberOf, float weight = 1) : ITransducer
{
    public long Start => model.Start;

    public float FinalCost(long state) => weight * model.Step((int)state, NGramModel.Boundary, out _);

    public void AddMoves(long state, char input, List<Move> moves)
    {
        if (input != Transducer.Epsilon)
        {
            float cost = model.Step((int)state, numberOf(input), out int next);
            moves.Add(new Move(input, weight * cost, next));
        }
    }
}
