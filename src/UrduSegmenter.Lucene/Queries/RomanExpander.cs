using UrduSegmenter.Lucene.Terms;
using UrduSegmenter.Transliteration;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>Finds what stands for a Roman, English or Devanagari word among a field's terms under V2.</summary>
internal sealed class RomanExpander(UrduAnalyzer analyzer, IndexedField field, Inflections inflections)
{
    // In nats: what the transliterator's best spelling costs at most. English is not spelled as it sounds.
    private const double Ceiling = 8;
    private const double EnglishCeiling = 1.5;

    // In nats: how much less likely than the best spelling a word of the index may be.
    private const double EnglishMargin = 4;
    private const double UrduMargin = 5;

    // In nats: how far behind the best spelling one of several words may be.
    private const double SpacedMargin = 2;

    public Expansion Expand(Expansion expansion, QueryReading reading)
    {
        string text = reading.Text;
        bool isEnglish = EnglishWords.IsEnglish(text);
        List<Candidate> proposed = StackedSpellings.Rank(text, SoundAlikes.Proposed);
        if (reading.Origin == Origin.Neighbours && !isEnglish && UrduSpellings.IsRoman(text))
        {
            // Words that were only neighbours seldom spell a word, and the nearest one may leave out one of them.
            List<string> keys = SoundTerms.KeysOfRoman(text);
            proposed.RemoveAll(candidate => !keys.Contains(SoundTerms.KeyOfUrdu(candidate.Text)));
        }

        // What is read letter by letter sounds like no word.
        bool isAcronym = proposed is [Candidate first, ..] && first.Text.Count(c => c == ' ') == text.Length - 1;
        bool walks = reading.Reach.HasFlag(Reach.SoundAlikes) && !isAcronym;
        double ceiling = isEnglish || isAcronym ? EnglishCeiling : Ceiling;
        List<SoundAlike> alikes = SoundAlikes.Choose(
            text,
            [.. SoundAlikes.Price(text, proposed, ceiling)],
            walks ? (key, longest) => SoundKeyWalker.FindUrdu(field, key, longest) : null,
            CountWord,
            field,
            isEnglish || isAcronym ? EnglishMargin : UrduMargin);
        if (field.FrequencyOf(text) > 0)
        {
            expansion.Spellings.Add(SoundAlikes.SpellAsTyped(text, alikes, field));
        }

        foreach (SoundAlike alike in alikes)
        {
            Spelling spelling = alike.IsProposed
                ? inflections.Spell(alike.Word, alike.Weight, alike.Frequency, [])
                : new([alike.Word], alike.Frequency, alike.Weight);
            expansion.Spellings.Add(spelling with { Rivals = FindRivals(text, spelling) });
        }

        if (reading.Origin == Origin.Neighbours || proposed is not [Candidate best, ..])
        {
            return expansion;
        }

        if (!isAcronym)
        {
            QueryReading inUrdu = reading with { Text = StackedSpellings.Join(best.Text), Cut = 0 };
            expansion.Splits.AddRange([.. inflections.FindSplits(inUrdu), .. FindSpacedSpellings(proposed)]);
        }

        bool soundsLikeStopWord = !reading.IsCapitals && !isEnglish && analyzer.StopWords.Contains(best.Text);
        return expansion with { MayBeStopWord = expansion.MayBeStopWord || soundsLikeStopWord };
    }

    // In how many documents a word is written so; failing that, inflected.
    private int CountWord(string word) =>
        field.FrequencyOf(word) is > 0 and int count ? count : inflections.TermsOf(word).Max(field.FrequencyOf);

    private IEnumerable<Split> FindSpacedSpellings(List<Candidate> proposed) => proposed
        .Where(candidate => candidate.Cost <= SpacedMargin)
        .Select(candidate => candidate.Text.Split(' ').Select(word => field.Held(inflections.TermsOf(word))).ToArray())
        .Where(words => words.Length > 1 && Array.TrueForAll(words, terms => terms.Length > 0))
        .Select(words => new Split(words));

    // The index's other English words that share a spelling with an English word of the query.
    private string[] FindRivals(string word, Spelling spelling) => !EnglishWords.MayBeEnglish(word)
        ? []
        : field.Held(spelling.PhraseTerms.SelectMany(term => EnglishWords.SpelledAs(term)
            .Where(rival => rival != word && (EnglishWords.IsEnglish(word) || EnglishWords.IsEnglish(rival)))
            .Where(rival => field.FrequencyOf(rival) > 0
                && WordStack.Of(rival).GetSpellings(analyzer.Options.Stem).Contains(term))));
}
