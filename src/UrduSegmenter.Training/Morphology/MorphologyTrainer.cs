using UrduSegmenter.Morphology;
using UrduSegmenter.Text;

namespace UrduSegmenter.Training.Morphology;

/// <summary>Computes the morphological lexicon from the tables and the training data.</summary>
internal sealed class MorphologyTrainer
{
    // A reading with a smaller share of its word's uses is left out: no context would choose it.
    private const double LeastShare = 0.003;

    // A rarer variant is left to the rules at run time.
    private const int LeastVariantCount = 2;

    // The fewest letters before an ending that the lexicon guesses at. Other words have a tested ending too.
    private const byte ShortestGuessedStem = 3, ShortestTestedStem = 4;

    private readonly MorphologyTables _tables;
    private readonly WordCounts _counts;
    private readonly Dictionary<LemmaForm, double> _forms = [];

    // The words that were seen as themselves, and not only as two words glued.
    private readonly HashSet<string> _attested = [];

    private MorphologyTrainer(MorphologyTables tables, WordCounts counts) => (_tables, _counts) = (tables, counts);

    /// <summary>Returns the model's file.</summary>
    /// <param name="data">The folder that holds train/.</param>
    /// <param name="tables">The folder of the editable tables.</param>
    public static byte[] Train(TrainingData data, TrainingData tables) =>
        new MorphologyTrainer(new(tables), WordCounts.Read(data)).Train(data).ToBytes();

    private MorphologyFile Train(TrainingData data)
    {
        Dictionary<string, string> variants = new VariantFinder(_counts, _tables).Find();
        Dictionary<string, int> variantCounts = variants.Keys.ToDictionary(word => word, word => _counts[word].Count);
        foreach ((string variant, string standard) in variants)
        {
            _counts.Fold(variant, standard);
        }

        var known = new VerbInducer(_counts, _tables).Induce().Concat(ClosedClassForms())
            .ToLookup(form => form.Key.Text);
        var tagged = new TaggedText(data.ReadLines("train/cle.tagged.txt"), variants);
        ContextModel context = tagged.TrainContext(known, _counts);
        Dictionary<string, NominalWord> nominals = DivideUses(new(tagged, context, known, _tables, _counts), known);
        DropNonWords(nominals, tagged);
        foreach ((LemmaForm form, double uses) in new NominalInducer(_counts, _tables, nominals).Induce())
        {
            // What is left of a verb's form, if it has an ending that no noun's lemma has, was the verb's after all.
            bool isLeftOver = form.Tag == FormTag.Base && form.Text[^1] is UrduChars.BariYe or UrduChars.NoonGhunna
                && known.Contains(form.Text) && !_tables.OwnWords.Contains(form.Text);
            if (!isLeftOver)
            {
                _forms[form] = uses;
            }
        }

        DropUnlikely();
        AddVariants(variants, variantCounts);
        data.Report($"{_forms.Keys.Count(form => form.Tag != FormTag.Variant):N0} forms and "
            + $"{_forms.Keys.Count(form => form.Tag == FormTag.Variant):N0} variants.");
        FormIndex index = FormIndexBuilder.Build(_forms.Select(pair => new WordForm(
            pair.Key.Text, pair.Key.Lemma, pair.Key.PartOfSpeech, pair.Key.Tag, 1e6 * pair.Value / _counts.Total,
            _attested.Contains(pair.Key.Text))));
        return new(index, context, [.. _tables.SpellingRules.Select(rule => rule.Rewrite)], Guesses());
    }

    private IEnumerable<KeyValuePair<LemmaForm, double>> ClosedClassForms() => _tables.ListedForms()
        .Select(listed => listed.Form)
        .Where(form => !UseDivider.IsNominal(form.PartOfSpeech) && form.PartOfSpeech != PartOfSpeech.Verb)
        .Select(form => KeyValuePair.Create(form, Math.Max(0.5, _counts[form.Text].Count)));

    // Adds the forms of verbs and closed classes, and returns the uses that are left.
    private Dictionary<string, NominalWord> DivideUses(
        UseDivider divider, ILookup<string, KeyValuePair<LemmaForm, double>> known)
    {
        foreach ((LemmaForm form, double foretold) in known.SelectMany(forms => forms))
        {
            _forms[form] = Math.Min(foretold, 0.5);
        }

        var nominals = new Dictionary<string, NominalWord>();
        foreach (WordUsage word in _counts.Words.Where(word => word.Count > 0))
        {
            var nominal = new double[(int)PartOfSpeech.Adjective + 1];
            foreach ((LemmaForm form, double share) in divider.Divide(word))
            {
                if (UseDivider.IsNominal(form.PartOfSpeech))
                {
                    nominal[(int)form.PartOfSpeech] = share * word.Count;
                }
                else
                {
                    _forms[form] = share * word.Count;
                    _attested.Add(word.Text);
                }
            }

            if (nominal.Sum() > 0)
            {
                nominals[word.Text] = new(word, nominal[0], nominal[1], nominal[2]);
            }
        }

        return nominals;
    }

    private void DropNonWords(Dictionary<string, NominalWord> nominals, TaggedText tagged)
    {
        HashSet<string> grammatical = [.. _forms
            .Where(form => form.Value > Math.Max(100, _counts[form.Key.Text].Count / 3.0))
            .Select(form => form.Key.Text)];
        HashSet<string> vouched = _tables.StandardWords();
        var detector = new GlueDetector(_counts, grammatical.Contains);
        foreach (NominalWord word in nominals.Values.ToList())
        {
            bool isTaggedNoun = tagged.TagsOf(word.Text).ContainsKey(PartOfSpeech.Noun) && word.Usage.IsListed;
            if (vouched.Contains(word.Text) || isTaggedNoun || !(IsFragment(word.Text) || detector.IsGlued(word.Usage)))
            {
                _attested.Add(word.Text);
            }
            else
            {
                nominals.Remove(word.Text);
            }
        }
    }

    // What a stray space cuts off a word: an ending, or a letter or two that no list has.
    private bool IsFragment(string word) => !Letters.CanStartWord(Letters.Encode(word)[0])
        || _tables.Paradigms.Exists(paradigm => paradigm.Slots.Exists(slot => slot.Ending == word))
        || (word.Length <= 2 && !_counts[word].IsListed);

    private void DropUnlikely()
    {
        HashSet<LemmaForm> listed = [.. _tables.Irregular];
        var totals = _forms.AggregateBy(form => form.Key.Text, 0.0, (sum, form) => sum + form.Value).ToDictionary();
        _forms.Keys.Where(form => _forms[form] < LeastShare * totals[form.Text]).Except(listed).ToList()
            .ForEach(form => _forms.Remove(form));
    }

    private void AddVariants(Dictionary<string, string> variants, Dictionary<string, int> variantCounts)
    {
        ILookup<string, LemmaForm> forms = _forms.Keys.ToLookup(form => form.Text);
        foreach ((string variant, string standard) in variants)
        {
            bool isListed = _tables.Spellings.ContainsKey(variant);
            bool lacksStandard = WordCounts.IsWord(standard) && !forms.Contains(standard);
            bool isWorthStoring = variantCounts[variant] >= LeastVariantCount || forms.Contains(variant);
            if (!isListed && (lacksStandard || !isWorthStoring))
            {
                continue;
            }

            if (lacksStandard)
            {
                _forms[new(standard, standard, PartOfSpeech.Noun, FormTag.Base)] = _counts[standard].Count;
            }

            // A paradigm may have foretold the variant as a form, but its uses are the standard spelling's.
            forms[variant].ToList().ForEach(form => _forms.Remove(form));
            _forms[new(variant, standard, PartOfSpeech.Noun, FormTag.Variant)] = variantCounts[variant];
        }
    }

    private EndingGuess[] Guesses() =>
    [
        .. (from paradigm in _tables.InducedParadigms(PartOfSpeech.Noun)
            from slot in paradigm.Slots
            where slot.Proof != FormProof.None || slot.Tag == FormTag.ObliquePlural
            orderby slot.Proof descending
            let shortest = slot.Proof == FormProof.Tested ? ShortestTestedStem : ShortestGuessedStem
            select new EndingGuess(slot.Ending, paradigm.LemmaEnding, slot.Tag, slot.Proof == FormProof.Sure, shortest))
        .DistinctBy(guess => (guess.Ending, guess.LemmaEnding)),
    ];
}
