using UrduSegmenter.Training.Engine;
using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Tests.Models;

public class PairModelTests
{
    // A toy script: c is S before e and K elsewhere, x is two letters, and h is silent.
    private static string Respell(string word) =>
        word.Replace("ce", "se").Replace("c", "k").Replace("x", "gz").Replace("h", "").ToUpperInvariant();

    private static PairModel Train(int maxTarget)
    {
        var random = new Random(1);
        TrainingPair[] pairs = [.. Enumerable.Range(0, 1500).Select(_ => random.GetString("acehxt", 5))
            .Select(w => new TrainingPair(w, Respell(w)))];
        PairModel trained = new PairModelTrainer { Order = 3, MaxTarget = maxTarget }.Train(pairs);
        return PairModel.Read(ModelContainer.Open(
            ModelContainer.Write("toy", 1, trained.Write), "toy.model", "toy", 1));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Learns_context_silent_letters_and_double_letters(int maxTarget)
    {
        PairModel model = Train(maxTarget);
        Assert.Equal("TASEGZAKAT", model.Forward.Decode("thacexacat", 3)[0].Text);
        Assert.Equal("tacexacat", model.Backward.Decode("TASEGZAKAT", 3)[0].Text);
        Assert.True(model.Forward.Score("ace", "ASE") < model.Forward.Score("ace", "AKE"));
        Assert.Equal(double.PositiveInfinity, model.Forward.Score("ace", "Q"));
        Assert.Empty(model.Forward.Decode("aq", 3));
    }

    [Fact]
    public void A_guide_limits_the_output_to_its_words()
    {
        var words = WordTrieBuilder.Build([("TAKE", 3), ("TAKEA", 1), ("TA", 2)]);
        Assert.Equal("TAKE", Train(1).Forward.Decode("tace", 3, words, margin: 20)[0].Text);
        Assert.Equal(["TAKEA", "TA", "TAKE"], words.WordsByFrequency().Select(words.Spell));
        Assert.Equal(2, words.CostOf(words.Find("TA")));
        Assert.Equal(-1, words.Find("TAK"));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    public void Probabilities_sum_to_one_in_every_state(double pruning)
    {
        var random = new Random(2);
        var trainer = new NGramTrainer(order: 4, symbolCount: 6);
        for (int i = 0; i < 300; i++)
        {
            trainer.Add(random.GetItems([1, 1, 1, 2, 3, 4], 6));
        }

        NGramModel model = trainer.Build(pruning);
        int[] symbols = [0, 1, 2, 3, 4, 5];
        float[] costs = new float[6];
        for (int step = 0, state = model.Start; step < 200; step++)
        {
            model.StepAll(state, new SymbolSet(symbols, 6), float.MaxValue, costs, new int[6]);
            Assert.Equal(symbols.Select(symbol => model.Step(state, symbol, out _)), costs);
            Assert.InRange(costs.Sum(cost => Math.Exp(-cost)), 0.88, 1.12);
            float[] within = new float[6];
            model.StepAll(state, new SymbolSet(symbols, 6), budget: 2, within, new int[6]);
            Assert.Equal(costs.Select(cost => Math.Min(cost, 2)), within.Select(cost => Math.Min(cost, 2)));
            model.Step(state, random.Next(1, 5), out state);
        }
    }
}
