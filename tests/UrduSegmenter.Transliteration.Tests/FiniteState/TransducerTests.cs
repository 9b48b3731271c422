using UrduSegmenter.Transliteration.Engine.FiniteState;

namespace UrduSegmenter.Transliteration.Tests.FiniteState;

public class TransducerTests
{
    private static Transducer Rewriter(params (string Input, string Output, float Cost)[] rules)
    {
        var builder = new TransducerBuilder();
        builder.SetFinal(TransducerBuilder.Start);
        foreach ((string input, string output, float cost) in rules)
        {
            builder.AddPath(TransducerBuilder.Start, input, output, TransducerBuilder.Start, cost);
        }

        return builder.Build();
    }

    [Fact]
    public void One_transducer_runs_both_ways()
    {
        Transducer rules = Rewriter(("ph", "f", 1), ("f", "f", 0), ("x", "ks", 0));

        Assert.Equal([new WeightedText("fks", 1)], Transducer.Of("phx").Compose(rules).Best(5));
        Assert.Equal(
            [new WeightedText("fx", 0), new WeightedText("phx", 1)],
            Transducer.Of("fks").Compose(rules.Invert()).Best(5));
        Assert.Empty(Transducer.Of("p").Compose(rules).Best(5));
    }

    [Fact]
    public void An_endless_set_of_outputs_yields_its_cheapest()
    {
        Transducer rules = Rewriter(("a", "a", 0), ("", "a", 1));

        Assert.Equal(["a", "aa", "aaa"], Transducer.Of("a").Compose(rules).Best(3).Select(reading => reading.Text));
    }

    [Fact]
    public void Two_to_the_thousand_paths_with_one_output_give_one_reading()
    {
        Transducer split = Rewriter(("a", "b", 0), ("a", "c", 0)), merge = Rewriter(("b", "d", 0), ("c", "d", 0));

        Transducer lattice = Transducer.Of(new string('a', 1000)).Compose(split);

        Assert.Equal(1001, lattice.StateCount);
        Assert.Equal(7, lattice.Best(7).Distinct().Count());
        Assert.Equal([new WeightedText(new string('d', 1000), 0)], lattice.Compose(merge).Best(7));
    }

    [Fact]
    public void Composition_and_search_agree_with_listing_every_path()
    {
        var random = new Random(1);
        string Text(int least, int most) => new(random.GetItems<char>("ab", random.Next(least, most + 1)));
        (string, string, float)[] Rules() =>
            [.. Enumerable.Range(0, 5).Select(_ => (Text(1, 2), Text(0, 2), (float)random.Next(9)))];
        static IEnumerable<WeightedText> All(
            string text, (string Input, string Output, float Cost)[] rules) => text.Length == 0
            ? [new WeightedText("", 0)]
            : from rule in rules
              where text.StartsWith(rule.Input, StringComparison.Ordinal)
              from rest in All(text[rule.Input.Length..], rules)
              select new WeightedText(rule.Output + rest.Text, rule.Cost + rest.Cost);

        for (int round = 0; round < 200; round++)
        {
            var (first, second, text) = (Rules(), Rules(), Text(0, 3));
            Dictionary<string, float> expected = All(text, first)
                .SelectMany(middle => All(middle.Text, second)
                .Select(end => end with { Cost = end.Cost + middle.Cost }))
                .GroupBy(reading => reading.Text)
                .ToDictionary(group => group.Key, group => group.Min(reading => reading.Cost));

            List<WeightedText> found = Transducer.Of(text).Compose(Rewriter(first).Compose(Rewriter(second))).Best(4);

            Assert.Equal(expected.Values.Order().Take(4), found.Select(reading => reading.Cost));
            Assert.All(found, reading => Assert.Equal(expected[reading.Text], reading.Cost));
            Assert.Distinct(found);
        }
    }

    [Theory]
    [InlineData("cab", true)]
    [InlineData("bca", false)]
    [InlineData("aac", false)]
    [InlineData("acb", true)]
    [InlineData("cabb", false)]
    [InlineData("cab-ca", false)]
    public void A_filter_drops_texts_with_a_forbidden_sequence(string text, bool passes)
    {
        var filter = new SequenceFilter(
            [[$"{SequenceFilter.Edge}", "b"], ["c", $"{SequenceFilter.Edge}"], ["a", "b", "bc"]], unseen: "-");

        Assert.Equal(passes, Transducer.Of(text).Compose(filter).Best(1).Count == 1);
    }
}
