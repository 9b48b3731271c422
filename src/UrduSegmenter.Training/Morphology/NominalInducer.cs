using UrduSegmenter.Morphology;
using static UrduSegmenter.Text.UrduChars;

namespace UrduSegmenter.Training.Morphology;

/// <summary>Assigns each noun and adjective to its lemma, and each lemma to its paradigms.</summary>
internal sealed class NominalInducer(WordCounts counts, MorphologyTables tables, Dictionary<string, NominalWord> words)
{
    // A word without forms becomes a lemma at this count, or at the lower one if the list of words has it.
    private const int LeastCount = 5, LeastListedCount = 2;

    // A noun that has shown no form in this many uses is taken to have none.
    private const int MostDefaultCount = 60;

    private const double LeastAgentShare = 0.04;

    private readonly WordUsage _ergative = counts[$"{Noon}{BariYe}"];
    private readonly Dictionary<LemmaForm, double> _forms = [];
    private readonly HashSet<string> _settled = tables.SettledWords();

    /// <summary>Every form, with its count, or with the count to expect of it if it was not seen.</summary>
    public Dictionary<LemmaForm, double> Induce()
    {
        AddListed();
        AddAdjectives();

        // A lemma is no longer than its forms, and where it is as long they end in bari ye or hamza.
        var finder = new NounLemmaFinder(counts, tables, words);
        foreach (NominalWord word in words.Values.Where(IsFree)
            .OrderBy(word => word.Text.Length).ThenBy(word => word.Text[^1] is BariYe or YeHamza).ToList())
        {
            double uses = word.OwnCount;
            foreach ((LemmaForm form, Paradigm? paradigm, double share) in finder.Find(word))
            {
                Claim(form, uses * share, paradigm);
            }
        }

        NominalWord[] lemmas = [.. words.Values.Where(IsLemma)];
        Array.ForEach(lemmas, AddPossibleForms);
        foreach (NominalWord lemma in lemmas.Where(lemma => lemma.OwnCount > 0))
        {
            _forms[new(lemma.Text, lemma.Text, lemma.PartOfSpeech, FormTag.Base)] = lemma.OwnCount;
        }

        return _forms;
    }

    private bool IsFree(NominalWord word) =>
        word is { OwnCount: > 0, Paradigms.Count: 0 } && !_settled.Contains(word.Text);

    private bool IsLemma(NominalWord word) => word.OwnCount > 0 && (word.InflectedCount > 0
        || _settled.Contains(word.Text) || word.Usage.Count >= (word.Usage.IsListed ? LeastListedCount : LeastCount));

    private NominalWord Lemma(string text) =>
        words.TryGetValue(text, out NominalWord? word) ? word : words[text] = new(counts[text], 0.5, 0, 0);

    private void Claim(LemmaForm form, double uses, Paradigm? paradigm)
    {
        NominalWord lemma = Lemma(form.Lemma);
        if (paradigm is not null && !lemma.Paradigms.Contains(paradigm))
        {
            lemma.Paradigms.Add(paradigm);
        }

        if (form.PartOfSpeech == PartOfSpeech.Adjective || lemma.PartOfSpeech == PartOfSpeech.Name)
        {
            lemma.PartOfSpeech = form.PartOfSpeech;
        }

        if (form.Text != form.Lemma && words.TryGetValue(form.Text, out NominalWord? word) && uses > 0)
        {
            _forms[form] = _forms.GetValueOrDefault(form) + uses;
            word.OwnCount = word.OwnCount - uses > 0.001 ? word.OwnCount - uses : 0;
            lemma.InflectedCount += uses;
        }
    }

    private void AddListed()
    {
        foreach (var readings in tables.ListedForms()
            .Where(listed => UseDivider.IsNominal(listed.Form.PartOfSpeech))
            .GroupBy(listed => listed.Form.Text))
        {
            // A listed form that is listed as a word of its own too keeps half of its uses.
            int ways = readings.Count() + (tables.OwnWords.Contains(readings.Key) ? 1 : 0);
            double uses = (words.GetValueOrDefault(readings.Key)?.OwnCount ?? 0) / ways;
            foreach ((LemmaForm form, Paradigm? paradigm) in readings)
            {
                Claim(form, uses, paradigm);
                if (paradigm is null && form.Text != form.Lemma)
                {
                    _forms.TryAdd(form, 0.5);
                }
            }
        }
    }

    private void AddAdjectives()
    {
        foreach (Paradigm paradigm in tables.InducedParadigms(PartOfSpeech.Adjective))
        {
            foreach (NominalWord lemma in words.Values.Where(word => IsFree(word) && paradigm.Fits(word.Text)).ToList())
            {
                TryAdjective(lemma.Text, paradigm);
            }
        }
    }

    // An adjective that agrees has all its key forms, about equally often, and they stand where adjectives do.
    private void TryAdjective(string lemma, Paradigm paradigm)
    {
        const double MostSkew = 15, LeastAdjectiveShare = 0.3, MostSurplus = 4;
        (FormTag Tag, NominalWord? Word)[] keys =
            [.. paradigm.Keys.Select(slot => (slot.Tag, words.GetValueOrDefault(paradigm.FormOf(lemma, slot))))];
        double[] uses = [.. keys.Select(key => key.Word?.OwnCount ?? 0).Order()];
        double median = uses[uses.Length / 2];
        if (uses[0] < Math.Max(2, median / MostSkew) || uses[^1] > MostSkew * median
            || keys.Average(key => key.Word!.AdjectiveShare) < LeastAdjectiveShare
            || tables.FalseLemmas.Contains((lemma, PartOfSpeech.Adjective)))
        {
            return;
        }

        foreach ((FormTag tag, NominalWord? word) in keys.Where(key => !_settled.Contains(key.Word!.Text)))
        {
            // A form that is a noun as well is too frequent, or has a plural.
            double claimed = word!.OwnCount > MostSurplus * median ? median
                : counts.HasPlural(word.Usage) ? word.OwnCount / 2
                : word.OwnCount;
            Claim(new(word.Text, lemma, PartOfSpeech.Adjective, tag), claimed, paradigm);
        }
    }

    private void AddPossibleForms(NominalWord lemma)
    {
        bool isRareNoun = lemma is { Paradigms.Count: 0, NounShare: > 0.6, Text.Length: > 3 }
            && lemma.Usage is { Count: >= LeastCount and < MostDefaultCount, IsListed: true, IsName: false }
            && !tables.FalseLemmas.Contains((lemma.Text, PartOfSpeech.Noun));
        IEnumerable<Paradigm> paradigms = isRareNoun
            ? tables.Paradigms.Where(paradigm => paradigm.Use == ParadigmUse.Default && paradigm.Fits(lemma.Text))
                .OrderByDescending(paradigm => paradigm.LemmaEnding.Length).Take(1)
            : lemma.Paradigms;
        if (IsPerson(lemma))
        {
            paradigms = paradigms.Union(
                tables.Paradigms.Where(paradigm => paradigm.Use == ParadigmUse.Persons && paradigm.Fits(lemma.Text)));
        }

        foreach (Paradigm paradigm in paradigms.ToList())
        {
            foreach (ParadigmSlot slot in paradigm.Slots.Where(slot => slot.Tag != FormTag.Base))
            {
                string text = paradigm.FormOf(lemma.Text, slot);
                var form = new LemmaForm(text, lemma.Text, paradigm.PartOfSpeech, slot.Tag);
                AddPossibleForm(form, lemma, lemma.OwnCount * slot.Share / paradigm.BaseShare);
            }
        }
    }

    // Persons act, so their plurals often come before the ergative postposition.
    private bool IsPerson(NominalWord lemma) => lemma.Paradigms
        .SelectMany(paradigm => paradigm.Slots.Where(slot => slot.Tag == FormTag.ObliquePlural)
            .Select(slot => counts[paradigm.FormOf(lemma.Text, slot)]))
        .Any(plural => plural.After.GetValueOrDefault(_ergative) >= Math.Max(2, LeastAgentShare * plural.PairCount));

    private void AddPossibleForm(LemmaForm form, NominalWord lemma, double expected)
    {
        if (_forms.ContainsKey(form) || expected == 0)
        {
            return;
        }

        if (counts[form.Text].Count == 0 || !words.TryGetValue(form.Text, out NominalWord? word))
        {
            // Had it half a use or more to expect, it would likely have been seen.
            _forms[form] = Math.Min(expected, 0.5);
        }
        else if (form.Tag == FormTag.Vocative && IsFree(word) && !word.Usage.IsName
            && word.OwnCount <= counts[form.Text + NoonGhunna].Count / 4.0)
        {
            // A vocative is an oblique plural without its last letter, and much rarer.
            Claim(form, word.OwnCount, null);
        }
    }
}
