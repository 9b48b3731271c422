using UrduSegmenter.Lucene.Terms;
using UrduSegmenter.Transliteration;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>
/// Finds what stands for a reading among a field's terms under V2, which are written words and lemmas.
/// </summary>
internal sealed class LemmaExpander(UrduAnalyzer analyzer, IndexedField field)
{
    private const float RomanWeight = 0.5f;

    // In nats: the most that a document's Roman word may cost as a spelling of the query's Urdu one.
    private const double RomanLimit = 6;
    private const int ShortestRomanKey = 2;

    // How many times rarer than all its forms together a lemma as written is taken to be, at most.
    private const int MostFormsToOne = 4;

    // In nats: what the transliterator's best spelling costs at most. English is not spelled as it sounds.
    private const double Ceiling = 8;
    private const double EnglishCeiling = 1.5;
    private const double EnglishMargin = 3;
    private const double UrduMargin = 4;

    // In nats: how far behind the best spelling one of several words may be.
    private const double SpacedMargin = 2;

    // Two letter names in a row are too often part of a longer acronym.
    private const int ShortestSpelledAcronym = 3;

    private UrduAnalyzerOptions Options => analyzer.Options;

    public Expansion Expand(QueryReading reading)
    {
        string text = reading.Text;
        bool isStop = reading.Origin == Origin.Part && !reading.IsCapitals && analyzer.StopWords.Contains(text);
        var expansion = new Expansion([], [.. FindSplits(reading)], isStop);
        bool transliterates = analyzer.Transliterates(field.Name) && reading.Reach.HasFlag(Reach.Spellings);
        if (transliterates && SoundAlikes.CanSpell(text))
        {
            expansion = AddSoundAlikes(expansion, reading);
        }
        else
        {
            bool findsRoman = transliterates && !isStop && reading.Origin != Origin.Neighbours
                && reading.Reach.HasFlag(Reach.SoundAlikes) && TermNormalizer.StartsUrdu(text);
            AddOwn(expansion, text, findsRoman ? FindRomanWords(text) : []);
        }

        if (Options.Stack && reading.Origin is Origin.Part or Origin.Equivalent)
        {
            AddSpelledOut(expansion, reading);
        }

        return expansion;
    }

    // The terms that all of a word's forms have. One that is likeliest a lemma stands for itself alone.
    private string[] LemmasOf(string word)
    {
        if (!Options.Stack)
        {
            return [word];
        }

        WordStack stack = WordStack.Of(word);
        return stack.IsLemma || !Lemmatizes(word) ? [stack.Standard ?? word] : stack.Lemmas;
    }

    private IEnumerable<string> TermsOf(string word) => LemmasOf(word).Append(word);

    private bool Lemmatizes(string word) => Options.Stem && analyzer.Keywords?.Contains(word) != true;

    // The index's inflected forms and other spellings that have a term stacked on them.
    private IEnumerable<WordStack> FindForms(string term) =>
        field.Held(Options.Stack && TermNormalizer.StartsUrdu(term) ? CoreInternals.ListForms(term) : [])
            .Select(form => WordStack.Of(form))
            .Where(form => form.Standard == term || (Lemmatizes(form.Word) && form.Lemmas.Contains(term)));

    private void AddOwn(Expansion expansion, string word, string[] romanWords)
    {
        IEnumerable<string> equivalents = !Options.Stack ? []
            : char.IsAsciiDigit(word[0]) ? NumberRule.WordsFor(word)
            : analyzer.Synonyms?.WordsFor(word) ?? [];
        Spelling own = Spell(word, 1, 1, [.. romanWords, .. field.Held(equivalents)]);

        // A form that is a lemma too is left out, as it is stacked on other words.
        string[] forms = [.. LemmasOf(word).SelectMany(FindForms)
            .Where(form => !form.IsLemma || form.Standard is not null).Select(form => form.Word).Distinct()];
        if (own.Terms.Length + forms.Length > 0)
        {
            expansion.Spellings.Add(own with { Forms = forms });
        }

        if (romanWords.Length > 0)
        {
            int frequency = TermsOf(word).Concat(romanWords).Max(field.FrequencyOf);
            expansion.Spellings.Add(new(romanWords, frequency, RomanWeight));
        }
    }

    // A word by its lemmas, and as written.
    private Spelling Spell(string word, float weight, int leastFrequency, string[] alsoStackedOn)
    {
        string[] lemmas = field.Held(LemmasOf(word));
        int written = field.FrequencyOf(word);
        int frequency = lemmas.Select(field.FrequencyOf).Append(written).Append(leastFrequency).Max();
        string[] stackedOn = written == 0 ? [] : [.. FindForms(word).Select(form => form.Word), .. alsoStackedOn];
        if (lemmas.Length == 0 && written == 0)
        {
            return new([], leastFrequency, weight);
        }

        // The documents that have its term only stacked on other words do not count, as far as sums can tell.
        written = Math.Max(written - stackedOn.Sum(field.FrequencyOf), (written / MostFormsToOne) + 1);
        return lemmas.Length == 0 || (lemmas.SequenceEqual([word]) && stackedOn.Length == 0)
            ? new([word], frequency, weight)
            : new(lemmas, frequency, weight,
                new(word, Math.Max(Math.Min(written, frequency), leastFrequency), stackedOn));
    }

    // The index's Latin words that may spell an Urdu one. The analyzer stacks it on the likeliest of them only.
    private string[] FindRomanWords(string urdu)
    {
        string key = SoundTerms.KeyOfUrdu(urdu);
        IEnumerable<string> alikes = key.Length < ShortestRomanKey ? [] : SoundKeyWalker
            .FindLatin(field, key, longest: (2 * urdu.Length) + 2)
            .Where(roman => !EnglishWords.IsEnglish(roman) && RomanWords.GetSpellingCost(roman, urdu) < RomanLimit);
        return field.Held(alikes.Concat(EnglishWords.SpelledAs(urdu)));
    }

    private Expansion AddSoundAlikes(Expansion expansion, QueryReading reading)
    {
        string text = reading.Text;
        bool isEnglish = EnglishWords.IsEnglish(text);
        List<Candidate> proposed = StackedSpellings.Rank(text, SoundAlikes.Proposed);

        // What is read letter by letter sounds like no word.
        bool isAcronym = proposed is [Candidate first, ..] && first.Text.Count(c => c == ' ') == text.Length - 1;
        bool walks = reading.Reach.HasFlag(Reach.SoundAlikes) && !isAcronym;
        double ceiling = isEnglish || isAcronym ? EnglishCeiling : Ceiling;
        List<SoundAlike> alikes = SoundAlikes.Choose(
            text,
            [.. SoundAlikes.Price(text, proposed, ceiling)],
            walks ? (key, longest) => SoundKeyWalker.FindUrdu(field, key, longest) : null,
            word => field.FrequencyOf(word) is > 0 and int count ? count : TermsOf(word).Max(field.FrequencyOf),
            field,
            isEnglish || isAcronym ? EnglishMargin : UrduMargin);
        if (field.FrequencyOf(text) > 0)
        {
            expansion.Spellings.Add(SoundAlikes.SpellAsTyped(text, alikes, field));
        }

        foreach (SoundAlike alike in alikes)
        {
            Spelling spelling = alike.IsProposed
                ? Spell(alike.Word, alike.Weight, alike.Frequency, [])
                : new([alike.Word], alike.Frequency, alike.Weight);
            expansion.Spellings.Add(spelling with { Rivals = FindRivals(text, spelling) });
        }

        if (reading.Origin == Origin.Neighbours || proposed is not [Candidate best, ..])
        {
            return expansion;
        }

        expansion.Splits.AddRange(FindSplits(reading with { Text = StackedSpellings.Join(best.Text), Cut = 0 }));
        expansion.Splits.AddRange(proposed
            .Where(
                candidate => candidate.Cost <= SpacedMargin && candidate.Text.Contains(' ', StringComparison.Ordinal))
            .Where(_ => !isAcronym)
            .Select(candidate => new Split([.. candidate.Text.Split(' ').Select(word => field.Held(TermsOf(word)))]))
            .Where(split => split.Words.All(terms => terms.Length > 0)));
        bool soundsLikeStopWord = !reading.IsCapitals && !isEnglish && analyzer.StopWords.Contains(best.Text);
        return expansion with { MayBeStopWord = expansion.MayBeStopWord || soundsLikeStopWord };
    }

    // The index's other English words that share a spelling with an English word of the query.
    private string[] FindRivals(string word, Spelling spelling) => !EnglishWords.MayBeEnglish(word)
        ? []
        : field.Held(spelling.PhraseTerms.SelectMany(term => EnglishWords.SpelledAs(term)
            .Where(rival => rival != word && (EnglishWords.IsEnglish(word) || EnglishWords.IsEnglish(rival)))
            .Where(rival => field.FrequencyOf(rival) > 0
                && WordStack.Of(rival).GetSpellings(Options.Stem).Contains(term))));

    // A known word is not its accidental pieces, of which one is nearly always a stop word.
    private IEnumerable<Split> FindSplits(QueryReading reading)
    {
        bool isKnown = TermNormalizer.StartsUrdu(reading.Text) && CoreInternals.IsInLexicon(reading.Text);
        return Splits.Find(
            reading, field, piece => isKnown && WordStack.FunctionWords.Contains(piece) ? [] : TermsOf(piece));
    }

    // A term that is stacked on several words spans their positions, which a phrase has to step over.
    private void AddSpelledOut(Expansion expansion, QueryReading reading)
    {
        string text = reading.Text;
        if (text.EndsWith("00", StringComparison.Ordinal) && field.FrequencyOf(text) > 0
            && field.Held(NumberRule.Scales) is [_, ..] scales)
        {
            expansion.Splits.Add(new([text], scales) { StandsAlone = false });
        }

        if (reading.Origin == Origin.Part && !expansion.MayBeStopWord && AcronymRule.Spell(text) is [_, ..] names
            && Array.TrueForAll(names, name => field.Held(name).Length > 0))
        {
            var split = new Split(Array.ConvertAll(names, field.Held));
            bool standsAlone = text.Length >= ShortestSpelledAcronym
                && (reading.IsCapitals || !EnglishWords.IsEnglish(text)) && field.Holds(split);
            expansion.Splits.Add(split with { StandsAlone = standsAlone });
        }
    }
}
