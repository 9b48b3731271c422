using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Training.Engine;

/// <summary>Trains a <see cref="PieceNetwork"/> from source to target by seeded stochastic gradient descent.</summary>
internal sealed record PieceNetworkTrainer
{
    public int Width { get; init; } = 192;

    public int TopWidth { get; init; } = 64;

    public int Epochs { get; init; } = 4;

    public float LearningRate { get; init; } = 0.01f;

    /// <summary>Words that need a rarer piece than this are taken for noise.</summary>
    public int MinPieceCount { get; init; } = 4;

    /// <summary>Trains on aligned words whose chunks have at most one source letter. A weight repeats a word.</summary>
    public PieceNetwork Train(IEnumerable<(Chunk[] Chunks, int Weight)> aligned)
    {
        (Chunk[] Pieces, int Weight)[] words = [.. aligned.Select(word => (ToPieces(word.Chunks), word.Weight))];
        HashSet<Chunk> known =
        [
            .. words.SelectMany(word => word.Pieces).CountBy(piece => piece)
                .Where(piece => piece.Value >= MinPieceCount && piece.Key.Target.Length <= PieceNetwork.MaxPieceLength)
                .Select(piece => piece.Key),
        ];
        IGrouping<char, string>[] letters =
            [.. known.GroupBy(piece => piece.Source[0], piece => piece.Target).OrderBy(letter => letter.Key)];
        var network = new PieceNetwork(
            string.Concat(letters.Select(letter => letter.Key)),
            [.. letters.Select(letter => letter.Order(StringComparer.Ordinal).ToArray())],
            Width,
            TopWidth);
        Example[] examples =
        [
            .. words.Where(word => word.Pieces.All(known.Contains))
                .SelectMany(word => ToExamples(network, word.Pieces)
                    .SelectMany(example => Enumerable.Repeat(example, word.Weight))),
        ];
        Fit(network, examples);
        return network;
    }

    // What no source letter stands for goes with the letter before it, or else with the first.
    private static Chunk[] ToPieces(Chunk[] chunks)
    {
        var pieces = new List<Chunk>();
        string leading = "";
        foreach (Chunk chunk in chunks)
        {
            if (chunk.Source.Length > 0)
            {
                pieces.Add(chunk with { Target = pieces.Count == 0 ? leading + chunk.Target : chunk.Target });
            }
            else if (pieces.Count > 0)
            {
                pieces[^1] = pieces[^1] with { Target = pieces[^1].Target + chunk.Target };
            }
            else
            {
                leading += chunk.Target;
            }
        }

        return [.. pieces];
    }

    private static IEnumerable<Example> ToExamples(PieceNetwork network, Chunk[] pieces)
    {
        string input = string.Concat(pieces.Select(piece => piece.Source));
        string written = "";
        for (int at = 0; at < pieces.Length; written += pieces[at++].Target)
        {
            int[] features = new int[PieceNetwork.FeatureCount];
            network.Describe(input, at, written, features);
            (int first, int count, int index) = network.Locate(input[at], pieces[at].Target);
            yield return new Example(features, first, count, index);
        }
    }

    private static void Learn(PieceNetwork network, Example example, float rate)
    {
        Span<float> first = stackalloc float[network.Embeddings.Width];
        Span<float> second = stackalloc float[network.Hidden.Width];
        Span<float> firstError = stackalloc float[first.Length];
        Span<float> secondError = stackalloc float[second.Length];
        Span<float> error = stackalloc float[example.PieceCount];
        network.Predict(example.Features, example.FirstPiece, first, second, error);
        error[example.Answer] -= 1;
        for (int piece = 0; piece < error.Length; piece++)
        {
            if (Math.Abs(error[piece]) > 1e-4f)
            {
                Vectors.AddScaled(secondError, network.Output[example.FirstPiece + piece], error[piece]);
                Vectors.AddScaled(network.Output[example.FirstPiece + piece], second, -rate * error[piece]);
            }
        }

        for (int unit = 0; unit < second.Length; unit++)
        {
            secondError[unit] = second[unit] > 0 ? secondError[unit] : 0;
        }

        for (int unit = 0; unit < first.Length; unit++)
        {
            if (first[unit] > 0)
            {
                firstError[unit] = Vectors.Dot(network.Hidden[unit], secondError);
                Vectors.AddScaled(network.Hidden[unit], secondError, -rate * first[unit]);
            }
        }

        foreach (int feature in example.Features)
        {
            Vectors.AddScaled(network.Embeddings[feature], firstError, -rate);
        }
    }

    private static void Randomize(Matrix weights, Random random, float range)
    {
        for (int row = 0; row < weights.Rows; row++)
        {
            foreach (ref float weight in weights[row])
            {
                weight = ((2 * random.NextSingle()) - 1) * range;
            }
        }
    }

    private void Fit(PieceNetwork network, Example[] examples)
    {
        var random = new Random(1);
        Randomize(network.Embeddings, random, 0.15f);
        Randomize(network.Hidden, random, MathF.Sqrt(6f / Width));
        Randomize(network.Output, random, 0.02f);
        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            random.Shuffle(examples);
            for (int at = 0; at < examples.Length; at++)
            {
                Learn(network, examples[at], LearningRate * (1 - ((epoch + ((float)at / examples.Length)) / Epochs)));
            }
        }
    }

    private readonly record struct Example(int[] Features, int FirstPiece, int PieceCount, int Answer);
}
