using UrduSegmenter.Morphology;

namespace UrduSegmenter.Training.Morphology;

/// <summary>Finds the verbs: stems that occur with the endings of both the infinitive and the imperfective.</summary>
internal sealed class VerbInducer(WordCounts counts, MorphologyTables tables)
{
    private const int LeastKeys = 3, LeastCausativeKeys = 2;

    // Each key form foretells the verb's count. These bound how far two of them, or one, may exceed the others.
    private const double MostSkew = 25, MostSingleSkew = 200;

    // A stem this many times as frequent as its key forms is another word, and they are slips.
    private const double MostStemRatio = 100;

    /// <summary>Every form of every verb, with the count that the verb's key forms foretell for it.</summary>
    public Dictionary<LemmaForm, double> Induce()
    {
        var verbs = new Dictionary<string, Paradigm>();
        foreach ((string lemma, Paradigm paradigm) in tables.ListedLemmas)
        {
            if (paradigm.PartOfSpeech == PartOfSpeech.Verb)
            {
                verbs[lemma] = paradigm;
            }
        }

        List<(string Lemma, Paradigm Paradigm)> candidates = [.. Candidates().Where(IsPlausible)];
        candidates.Where(HasOwnEvidence).ToList().ForEach(verb => verbs.TryAdd(verb.Lemma, verb.Paradigm));
        HashSet<string> causatives = [.. verbs.SelectMany(verb => verb.Value.Derivations.Select(
            suffix => verb.Value.StemOf(verb.Key) + suffix + verb.Value.LemmaEnding))];
        candidates.Where(verb => causatives.Contains(verb.Lemma) && SeenKeys(verb).Count >= LeastCausativeKeys)
            .ToList().ForEach(verb => verbs.TryAdd(verb.Lemma, verb.Paradigm));
        return Conjugate(verbs);
    }

    private Dictionary<LemmaForm, double> Conjugate(Dictionary<string, Paradigm> verbs)
    {
        LemmaForm[] irregular = [.. tables.Irregular.Where(form => form.PartOfSpeech == PartOfSpeech.Verb)];
        HashSet<(string, FormTag)> replaced = [.. irregular.Select(form => (form.Lemma, form.Tag))];
        var forms = new Dictionary<LemmaForm, double>();
        foreach ((string lemma, Paradigm paradigm) in verbs)
        {
            double uses = Uses(lemma, paradigm);
            foreach (ParadigmSlot slot in paradigm.Slots.Where(slot => !replaced.Contains((lemma, slot.Tag))))
            {
                forms[new(paradigm.FormOf(lemma, slot), lemma, PartOfSpeech.Verb, slot.Tag)] = uses * slot.Share;
            }
        }

        // Nothing foretells an irregular form, so it may have all the uses of its spelling.
        Array.ForEach(irregular, form => forms[form] = Math.Max(0.5, counts[form.Text].Count));
        return forms;
    }

    private IEnumerable<(string Lemma, Paradigm Paradigm)> Candidates() =>
        (from paradigm in tables.InducedParadigms(PartOfSpeech.Verb)
         from slot in paradigm.Keys
         from word in counts.Words
         let lemma = paradigm.LemmaOf(word.Text, slot.Ending)
         where lemma is not null && !tables.FalseLemmas.Contains((lemma, PartOfSpeech.Verb))
         select (lemma, paradigm)).Distinct();

    private List<ParadigmSlot> SeenKeys((string Lemma, Paradigm Paradigm) verb) =>
        [.. verb.Paradigm.Keys.Where(slot => counts[verb.Paradigm.FormOf(verb.Lemma, slot)] is
            { Count: > 0 } or { IsListed: true })];

    private bool HasOwnEvidence((string Lemma, Paradigm Paradigm) verb) =>
        SeenKeys(verb) is { Count: >= LeastKeys } keys && keys.Exists(key => key.Tag == FormTag.Imperfective)
        && keys.Exists(key => key.Tag is FormTag.Infinitive or FormTag.ObliqueInfinitive);

    private bool IsPlausible((string Lemma, Paradigm Paradigm) verb)
    {
        (string lemma, Paradigm paradigm) = verb;
        if (SeenKeys(verb).Count < LeastCausativeKeys)
        {
            return false;
        }

        (WordUsage Word, ParadigmSlot Slot)[] keys =
            [.. paradigm.Keys.Select(slot => (counts[paradigm.FormOf(lemma, slot)], slot))];
        int solid = keys.Sum(key => key.Word.Count);
        int apart = keys.SelectMany(key => GlueDetector.Splits(counts, key.Word.Text, paradigm.StemOf(lemma).Length))
            .Sum(pair => pair.Left.After.GetValueOrDefault(pair.Right));

        // Look-alikes among nouns give a stem one or two frequent "forms", and slips give it the others.
        double[] foretold = [.. keys.Select(key => (key.Word.Count + 1) / key.Slot.Share).Order()];
        return apart <= solid && counts[paradigm.StemOf(lemma)].Count < MostStemRatio * (solid + 0.2)
            && foretold[^2] < MostSkew * foretold[1] && foretold[^1] < MostSingleSkew * foretold[2];
    }

    // The median of what each form foretells, since any one of them may be a noun too.
    private double Uses(string lemma, Paradigm paradigm)
    {
        double[] foretold = [.. paradigm.Slots
            .Where(slot => slot is { Tag: >= FormTag.Infinitive and <= FormTag.Imperfective, Share: > 0.01 })
            .Select(slot => (counts[paradigm.FormOf(lemma, slot)].Count + 0.3) / slot.Share).Order()];
        return foretold.Length > 0 ? foretold[foretold.Length / 2] : 1;
    }
}
