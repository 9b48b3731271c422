using UrduSegmenter.Training.Engine;
using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Tests.Models;

public class PieceNetworkTests
{
    // A toy script: c is S where the next letter but one is e, and otherwise K.
    private static byte[] Train()
    {
        var random = new Random(5);
        IEnumerable<(Chunk[], int)> words =
            Enumerable.Range(0, 1000).Select(_ => random.GetString("ace", 5) + "aa").Select(word => (
            word.Select((c, at) => new Chunk($"{c}", c != 'c' ? $"{c}" : word[at + 2] == 'e' ? "S" : "K"))
                .ToArray(), 1));
        return ModelContainer.Write("toy", 1, new PieceNetworkTrainer { Width = 32, TopWidth = 16 }.Train(words).Write);
    }

    [Fact]
    public void Learns_from_letters_ahead_with_the_same_bytes_each_time()
    {
        byte[] file = Train();
        var network = PieceNetwork.Read(ModelContainer.Open(file, "toy.model", "toy", 1));
        Assert.InRange(network.Cost("caecaaa", "SaeKaaa"), 0, 0.3);
        Assert.InRange(network.Cost("caecaaa", "KaeKaaa"), 2, 30);
        Assert.Equal(double.PositiveInfinity, network.Cost("ca", "Sx"));
        Assert.Equal(file, Train());
    }

    [Fact]
    public void A_cost_is_the_same_whatever_was_asked_before()
    {
        byte[] file = Train();
        PieceNetwork used = Load();
        var random = new Random(6);
        for (int i = 0; i < 200; i++)
        {
            string input = random.GetString("ace", 6);
            string output = string.Concat(input.Select(letter => letter == 'c' ? "SK"[random.Next(2)] : letter));
            Assert.Equal(Load().Cost(input, output), used.Cost(input, output));
        }

        PieceNetwork Load() => PieceNetwork.Read(ModelContainer.Open(file, "toy.model", "toy", 1));
    }

    [Fact]
    public void A_table_finds_each_key_and_no_other()
    {
        var table = SortedTableBuilder.Build([("ab", "x", 1), ("a", "y", 2), ("ب", "z", 30), ("ab", "w", 4)]);
        Assert.Equal([("w", 4), ("x", 1)], table.Find("ab"));
        Assert.Equal([("y", 2)], table.Find("a"));
        Assert.Equal([("z", 30)], table.Find("ب"));
        Assert.All(["", "aa", "b", "ی"], key => Assert.Empty(table.Find(key)));
    }
}
