using UrduSegmenter.Morphology;

namespace UrduSegmenter.Training.Morphology;

/// <summary>Finds the nouns that a word may be a form of, and weighs them against each other.</summary>
internal sealed class NounLemmaFinder(WordCounts counts, MorphologyTables tables, Dictionary<string, NominalWord> words)
{
    // The least likeness of a form to its lemma. A stem of up to three letters is often shared by chance.
    private const double LeastKeyLikeness = 0.04, LeastTestedLikeness = 0.07, LeastShortTestedLikeness = 0.14;

    // Counts of neighbours are sparse, so a low likeness is weak evidence against one lemma among several.
    private const double LikenessFloor = 0.1;

    // No form is this many times as frequent as its lemma.
    private const double MostKeyRatio = 40, MostTestedRatio = 15;

    // Beside 1 for a form that itself proves the paradigm.
    private const double KnownParadigmTrust = 3, UnprovenTrust = 0.1;

    // A string that occurs once is no lemma.
    private const double LeastLemmaCount = 1.5;

    // A lemma with a smaller share of the word's uses gets none.
    private const double LeastShare = 0.1;

    private readonly ILookup<char, (Paradigm Paradigm, ParadigmSlot Slot)> _slotsByLastLetter =
        (from paradigm in tables.Paradigms
         where UseDivider.IsNominal(paradigm.PartOfSpeech)
         from slot in paradigm.Slots
         where slot.Tag is not (FormTag.Base or FormTag.Vocative or FormTag.Feminine)
         select (paradigm, slot)).ToLookup(pair => pair.slot.Ending[^1]);

    private readonly ILookup<string, string> _singulars = tables.Irregular
        .Where(form => form.Tag == FormTag.Plural).ToLookup(form => form.Text, form => form.Lemma);

    /// <summary>The word's readings as a form, with their shares. There are none if it is a lemma itself.</summary>
    public List<(LemmaForm Form, Paradigm? Paradigm, double Share)> Find(NominalWord word)
    {
        var candidates = _slotsByLastLetter[word.Text[^1]]
            .Select(pair => Weigh(word, pair.Paradigm, pair.Slot))
            .Where(candidate => candidate.Weight > 0)
            .OrderByDescending(candidate => candidate.Weight)
            .DistinctBy(candidate => candidate.Form.Lemma)
            .ToList();
        double total = candidates.Sum(candidate => candidate.Weight);
        candidates.RemoveAll(candidate => candidate.Weight < LeastShare * total);
        total = candidates.Sum(candidate => candidate.Weight);
        return candidates.ConvertAll(candidate => (candidate.Form, candidate.Paradigm, candidate.Weight / total));
    }

    private (LemmaForm Form, Paradigm? Paradigm, double Weight) Weigh(
        NominalWord word, Paradigm paradigm, ParadigmSlot slot)
    {
        if (paradigm.LemmaOf(word.Text, slot.Ending) is not { } text
            || !words.TryGetValue(text, out NominalWord? lemma)
            || tables.FalseLemmas.Contains((text, PartOfSpeech.Noun)))
        {
            return default;
        }

        // A broken plural takes izafat and a second plural, which belong to its singular.
        string? singular = paradigm.LemmaEnding.Length == 0 ? _singulars[text].FirstOrDefault() : null;
        double uses = singular is null ? lemma.OwnCount : lemma.Usage.Count;
        if (uses < LeastLemmaCount)
        {
            return default;
        }

        double likeness = counts.Likeness(word.Usage, lemma.Usage, PriorLikeness(word, lemma, paradigm, slot));
        double trust = Trust(word, lemma, paradigm, slot, likeness);
        if (trust == 0 || word.OwnCount > uses * (slot.Proof == FormProof.Tested ? MostTestedRatio : MostKeyRatio))
        {
            return default;
        }

        // What the lemma foretells for the form, trusted less the further that is from the form's count.
        uses += lemma.Paradigms.Contains(paradigm) ? lemma.InflectedCount : 0;
        double ratio = uses * (lemma.NounShare + 0.1) * slot.Share / paradigm.BaseShare / word.OwnCount;
        double weight = trust * Math.Min(ratio, Math.Sqrt(ratio)) * Math.Pow(likeness + LikenessFloor, 2);
        var form = new LemmaForm(word.Text, singular ?? text, paradigm.PartOfSpeech, slot.Tag);
        return (form, singular is null && trust > UnprovenTrust ? paradigm : null, weight);
    }

    // How far the evidence supports that the lemma has this form. Zero rules it out.
    private double Trust(NominalWord word, NominalWord lemma, Paradigm paradigm, ParadigmSlot slot, double likeness)
    {
        int stem = paradigm.StemOf(lemma.Text).Length;
        if (slot.Proof == FormProof.Tested)
        {
            double least = stem > 3 ? LeastTestedLikeness : LeastShortTestedLikeness;
            return likeness >= least && MayBeLoanPlural(word) ? 1 : 0;
        }

        if ((stem < 2 && lemma.Text.Length < 4) || (stem == 2 && likeness < LeastKeyLikeness))
        {
            return 0;
        }

        if (lemma.Paradigms.Contains(paradigm))
        {
            return KnownParadigmTrust;
        }

        if (slot.Proof != FormProof.None
            && paradigm is { PartOfSpeech: PartOfSpeech.Noun, Use: not ParadigmUse.Listed })
        {
            return 1;
        }

        // A lemma that lacks the paradigm's key form must be too rare to have shown it, or be used much alike.
        bool isRare = lemma.OwnCount < (5 * word.OwnCount) + 20;
        bool isAlike = likeness >= LeastShortTestedLikeness;
        return paradigm.Use == ParadigmUse.Default && (isRare || isAlike) ? UnprovenTrust : 0;
    }

    // Without neighbours to go by, a long stem is seldom shared by chance and a short one often.
    private static double PriorLikeness(NominalWord word, NominalWord lemma, Paradigm paradigm, ParadigmSlot slot)
    {
        double prior = paradigm.StemOf(lemma.Text).Length switch { <= 2 => 0.02, 3 => 0.1, 4 => 0.3, _ => 0.6 };
        return slot.Proof != FormProof.Tested ? 2 * prior : word.Usage.IsName || lemma.Usage.IsName ? prior / 4 : prior;
    }

    // A word with plurals of Urdu's own kind is a singular.
    private bool MayBeLoanPlural(NominalWord word) =>
        tables.InducedParadigms(PartOfSpeech.Noun).Where(paradigm => paradigm.LemmaEnding.Length == 0)
            .SelectMany(paradigm => paradigm.Keys)
            .Where(slot => slot is { Proof: > FormProof.Tested, Tag: FormTag.Plural or FormTag.ObliquePlural })
            .Sum(slot => counts[word.Text + slot.Ending].Count) <= 1 + (word.Usage.Count / 40);
}
