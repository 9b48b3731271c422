using System.Runtime.CompilerServices;

namespace UrduSegmenter.Transliteration.Engine.Models;

/// <summary>
/// The probability of an output word given an input word. Each input letter writes one piece, which may be empty; a
/// small neural network picks it from the input letters on both sides and the last letters written. Unlike a
/// <see cref="PairModel"/>, it sees what comes next.
/// </summary>
internal sealed class PieceNetwork
{
    public const int MaxPieceLength = 5;
    public const int FeatureCount = InputFeatures + OutputReach;

    private const int InputReach = 4;
    private const int InputFeatures = (2 * InputReach) + 1;
    private const int OutputReach = 5;
    private const int MaxStackLength = 128;

    // An alignment this much less likely than the best so far is dropped.
    private const double BeamWidth = 1e-3;

    [ThreadStatic]
    private static ConditionalWeakTable<PieceNetwork, PredictionCache>? _caches;

    private readonly string _inputs;
    private readonly string _outputs;
    private readonly string[][] _pieces;
    private readonly int[] _firstPiece;

    // Each letter's pieces, packed by Pack.
    private readonly long[][] _pieceKeys;
    private readonly int _mostPieces;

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
        _pieceKeys = new long[pieces.Length][];
        for (int letter = 0; letter < pieces.Length; letter++)
        {
            _firstPiece[letter + 1] = _firstPiece[letter] + pieces[letter].Length;
            _pieceKeys[letter] =
                Array.ConvertAll(pieces[letter], piece => piece.Select(OutputSymbol).Aggregate(0L, Pack));
            _mostPieces = Math.Max(_mostPieces, pieces[letter].Length);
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

    /// <summary>
    /// The cost in nats of the output, summed over alignments; infinite where there is none. The weights must not
    /// change after the first call.
    /// </summary>
    public double Cost(ReadOnlySpan<char> input, ReadOnlySpan<char> output)
    {
        // The probability of having written each prefix of the output.
        int size = output.Length + 1;
        Span<double> reached = size <= MaxStackLength ? stackalloc double[size] : new double[size];
        Span<double> next = size <= MaxStackLength ? stackalloc double[size] : new double[size];
        Span<int> features = stackalloc int[FeatureCount];
        Span<float> inputSum = stackalloc float[Embeddings.Width];
        Span<float> first = stackalloc float[Embeddings.Width];
        Span<float> second = stackalloc float[Hidden.Width];
        Span<int> symbols = size <= MaxStackLength ? stackalloc int[size] : new int[size];
        EncodeOutput(output, symbols);
        PredictionCache cache = (_caches ??= []).GetValue(this, network => new(network._mostPieces));
        reached[0] = 1;
        double best = 1;
        for (int at = 0; at < input.Length; at++)
        {
            int letter = _inputs.IndexOf(input[at]);
            if (letter < 0 || best == 0)
            {
                return double.PositiveInfinity;
            }

            DescribeInput(input, at, features);
            bool hasInputSum = false;
            long[] pieces = _pieceKeys[letter];
            double floor = best * BeamWidth;
            best = 0;
            next.Clear();
            for (int written = 0; written <= output.Length; written++)
            {
                Span<float> probabilities = [];
                long key = 0;
                int shortest = at == input.Length - 1 ? output.Length - written : 0;
                int longest = Math.Min(MaxPieceLength, output.Length - written);
                for (int length = 0; reached[written] > floor && length <= longest; length++)
                {
                    key = length == 0 ? 0 : Pack(key, symbols[written + length - 1]);
                    int piece = length < shortest ? -1 : pieces.AsSpan().IndexOf(key);
                    if (piece < 0)
                    {
                        continue;
                    }

                    bool isKnown = true;
                    if (probabilities.IsEmpty)
                    {
                        DescribeOutput(symbols[..written], features);
                        probabilities = cache.Claim(features, out isKnown)[..pieces.Length];
                    }

                    if (!isKnown)
                    {
                        // The input's share of the first layer is the same whatever was written.
                        if (!hasInputSum)
                        {
                            inputSum.Clear();
                            Vectors.AddRows(inputSum, Embeddings.Values, features[..InputFeatures]);
                            hasInputSum = true;
                        }

                        inputSum.CopyTo(first);
                        Vectors.AddRows(first, Embeddings.Values, features[InputFeatures..]);
                        Propagate(_firstPiece[letter], first, second, probabilities);
                    }

                    best = Math.Max(best, next[written + length] += reached[written] * probabilities[piece]);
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
        return (_firstPiece[letter], _pieces[letter].Length, Array.IndexOf(_pieces[letter], piece));
    }

    /// <summary>
    /// Finds the rows of <see cref="Embeddings"/> for an input letter and what was written before it.
    /// </summary>
    public void Describe(ReadOnlySpan<char> input, int at, ReadOnlySpan<char> written, Span<int> features)
    {
        DescribeInput(input, at, features);
        Span<int> symbols = stackalloc int[Math.Min(written.Length, OutputReach)];
        EncodeOutput(written[^symbols.Length..], symbols);
        DescribeOutput(symbols, features);
    }

    /// <summary>
    /// Fills both hidden layers, and the probabilities of the pieces from <paramref name="firstPiece"/> on.
    /// </summary>
    public void Predict(
        ReadOnlySpan<int> features, int firstPiece, Span<float> first, Span<float> second, Span<float> probabilities)
    {
        first.Clear();
        Vectors.AddRows(first, Embeddings.Values, features);
        Propagate(firstPiece, first, second, probabilities);
    }

    // Appends a symbol to a piece's key. Symbol 0, a letter outside the alphabet, gives a key that no piece has.
    private static long Pack(long key, int symbol) => (key << 12) + symbol + 1;

    private int OutputSymbol(char letter) => _outputs.IndexOf(letter) + 1;

    private void EncodeOutput(ReadOnlySpan<char> letters, Span<int> symbols)
    {
        for (int at = 0; at < letters.Length; at++)
        {
            symbols[at] = OutputSymbol(letters[at]);
        }
    }

    private void DescribeInput(ReadOnlySpan<char> input, int at, Span<int> features)
    {
        for (int feature = 0, i = at - InputReach; feature < InputFeatures; feature++, i++)
        {
            int symbol = (uint)i < (uint)input.Length ? _inputs.IndexOf(input[i]) + 1 : 0;
            features[feature] = (feature * SymbolCount) + symbol;
        }
    }

    private void DescribeOutput(ReadOnlySpan<int> written, Span<int> features)
    {
        for (int feature = InputFeatures, back = 1; back <= OutputReach; feature++, back++)
        {
            features[feature] = (feature * SymbolCount) + (back <= written.Length ? written[^back] : 0);
        }
    }

    // From the first layer's sums to the probabilities.
    private void Propagate(int firstPiece, Span<float> first, Span<float> second, Span<float> probabilities)
    {
        Vectors.Rectify(first);
        Vectors.MultiplyRectified(first, Hidden.Values, second);
        Vectors.Rectify(second);
        Vectors.DotRows(second, Output.Values[(firstPiece * Output.Width)..], probabilities);
        Vectors.Softmax(probabilities);
    }
}
