using UrduSegmenter.Morphology;

namespace UrduSegmenter.Training.Morphology;

/// <summary>The CLE treebank's tagged sentences, in standard spelling and with its tags made coarse.</summary>
internal sealed class TaggedText
{
    private const int CueWordCount = 250;

    // The weight, in tokens, of the prior that a cue is as frequent beside a role as anywhere.
    private const double Smoothing = 40;

    private const string LightVerb = "\u06A9\u0631\u0646\u0627";

    // A host comes before the light verb this often, and this many times as often as before the genitive.
    private const int LeastHostCount = 8, HostRatio = 2;

    // Punctuation is an empty word.
    private readonly List<(string Word, PartOfSpeech? PartOfSpeech)> _tokens = [("", null)];
    private readonly Dictionary<string, Dictionary<PartOfSpeech, int>> _tags = [];

    public TaggedText(IEnumerable<string> lines, Dictionary<string, string> variants)
    {
        foreach (string line in lines)
        {
            foreach (string token in line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            {
                int slash = token.LastIndexOf('/');
                string word = UrduNormalizer.Normalize(token[..Math.Max(0, slash)]);
                Add(variants.GetValueOrDefault(word, word), Coarse(token[(slash + 1)..]));
            }

            Add("", null);
        }
    }

    /// <summary>How often a word has each part of speech.</summary>
    public Dictionary<PartOfSpeech, int> TagsOf(string word) => _tags.GetValueOrDefault(word) ?? [];

    /// <summary>A word's commonest part of speech. Most words that the treebank lacks are nouns.</summary>
    public PartOfSpeech Likeliest(string word) =>
        _tags.TryGetValue(word, out var tags) ? tags.MaxBy(tag => tag.Value).Key : PartOfSpeech.Noun;

    /// <summary>Counts the cues beside each role.</summary>
    /// <param name="known">The readings of verbs and listed words, which give the forms that the tags do not.</param>
    /// <param name="counts">The untagged text, which shows the light verb's hosts.</param>
    public ContextModel TrainContext(ILookup<string, KeyValuePair<LemmaForm, double>> known, WordCounts counts)
    {
        string[] cueWords = [.. _tags.Keys.Where(WordCounts.IsWord)
            .OrderByDescending(word => _tags[word].Values.Sum()).Take(CueWordCount)];
        var chances = new float[ContextModel.ChanceCount(cueWords.Length)];
        var model = new ContextModel(cueWords, FindHosts(known, counts), chances);
        int[] cues = [.. _tokens.Select(token => CueOf(token.Word, model))];
        var roleTotals = new double[ContextModel.RoleCount];
        for (int i = 1; i < _tokens.Count - 1; i++)
        {
            foreach ((int role, double weight) in RolesOf(_tokens[i].Word, _tokens[i].PartOfSpeech, known))
            {
                chances[ContextModel.IndexOf(role, cues[i - 1], after: false)] += (float)weight;
                chances[ContextModel.IndexOf(role, cues[i + 1], after: true)] += (float)weight;
                roleTotals[role] += weight;
            }
        }

        Dictionary<int, int> cueCounts = cues.CountBy(cue => cue).ToDictionary();
        for (int cue = 0; cue < ContextModel.FirstWordCue + cueWords.Length; cue++)
        {
            double prior = Smoothing * (cueCounts.GetValueOrDefault(cue) + 1) / cues.Length;
            for (int role = 0; role < ContextModel.RoleCount; role++)
            {
                foreach (bool after in (bool[])[false, true])
                {
                    ref float chance = ref chances[ContextModel.IndexOf(role, cue, after)];
                    chance = (float)((chance + prior) / (roleTotals[role] + Smoothing));
                }
            }
        }

        return model;
    }

    public int CueOf(string word, ContextModel model) =>
        word.Length == 0 ? ContextModel.BoundaryCue : model.CueOf(word, Likeliest(word));

    // The genitive and "to do" share two forms. Their other forms show which of the two a word is likelier to take.
    private static string[] FindHosts(ILookup<string, KeyValuePair<LemmaForm, double>> known, WordCounts counts)
    {
        WordUsage[] toDo = Only(form => form.Lemma == LightVerb), genitive = Only(form => form.Tag == FormTag.Genitive);
        return [.. counts.Words
            .Where(word => word.Count >= LeastHostCount && !known.Contains(word.Text)
                && toDo.Sum(word.After.GetValueOrDefault) is >= LeastHostCount and int uses
                && uses > HostRatio * genitive.Sum(word.After.GetValueOrDefault))
            .Select(word => word.Text)];

        WordUsage[] Only(Func<LemmaForm, bool> wanted) =>
            [.. known.Where(forms => forms.All(form => wanted(form.Key))).Select(forms => counts[forms.Key])];
    }

    private static IEnumerable<(int Role, double Weight)> RolesOf(
        string word, PartOfSpeech? tagged, ILookup<string, KeyValuePair<LemmaForm, double>> known)
    {
        var readings = known[word].Where(reading => reading.Key.PartOfSpeech == tagged).ToList();
        double total = readings.Sum(reading => reading.Value);
        return readings.Count == 0 && tagged is { } partOfSpeech and not PartOfSpeech.Verb
            ? [(ContextModel.RoleOf(partOfSpeech, FormTag.Base), 1)]
            : readings.Select(reading =>
                (ContextModel.RoleOf(reading.Key.PartOfSpeech, reading.Key.Tag), reading.Value / total));
    }

    private static PartOfSpeech? Coarse(string tag) => tag switch
    {
        "NN" or "FF" => PartOfSpeech.Noun,
        "NNP" => PartOfSpeech.Name,
        "JJ" or "Q" or "QM" or "OD" or "FR" or "VALA" => PartOfSpeech.Adjective,
        "CD" => PartOfSpeech.Number,
        "PRP" or "PDM" or "PRR" or "PRS" or "PRD" or "PRF" or "APNA" => PartOfSpeech.Pronoun,
        "RB" or "NEG" => PartOfSpeech.Adverb,
        "PRE" or ['P', 'S', 'P', ..] => PartOfSpeech.Postposition,
        "CC" or "SC" or "SCP" => PartOfSpeech.Conjunction,
        "PRT" or "INJ" => PartOfSpeech.Particle,
        "SCK" or ['V', 'B', ..] or ['A', 'U', 'X', ..] => PartOfSpeech.Verb,
        _ => null,
    };

    private void Add(string word, PartOfSpeech? partOfSpeech)
    {
        _tokens.Add((partOfSpeech is null ? "" : word, partOfSpeech));
        if (partOfSpeech is { } tag)
        {
            Dictionary<PartOfSpeech, int> tags = _tags[word] = TagsOf(word);
            tags[tag] = tags.GetValueOrDefault(tag) + 1;
        }
    }
}
