using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Util;
using UrduSegmenter.Lucene.Terms;
using UrduSegmenter.Transliteration;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>Finds what stands for a query's readings among the terms of one field of an index.</summary>
internal sealed class FieldExpander(UrduAnalyzer analyzer, IndexReader reader, string fieldName)
{
    // A Roman or Devanagari word as typed must outrank its Urdu spellings.
    private const float TypedWeight = 1.25f;
    private const float KeyWeight = 0.25f;
    private const int ShortestPiece = 2;
    private const int ShortestLatinPiece = 3;

    private readonly Dictionary<QueryWord, Expansion> _expansions = [];
    private readonly Dictionary<string, int> _frequencies = [];
    private readonly IndexSearcher _searcher = new(reader);

    public string Field { get; } = fieldName;

    public int DocumentCount => reader.MaxDoc;

    public Term TermOf(string text) => new(Field, text);

    public int FrequencyOf(string term) =>
        _frequencies.TryGetValue(term, out int known) ? known : _frequencies[term] = reader.DocFreq(TermOf(term));

    /// <summary>
    /// In how many documents an Urdu word is written so; failing that, inflected or in another script.
    /// </summary>
    public int FrequencyOfWord(string word) =>
        FrequencyOf(SoundTerms.OfUrdu(word)) is > 0 and int exact ? exact : analyzer.StemsOf(word).Max(FrequencyOf);

    /// <summary>The term that tells a word best from its inflections and sound-alikes.</summary>
    public string ExactTermOf(string word) =>
        TermNormalizer.StartsUrdu(word) && analyzer.Transliterates(Field)
            ? SoundTerms.OfUrdu(word)
            : analyzer.StemsOf(word)[0];

    public Expansion Expand(QueryWord reading)
    {
        QueryWord key = reading with { From = 0, To = 0 };
        return _expansions.TryGetValue(key, out Expansion? known) ? known : _expansions[key] = Compute(reading);
    }

    /// <summary>The Urdu words of the index that have a sound key, each with its document frequency.</summary>
    public IEnumerable<(string Word, int Frequency)> WordsWithKey(string key)
    {
        string prefix = SoundTerms.PrefixOf(key);
        var bytes = new BytesRef(prefix);
        TermsEnum? terms = MultiFields.GetTerms(reader, Field)?.GetEnumerator();
        for (bool more = terms is not null && terms.SeekCeil(bytes) != TermsEnum.SeekStatus.END;
            more && StringHelper.StartsWith(terms!.Term, bytes);
            more = terms.MoveNext())
        {
            yield return (terms.Term.Utf8ToString()[prefix.Length..], terms.DocFreq);
        }
    }

    public Query PhraseOf(IReadOnlyList<(int Position, string[] Terms)> steps, int slop = 0)
    {
        if (steps is [(_, string[] only)])
        {
            return Clauses.Sum(only.Select(term => new TermQuery(TermOf(term))));
        }

        var phrase = new MultiPhraseQuery { Slop = slop };
        foreach ((int position, string[] terms) in steps)
        {
            phrase.Add(Array.ConvertAll(terms, TermOf), position - steps[0].Position);
        }

        return phrase;
    }

    private Expansion Compute(QueryWord reading)
    {
        string text = reading.Text;
        bool transliterates = analyzer.Transliterates(Field) && !reading.IsAddress;

        // Where an author joined two neighbours, the segmenter may have cut them at another place.
        bool maySplit = reading.Origin != Origin.Neighbours || Held(analyzer.StemsOf(text)).Length > 0;
        var expansion =
            new Expansion([], maySplit ? [.. SplitsOf(text, reading.Cut)] : [], analyzer.StopWords.Contains(text));
        if (TermNormalizer.StartsUrdu(text))
        {
            Spelling own = UrduSpelling(text, 1, 0);
            Add(expansion, own);

            // Only Roman words have a bare key. It finds those whose stacked spellings missed this one.
            if (transliterates && reading.Origin != Origin.Neighbours
                && SoundTerms.OfRomanKey(SoundTerms.KeyOfUrdu(text)) is string key)
            {
                Add(expansion, new([key], Math.Max(FrequencyOf(key), own.Frequency), KeyWeight));
            }

            return expansion;
        }

        if (!transliterates || expansion.MayBeStopWord
            || !(UrduSpellings.IsRoman(text) || UrduSpellings.IsDevanagari(text)))
        {
            Add(expansion, new([text], FrequencyOf(text), 1));
            return expansion;
        }

        return AddSoundAlikes(expansion, reading);
    }

    private Expansion AddSoundAlikes(Expansion expansion, QueryWord reading)
    {
        string text = reading.Text;
        List<Candidate> ranked = UrduSpellings.Rank(text, SoundAlikes.Proposed);
        List<SoundAlike> alikes = SoundAlikes.Find(text, ranked, this, analyzer.StopWords);
        int rarest = alikes.Select(alike => alike.Frequency).DefaultIfEmpty(DocumentCount).Min();
        Add(expansion, new([text], Math.Min(FrequencyOf(text), rarest), TypedWeight));
        foreach (SoundAlike alike in alikes)
        {
            Add(expansion, UrduSpelling(alike.Word, alike.Weight, alike.Frequency));
        }

        if (reading.Origin == Origin.Neighbours)
        {
            return expansion;
        }

        if (UrduSpellings.StackedOn(text) is [.., [SoundTerms.Marker, ..] key])
        {
            Add(expansion, new([key], FrequencyOf(key), KeyWeight));
        }

        if (ranked is [Candidate best, ..])
        {
            expansion.Splits.AddRange(SplitsOf(UrduSpellings.Joined(best.Text)));
            return expansion with { MayBeStopWord = analyzer.StopWords.Contains(best.Text) };
        }

        return expansion;
    }

    // Both stems of a plural count as the commoner, or a freak stem would outrank the real one.
    private Spelling UrduSpelling(string word, float weight, int leastFrequency)
    {
        string[] stems = analyzer.StemsOf(word);
        string exact = SoundTerms.OfUrdu(word);
        return new(
            stems,
            Math.Max(leastFrequency, stems.Max(FrequencyOf)),
            weight,
            analyzer.Transliterates(Field) ? (exact, Math.Max(leastFrequency, FrequencyOf(exact))) : null);
    }

    private void Add(Expansion expansion, Spelling spelling)
    {
        if (Held(spelling.Stems) is [_, ..] stems)
        {
            expansion.Spellings.Add(spelling with { Stems = stems });
        }
    }

    private string[] Held(string[] terms) => Array.FindAll(terms, term => FrequencyOf(term) > 0);

    // The ways to cut a word in two that some document has, side by side. The query's own parts cover the known cut.
    private IEnumerable<Split> SplitsOf(string word, int knownCut = 0)
    {
        bool isUrdu = TermNormalizer.StartsUrdu(word);
        for (int cut = 1; cut < word.Length && word.Length <= TermReader.MaxChunkLength; cut++)
        {
            int shortest = isUrdu
                ? ShortestPiece
                : char.IsAsciiDigit(word[cut]) == char.IsAsciiDigit(word[cut - 1]) ? ShortestLatinPiece : 1;
            bool splitsNumber = char.IsAsciiDigit(word[cut]) && char.IsAsciiDigit(word[cut - 1]);
            if (cut == knownCut || splitsNumber || (cut < shortest && word[0] != AlefMadda)
                || word.Length - cut < shortest)
            {
                continue;
            }

            // A bari ye became choti ye when the two were joined.
            string first = word[..cut];
            string[] firsts = first[^1] == Ye ? [first, first[..^1] + BariYe] : [first];
            if (Held([.. firsts.SelectMany(analyzer.StemsOf).Distinct()]) is [_, ..] left
                && Held(analyzer.StemsOf(word[cut..])) is [_, ..] right
                && AnyMatch.Exists(_searcher, PhraseOf([(0, left), (1, right)])))
            {
                yield return new(left, right);
            }
        }
    }
}
