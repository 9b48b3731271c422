using Lucene.Net.Index;
using Lucene.Net.Util;
using UrduSegmenter.Lucene.Terms;
using UrduSegmenter.Transliteration;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>Finds what stands for a reading among a field's terms under V1, which are stems and sound keys.</summary>
internal sealed class StemExpander(UrduAnalyzer analyzer, IndexedField field)
{
    private const float KeyWeight = 0.25f;
    private const double SoundAlikeMargin = 4;

    public Expansion Expand(QueryReading reading)
    {
        string text = reading.Text;
        var expansion = new Expansion(
            [], [.. Splits.Find(reading, field, analyzer.StemsOf)], analyzer.StopWords.Contains(text));
        bool transliterates = analyzer.Transliterates(field.Name) && reading.Reach.HasFlag(Reach.Spellings);
        if (TermNormalizer.StartsUrdu(text))
        {
            Spelling own = SpellUrdu(text, 1, 0);
            Add(expansion, own);

            // Only Roman words have a bare key. It finds those whose stacked spellings missed this one.
            if (transliterates && reading.Origin != Origin.Neighbours
                && SoundTerms.OfRomanKey(SoundTerms.KeyOfUrdu(text)) is string key)
            {
                Add(expansion, new([key], Math.Max(field.FrequencyOf(key), own.Frequency), KeyWeight));
            }

            return expansion;
        }

        if (transliterates && !expansion.MayBeStopWord && SoundAlikes.CanSpell(text))
        {
            return AddSoundAlikes(expansion, reading);
        }

        Add(expansion, new([text], field.FrequencyOf(text), 1));
        return expansion;
    }

    private Expansion AddSoundAlikes(Expansion expansion, QueryReading reading)
    {
        string text = reading.Text;
        List<Candidate> proposed = UrduSpellings.Rank(text, SoundAlikes.Proposed);
        List<SoundAlike> alikes = SoundAlikes.Choose(
            text,
            [.. SoundAlikes.Price(text, proposed, ceiling: double.PositiveInfinity)],
            reading.Reach.HasFlag(Reach.SoundAlikes) ? ListWordsWithKey : null,
            CountWord,
            field,
            SoundAlikeMargin);
        alikes.RemoveAll(alike => analyzer.StopWords.Contains(alike.Word));
        Add(expansion, SoundAlikes.SpellAsTyped(text, alikes, field));
        alikes.ForEach(alike => Add(expansion, alike.IsProposed
            ? SpellUrdu(alike.Word, alike.Weight, alike.Frequency)
            : new([SoundTerms.OfUrdu(alike.Word)], alike.Frequency, alike.Weight)));
        if (reading.Origin == Origin.Neighbours)
        {
            return expansion;
        }

        if (UrduSpellings.StackedOn(text) is [.., [SoundTerms.Marker, ..] key])
        {
            Add(expansion, new([key], field.FrequencyOf(key), KeyWeight));
        }

        if (proposed is not [Candidate best, ..])
        {
            return expansion;
        }

        QueryReading inUrdu = reading with { Text = UrduSpellings.Joined(best.Text), Cut = 0 };
        expansion.Splits.AddRange(Splits.Find(inUrdu, field, analyzer.StemsOf));
        return expansion with { MayBeStopWord = analyzer.StopWords.Contains(best.Text) };
    }

    // In how many documents a word is written so; failing that, inflected or in another script. The index lacks the
    // stop words, which are in most documents and so explain a spelling well.
    private int CountWord(string word) =>
        analyzer.StopWords.Contains(word) ? (field.DocumentCount + 1) / 2
        : field.FrequencyOf(SoundTerms.OfUrdu(word)) is > 0 and int exact ? exact
        : analyzer.StemsOf(word).Max(field.FrequencyOf);

    private IEnumerable<string> ListWordsWithKey(string key, int longest)
    {
        string prefix = SoundTerms.PrefixOf(key);
        var bytes = new BytesRef(prefix);
        TermsEnum? terms = field.Terms?.GetEnumerator();
        bool more = terms is not null && terms.SeekCeil(bytes) != TermsEnum.SeekStatus.END;
        for (; more && StringHelper.StartsWith(terms!.Term, bytes); more = terms.MoveNext())
        {
            if (terms.Term.Utf8ToString()[prefix.Length..] is var word && word.Length <= longest)
            {
                yield return word;
            }
        }
    }

    // Both stems of a plural count as the commoner, or a freak stem would outrank the real one.
    private Spelling SpellUrdu(string word, float weight, int leastFrequency)
    {
        string[] stems = analyzer.StemsOf(word);
        string exact = SoundTerms.OfUrdu(word);
        return new(
            stems,
            Math.Max(leastFrequency, stems.Max(field.FrequencyOf)),
            weight,
            analyzer.Transliterates(field.Name)
                ? new(exact, Math.Max(leastFrequency, field.FrequencyOf(exact)), [], IsWord: false)
                : null);
    }

    private void Add(Expansion expansion, Spelling spelling)
    {
        if (field.Held(spelling.Terms) is [_, ..] held)
        {
            expansion.Spellings.Add(spelling with { Terms = held });
        }
    }
}
