namespace UrduSegmenter.Training.Engine;

/// <summary>Fits the weights of a linear cost so that the right candidate of each list is likely.</summary>
internal static class LinearRanker
{
    private const int Epochs = 15;
    private const double LearningRate = 0.1;

    /// <summary>Maximizes conditional likelihood by AdaGrad.</summary>
    /// <param name="lists">Each list's feature vectors, and the index of the right one.</param>
    public static float[] Fit(IEnumerable<(float[][] Candidates, int Right)> lists)
    {
        (float[][] Candidates, int Right)[] shuffled = [.. lists];
        double[] weights = new double[shuffled[0].Candidates[0].Length];
        double[] squares = new double[weights.Length];
        var random = new Random(1);
        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            random.Shuffle(shuffled);
            foreach ((float[][] candidates, int right) in shuffled)
            {
                double[] costs = [.. candidates.Select(features => features.Zip(weights, (x, w) => x * w).Sum())];
                double least = costs.Min();
                double[] odds = [.. costs.Select(cost => Math.Exp(least - cost))];
                double total = odds.Sum();
                for (int i = 0; i < weights.Length; i++)
                {
                    float wanted = candidates[right][i];
                    double slope = candidates.Zip(odds, (other, share) => (wanted - other[i]) * share / total).Sum();
                    squares[i] += slope * slope;
                    weights[i] -= LearningRate * slope / Math.Sqrt(squares[i] + 1e-6);
                }
            }
        }

        return [.. weights.Select(weight => (float)weight)];
    }
}
