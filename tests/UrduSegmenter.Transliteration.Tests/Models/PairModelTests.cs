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
        for (int step = 0, state = model.Start; step < 200; step++)
        {
            Assert.InRange(Enumerable.Range(0, 6).Sum(next => Math.Exp(-model.Step(state, next, out _))), 0.88, 1.12);
            model.Step(state, random.Next(1, 5), out state);
        }
    }

    [Theory]
    [InlineData(float.MaxValue)]
    [InlineData(5.3f)]
    [InlineData(4)]
    [InlineData(-1)]
    public void A_set_of_symbols_steps_as_each_does_alone(float budget)
    {
        const int SymbolCount = 100;
        var random = new Random(3);
        var trainer = new NGramTrainer(order: 3, SymbolCount);
        for (int i = 0; i < 2000; i++)
        {
            trainer.Add([.. Enumerable.Range(0, 6).Select(_ => random.Next(1, random.Next(2, SymbolCount)))]);
        }

        NGramModel model = trainer.Build(0);
        int[] symbols = [.. Enumerable.Range(1, SymbolCount - 1)];
        random.Shuffle(symbols);
        SymbolSet[] sets = model.Partition([.. symbols.Chunk(SymbolSet.MaxCount)]);
        (float[] costs, int[] grams) = (new float[SymbolSet.MaxCount], new int[SymbolSet.MaxCount]);
        for (int step = 0, state = model.Start; step < 100; step++)
        {
            SymbolSet set = sets[step % sets.Length];
            ulong places = model.StepAll(state, set, budget, costs, grams);
            Assert.Equal(
                set.Symbols.Select(symbol => (symbol, Cost: model.Step(state, symbol, out int next), next))
                    .Where(alone => alone.Cost < budget),
                Enumerable.Range(0, SymbolSet.MaxCount).Where(place => ((places >> place) & 1) == 1)
                    .Select(place => (set.Symbols[place], costs[place], model.StateOf(grams[place]))));
            model.Step(state, random.Next(1, 20), out state);
        }
    }
}
