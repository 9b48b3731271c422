using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>Finds a word's lemmas and forms among a field's terms under V2.</summary>
internal sealed class Inflections(UrduAnalyzer analyzer, IndexedField field)
{
    // How many times rarer than all its forms together a lemma as written is taken to be, at most.
    private const int MostFormsToOne = 4;

    /// <summary>
    /// The terms that all of a word's forms have. One that is meant as a lemma stands for itself alone.
    /// </summary>
    public string[] LemmasOf(string word)
    {
        if (!analyzer.Options.Stack)
        {
            return [word];
        }

        WordStack stack = WordStack.Of(word);
        return stack.IsLemma || !Lemmatizes(word) ? [stack.Standard ?? word] : stack.Lemmas;
    }

    public IEnumerable<string> TermsOf(string word) => LemmasOf(word).Append(word);

    private bool Lemmatizes(string word) => analyzer.Options.Stem && analyzer.Keywords?.Contains(word) != true;

    /// <summary>The index's inflected forms and other spellings that have a term stacked on them.</summary>
    public IEnumerable<WordStack> FindForms(string term) =>
        field.Held(analyzer.Options.Stack && TermNormalizer.StartsUrdu(term) ? CoreInternals.ListForms(term) : [])
            .Select(form => WordStack.Of(form))
            .Where(form => form.Standard == term || (Lemmatizes(form.Word) && form.Lemmas.Contains(term)));

    /// <summary>A word by its lemmas, and as written.</summary>
    public Spelling Spell(string word, float weight, int leastFrequency, string[] alsoStackedOn)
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

    /// <summary>A known word is not its accidental pieces, of which one is nearly always a stop word.</summary>
    public IEnumerable<Split> FindSplits(QueryReading reading)
    {
        bool isKnown = TermNormalizer.StartsUrdu(reading.Text) && CoreInternals.IsInLexicon(reading.Text);
        return Splits.Find(
            reading, field, piece => isKnown && WordStack.FunctionWords.Contains(piece) ? [] : TermsOf(piece));
    }
}
