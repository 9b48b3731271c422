using UrduSegmenter.Training.Engine;
using UrduSegmenter.Transliteration;
using UrduSegmenter.Transliteration.Hindi;

namespace UrduSegmenter.Training.Hindi;

/// <summary>Trains an <see cref="InherentVowelModel"/> on words and their IPA, with AdaGrad.</summary>
internal static class InherentVowelTrainer
{
    private const int Epochs = 12;
    private const double LearningRate = 0.15;

    // Skipping the examples that are learned already leaves most weights zero, and the file small.
    private const double MinError = 0.01;

    private const string IpaVowels = "ɑɪeiʊouɛɔæaĩõẽũ";

    public static byte[] Train(TrainingData data) =>
        Train(data.ReadRows("train/phones/hindi.tsv", 2), data.Report).ToBytes();

    /// <param name="rows">A word, and its phones with spaces between them.</param>
    /// <param name="report">Takes progress messages.</param>
    public static InherentVowelModel Train(IEnumerable<string[]> rows, Action<string> report)
    {
        string[] words = [.. rows.Where(row => !row[0].AsSpan().ContainsAny(" -"))
            .Select(row => Label(Devanagari.Read(row[0]), row[1])).OfType<string>().Distinct()];
        (int[] Features, bool IsKept)[] examples = [.. words.SelectMany(Examples)];
        report($"Learning {examples.Length} inherent vowels of {words.Length} pronunciations.");

        double[] weights = new double[InherentVowelModel.WeightCount];
        double[] squaredErrors = new double[weights.Length];
        var random = new Random(1);
        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            random.Shuffle(examples);
            foreach ((int[] features, bool isKept) in examples)
            {
                double error = (isKept ? 1 : 0) - (1 / (1 + Math.Exp(-features.Sum(feature => weights[feature]))));
                foreach (int feature in Math.Abs(error) > MinError ? features : [])
                {
                    squaredErrors[feature] += error * error;
                    weights[feature] += LearningRate * error / Math.Sqrt(1 + squaredErrors[feature]);
                }
            }
        }

        return new InherentVowelModel(Array.ConvertAll(
            weights, weight => sbyte.CreateSaturating(Math.Round(weight * InherentVowelModel.UnitsPerNat))));
    }

    /// <summary>
    /// Marks the inherent vowels that the phones lack as dropped. Null where the phones do not fit the spelling.
    /// </summary>
    public static string? Label(string sounds, string phones)
    {
        char[] labelled = [.. sounds];
        string shape = string.Concat(phones.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(ShapeOf));
        return Fits(labelled, 0, shape) ? new string(labelled) : null;
    }

    // A raised schwa, the faint vowel after a final conjunct, counts as spoken.
    private static string ShapeOf(string phone) => phone[0] switch
    {
        'ʔ' => "",
        'ə' => "a",
        _ when IpaVowels.Contains(phone[0]) => "V",
        _ => phone.Contains('ᵊ') ? "Ca" : "C",
    };

    private static bool Fits(char[] sounds, int at, ReadOnlySpan<char> shape)
    {
        if (at == sounds.Length)
        {
            return shape.IsEmpty;
        }

        char sound = sounds[at];
        char expected = sound is Sounds.Inherent or 'अ' ? 'a' : Sounds.IsVowel(sound) ? 'V' : 'C';
        if (shape.StartsWith(expected) && Fits(sounds, at + 1, shape[1..]))
        {
            return true;
        }

        bool mayBeSilent = sound is Sounds.Inherent or Sounds.Visarga || Sounds.IsNasalSign(sound);
        if (!mayBeSilent || !Fits(sounds, at + 1, shape))
        {
            return false;
        }

        sounds[at] = sound == Sounds.Inherent ? Pronouncer.Dropped : sound;
        return true;
    }

    private static IEnumerable<(int[] Features, bool IsKept)> Examples(string labelled)
    {
        char[] word = [Sounds.Edge, .. labelled.Replace(Pronouncer.Dropped, Sounds.Inherent), Sounds.Edge];
        int[] features = new int[InherentVowelModel.MaxFeatures];
        for (int at = labelled.Length; at > 0; at--)
        {
            if (word[at] == Sounds.Inherent)
            {
                word[at] = labelled[at - 1];
                int count = InherentVowelModel.GetFeatures(word, at, features);
                yield return (features[..count], word[at] == Sounds.Inherent);
            }
        }
    }
}
