using UrduSegmenter.Morphology;

namespace UrduSegmenter.Training.Morphology;

/// <summary>
/// Divides a word's uses among its readings. Its neighbours are taken as a mixture of those that each role has in the
/// treebank, and expectation-maximization finds the proportions.
/// </summary>
internal sealed class UseDivider(
    TaggedText tagged,
    ContextModel context,
    ILookup<string, KeyValuePair<LemmaForm, double>> known,
    MorphologyTables tables,
    WordCounts counts)
{
    private const int Iterations = 20;

    // The weights of the prior, in neighbours, and of the mixture, in tagged tokens.
    private const double PriorWeight = 6, MixtureWeight = 4;

    // A verb's form has at most this many times the uses that its key forms foretell.
    private const double MostSurplus = 30;

    // The mixture is rough. Unless the treebank agrees, it must give a verb's form this share as a noun or adjective.
    private const double LeastNominalShare = 0.35;

    // Participles stand where adjectives do. So a form with an ending must also have this many times the uses foretold.
    private const double LeastNominalSurplus = 3.5;

    private static readonly (PartOfSpeech PartOfSpeech, double Prior)[] Nominal =
        [(PartOfSpeech.Noun, 0.55), (PartOfSpeech.Name, 0.25), (PartOfSpeech.Adjective, 0.2)];

    private readonly Dictionary<WordUsage, int> _cues = [];

    public static bool IsNominal(PartOfSpeech partOfSpeech) => partOfSpeech <= PartOfSpeech.Adjective;

    /// <summary>Each reading's share. As a noun, name or adjective the word stands as its own lemma.</summary>
    public List<(LemmaForm Form, double Share)> Divide(WordUsage word)
    {
        Dictionary<PartOfSpeech, int> tags = tagged.TagsOf(word.Text);
        List<(LemmaForm Form, double Prior)> options = Options(word, tags);
        double[] shares = FitMixture(word, options);
        BlendWithTags(shares, options, tags);

        double nominal = options.Select((option, i) => IsNominal(option.Form.PartOfSpeech) ? shares[i] : 0).Sum();
        bool isNominal = MayBeNominal(word, nominal, tags);
        for (int i = 0; i < shares.Length; i++)
        {
            shares[i] = IsNominal(options[i].Form.PartOfSpeech) && !isNominal ? 0 : shares[i];
        }

        foreach ((int i, double foretold) in known[word.Text].Select(reading => reading.Value).Index())
        {
            shares[i] = Math.Min(shares[i], MostSurplus * foretold / word.Count);
        }

        TemperVerbs(shares, [.. known[word.Text]]);
        double total = shares.Sum();
        return [.. options.Select((option, i) => (option.Form, Share: shares[i] / total)).Where(use => use.Share > 0)];
    }

    // Neighbours tell two verbs apart poorly, so their shares are drawn halfway to what their other forms foretell.
    private static void TemperVerbs(double[] shares, KeyValuePair<LemmaForm, double>[] foretold)
    {
        int[] verbs =
            [.. Enumerable.Range(0, foretold.Length).Where(i => foretold[i].Key.PartOfSpeech == PartOfSpeech.Verb)];
        double[] weights = [.. verbs.Select(i => Math.Sqrt(shares[i] * foretold[i].Value))];
        double scale = verbs.Sum(i => shares[i]) / weights.Sum();
        foreach ((int i, double weight) in verbs.Zip(weights))
        {
            shares[i] = weight * scale;
        }
    }

    private static void BlendWithTags(
        double[] shares, List<(LemmaForm Form, double Prior)> options, Dictionary<PartOfSpeech, int> tags)
    {
        var mixture = options.Select((option, i) => (option.Form.PartOfSpeech, Share: shares[i]))
            .AggregateBy(use => use.PartOfSpeech, 0.0, (sum, use) => sum + use.Share).ToDictionary();
        double total = MixtureWeight + mixture.Keys.Sum(tags.GetValueOrDefault);
        for (int i = 0; i < shares.Length; i++)
        {
            PartOfSpeech partOfSpeech = options[i].Form.PartOfSpeech;
            shares[i] *= (MixtureWeight + (tags.GetValueOrDefault(partOfSpeech) / mixture[partOfSpeech])) / total;
        }
    }

    private bool MayBeNominal(WordUsage word, double share, Dictionary<PartOfSpeech, int> tags)
    {
        KeyValuePair<LemmaForm, double>[] readings = [.. known[word.Text]];
        if (tables.OwnWords.Contains(word.Text) || counts.HasPlural(word))
        {
            return true;
        }

        if (readings.Any(reading => reading.Key.PartOfSpeech != PartOfSpeech.Verb))
        {
            return false;
        }

        bool hasSurplus = readings.Any(reading => reading.Key.Tag == FormTag.Stem)
            || word.Count > LeastNominalSurplus * readings.Sum(reading => reading.Value);
        bool isTagged = tags.Any(tag => tag.Value > 1
            && (hasSurplus ? IsNominal(tag.Key) : tag.Key == PartOfSpeech.Noun));
        return isTagged || (hasSurplus && share >= LeastNominalShare);
    }

    // The known readings come first.
    private List<(LemmaForm Form, double Prior)> Options(WordUsage word, Dictionary<PartOfSpeech, int> tags)
    {
        List<(LemmaForm Form, double Prior)> options =
            [.. known[word.Text].Select(reading => (reading.Key, Math.Min(1, 2 * reading.Value / word.Count)))];
        double rest = Math.Max(0.03, 1 - options.Sum(option => option.Prior));
        foreach ((PartOfSpeech partOfSpeech, int count) in tags)
        {
            if (!IsNominal(partOfSpeech) && partOfSpeech != PartOfSpeech.Verb && count > 1
                && !options.Exists(option => option.Form.PartOfSpeech == partOfSpeech))
            {
                options.Add((new(word.Text, word.Text, partOfSpeech, FormTag.Base), 0.5));
            }
        }

        options.AddRange(Nominal.Select(kind =>
            (new LemmaForm(word.Text, word.Text, kind.PartOfSpeech, FormTag.Base), rest * kind.Prior)));
        double total = options.Sum(option => option.Prior);
        return options.ConvertAll(option => (option.Form, option.Prior / total));
    }

    private double[] FitMixture(WordUsage word, List<(LemmaForm Form, double Prior)> options)
    {
        int[] roles = [.. options.Select(option => ContextModel.RoleOf(option.Form.PartOfSpeech, option.Form.Tag))];
        (int Cue, bool After, int Count)[] seen = [.. Cues(word.Before, false), .. Cues(word.After, true)];
        double total = PriorWeight + seen.Sum(cue => cue.Count);
        double[] shares = [.. options.Select(option => option.Prior)];
        var joint = new double[shares.Length];
        for (int iteration = 0; iteration < Iterations && seen.Length > 0; iteration++)
        {
            double[] next = [.. options.Select(option => PriorWeight * option.Prior / total)];
            foreach ((int cue, bool after, int count) in seen)
            {
                double sum = 0;
                for (int i = 0; i < joint.Length; i++)
                {
                    sum += joint[i] = shares[i] * context.Chances[ContextModel.IndexOf(roles[i], cue, after)];
                }

                for (int i = 0; i < joint.Length; i++)
                {
                    next[i] += count * joint[i] / sum / total;
                }
            }

            shares = next;
        }

        return shares;
    }

    private IEnumerable<(int, bool, int)> Cues(Dictionary<WordUsage, int> neighbours, bool after) => neighbours
        .AggregateBy(neighbour => CueOf(neighbour.Key), 0, (sum, neighbour) => sum + neighbour.Value)
        .Select(cue => (cue.Key, after, cue.Value));

    private int CueOf(WordUsage word) =>
        _cues.TryGetValue(word, out int cue) ? cue : _cues[word] = tagged.CueOf(word.Text, context);
}
