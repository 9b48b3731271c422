namespace UrduSegmenter.Transliteration.Engine.Models;

/// <summary>
/// The probability of an output word given an input word. Each input letter writes one piece, which may be empty; a
/// small neural network picks it from the input letters on both sides and the last letters written. Unlike a
/// <see cref="PairModel"/>, it sees what comes next.
/// </summary>
internal sealed class PieceNetwork
{
    public const int MaxPieceLength = 5;
    public const int FeatureCount = (2 * InputReach) + 1 + OutputReach;

    private const int InputReach = 4;
    private const int OutputReach = 5;

    // An alignment this much less likely than the best so far is dropped.
    private const double BeamWidth = 1e-3;

    private readonly string _inputs;
    private readonly string _outputs;
    private readonly string[][] _pieces;
    private readonly int[] _firstPiece;
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>>[] _pieceIndexes;

    /// <summary>Makes a network of zeros.</summary>
    /// <param name="inputs">The input alphabet.</param>
    /// <param name="pieces">For each of its letters, what it can write.</param>
    /// <param name="width">The size of the first hidden layer.</param>
    /// <param name="topWidth">The size of the second.</param>
    public PieceNetwork(string inputs, string[][] pieces, int width, int topWidth)
        : this(inputs, pieces)
    {
        Embeddings = new Matrix(FeatureCount * SymbolCount, width);
        Hidden = new Matrix(width, topWidth);
        Output = new Matrix(_firstPiece[^1], topWidth);
    }

    private PieceNetwork(string inputs, string[][] pieces)
    {
        (_inputs, _pieces) = (inputs, pieces);
        _outputs = string.Concat(pieces.SelectMany(all => all).SelectMany(piece => piece).Distinct().Order());
        _firstPiece = new int[pieces.Length + 1];
        _pieceIndexes = new Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>>[pieces.Length];
        for (int letter = 0; letter < pieces.Length; letter++)
        {
            _firstPiece[letter + 1] = _firstPiece[letter] + pieces[letter].Length;
            _pieceIndexes[letter] =
                pieces[letter].Index().ToDictionary(p => p.Item, p => p.Index, StringComparer.Ordinal)
                .GetAlternateLookup<ReadOnlySpan<char>>();
        }

        Embeddings = Hidden = Output = new Matrix(0, 0);
    }

    public Matrix Embeddings { get; private init; }

    public Matrix Hidden { get; private init; }

    public Matrix Output { get; private init; }

    // Symbol 0 stands for what lies beyond a word's ends.
    private int SymbolCount => Math.Max(_inputs.Length, _outputs.Length) + 1;

    public static PieceNetwork Read(BinaryReader reader) =>
        new(reader.ReadString(), [.. reader.ReadString().Split('\n').Select(pieces => pieces.Split('\t'))])
        {
            Embeddings = Matrix.Read(reader),
            Hidden = Matrix.Read(reader),
            Output = Matrix.Read(reader),
        };

    public void Write(BinaryWriter writer)
    {
        writer.Write(_inputs);
        writer.Write(string.Join('\n', _pieces.Select(pieces => string.Join('\t', pieces))));
        Embeddings.Write(writer);
        Hidden.Write(writer);
        Output.Write(writer);
    }

    /// <summary>The cost in nats of the output, summed over alignments; infinite where there is none.</summary>
    public double Cost(ReadOnlySpan<char> input, ReadOnlySpan<char> output)
    {
        // The probability of having written each prefix of the output.
        Span<double> reached = new double[output.Length + 1];
        Span<double> next = new double[output.Length + 1];
        Span<int> features = stackalloc int[FeatureCount];
        Span<float> first = stackalloc float[Embeddings.Width];
        Span<float> second = stackalloc float[Hidden.Width];
        reached[0] = 1;
        double best = 1;
        for (int at = 0; at < input.Length && best > 0; at++)
        {
            int letter = _inputs.IndexOf(input[at]);
            Span<float> probabilities = letter < 0 ? [] : new float[_pieces[letter].Length];
            double floor = best * BeamWidth;
            best = 0;
            next.Clear();
            for (int written = 0; written <= output.Length && letter >= 0; written++)
            {
                bool predicted = false;
                int shortest = at == input.Length - 1 ? output.Length - written : 0;
                int longest = Math.Min(MaxPieceLength, output.Length - written);
                for (int length = shortest; reached[written] > floor && length <= longest; length++)
                {
                    if (_pieceIndexes[letter].TryGetValue(output.Slice(written, length), out int piece))
                    {
                        if (!predicted)
                        {
                            Describe(input, at, output[..written], features);
                            Predict(features, _firstPiece[letter], first, second, probabilities);
                            predicted = true;
                        }

                        best = Math.Max(best, next[written + length] += reached[written] * probabilities[piece]);
                    }
                }
            }

            next.CopyTo(reached);
        }

        return -Math.Log(reached[^1]);
    }

    /// <summary>The rows of <see cref="Output"/> that hold a letter's pieces, and a piece's place among them.</summary>
    public (int First, int Count, int Index) Locate(char input, string piece)
    {
        int letter = _inputs.IndexOf(input);
        return (_firstPiece[letter], _pieces[letter].Length, _pieceIndexes[letter][piece]);
    }

    /// <summary>
    /// Finds the rows of <see cref="Embeddings"/> for an input letter and what was written before it.
    /// </summary>
    public void Describe(ReadOnlySpan<char> input, int at, ReadOnlySpan<char> written, Span<int> features)
    {
        int feature = 0;
        for (int i = at - InputReach; i <= at + InputReach; i++, feature++)
        {
            features[feature] =
                (feature * SymbolCount) + ((uint)i < (uint)input.Length ? _inputs.IndexOf(input[i]) + 1 : 0);
        }

        for (int back = 1; back <= OutputReach; back++, feature++)
        {
            features[feature] =
                (feature * SymbolCount) + (back <= written.Length ? _outputs.IndexOf(written[^back]) + 1 : 0);
        }
    }

    /// <summary>
    /// Fills both hidden layers, and the probabilities of the pieces from <paramref name="firstPiece"/> on.
    /// </summary>
    public void Predict(
        ReadOnlySpan<int> features, int firstPiece, Span<float> first, Span<float> second, Span<float> probabilities)
    {
        first.Clear();
        second.Clear();
        foreach (int feature in features)
        {
            Vectors.AddScaled(first, Embeddings[feature], 1);
        }

        Vectors.Rectify(first);
        for (int unit = 0; unit < first.Length; unit++)
        {
            if (first[unit] > 0)
            {
                Vectors.AddScaled(second, Hidden[unit], first[unit]);
            }
        }

        Vectors.Rectify(second);
        for (int piece = 0; piece < probabilities.Length; piece++)
        {
            probabilities[piece] = Vectors.Dot(second, Output[firstPiece + piece]);
        }

        Vectors.Softmax(probabilities);
    }
}
