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

    // Two letter names in a row are too often part of a longer acronym.
    private const int ShortestSpelledAcronym = 3;

    private readonly Inflections _inflections = new(analyzer, field);

    private UrduAnalyzerOptions Options => analyzer.Options;

    public Expansion Expand(QueryReading reading)
    {
        string text = reading.Text;
        bool isStop = reading.Origin == Origin.Part && !reading.IsCapitals && analyzer.StopWords.Contains(text);
        var expansion = new Expansion([], [.. _inflections.FindSplits(reading)], isStop);
        bool transliterates = analyzer.Transliterates(field.Name) && reading.Reach.HasFlag(Reach.Spellings);
        if (transliterates && SoundAlikes.CanSpell(text))
        {
            expansion = new RomanExpander(analyzer, field, _inflections).Expand(expansion, reading);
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

    private void AddOwn(Expansion expansion, string word, string[] romanWords)
    {
        IEnumerable<string> equivalents = !Options.Stack ? []
            : char.IsAsciiDigit(word[0]) ? NumberRule.WordsFor(word)
            : analyzer.Synonyms?.WordsFor(word) ?? [];
        Spelling own = _inflections.Spell(word, 1, 1, [.. romanWords, .. field.Held(equivalents)]);

        // A form that is a lemma too is left out, as it is stacked on other words.
        string[] forms = [.. _inflections.LemmasOf(word).SelectMany(_inflections.FindForms)
            .Where(form => !form.IsLemma || form.Standard is not null).Select(form => form.Word).Distinct()];
        if (own.Terms.Length + forms.Length > 0)
        {
            expansion.Spellings.Add(own with { Forms = forms });
        }

        if (romanWords.Length > 0)
        {
            int frequency = _inflections.TermsOf(word).Concat(romanWords).Max(field.FrequencyOf);
            expansion.Spellings.Add(new(romanWords, frequency, RomanWeight));
        }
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
