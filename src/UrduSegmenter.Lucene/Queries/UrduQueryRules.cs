using System.Runtime.CompilerServices;
using Lucene.Net.Index;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>The rules for the fields of one <see cref="UrduAnalyzer"/>.</summary>
internal sealed class UrduQueryRules(UrduAnalyzer analyzer) : QueryRules
{
    private const int CachedExpansions = 1 << 12;

    // A reader's terms never change, so expansions are kept as long as it lives. They refer to no reader or analyzer.
    private static readonly ConditionalWeakTable<IndexReader, TermCache<StrongBox<Expansion>>> Caches = [];

    private static long _lastId;

    private readonly long _id = Interlocked.Increment(ref _lastId);

    // A reader's buffers cost more to make than a short query does to read.
    private QueryReader? _spareReader;

    private bool HasStems => analyzer.Options.TermRules == UrduTermRules.V1;

    public override QueryWords Read(string text, WorkBudget budget, bool isExcluded)
    {
        QueryReader reader = Interlocked.Exchange(ref _spareReader, null) ?? new(analyzer);
        QueryWords words = reader.Read(text, budget, isExcluded);
        Volatile.Write(ref _spareReader, reader);
        return words;
    }

    public override Expansion Expand(QueryReading reading, IndexedField field)
    {
        string key = $"{_id} {(int)reading.Origin}{(int)reading.Reach}{(reading.IsCapitals ? 1 : 0)}{reading.Cut} "
            + $"{reading.Text} {field.Name}";
        StrongBox<Expansion> known = Caches.GetValue(field.Reader, _ => new(_ => new(), CachedExpansions)).Get(key);
        return known.Value ??= HasStems
            ? new StemExpander(analyzer, field).Expand(reading)
            : new LemmaExpander(analyzer, field).Expand(reading);
    }

    public override string Normalize(string term) => TermNormalizer.Normalize(term, analyzer.Options.TermRules);

    public override string GetExactTerm(string word, string field) =>
        HasStems && TermNormalizer.StartsUrdu(word) && analyzer.Transliterates(field)
            ? SoundTerms.OfUrdu(word)
            : analyzer.StemsOf(word)[0];

    public override IEnumerable<string> ListWildcards(string pattern, string field)
    {
        // V1 indexes stems, which may be shorter than what was typed or end in another letter.
        string head = string.Concat(pattern.TakeWhile(c => !Patterns.IsWild(c)));
        List<string> patterns = [pattern];
        if (HasStems)
        {
            patterns.AddRange(analyzer.StemsOf(pattern == head + '*' ? head : pattern));
        }

        if (HasStems && analyzer.Transliterates(field) && pattern.Any(UrduNormalizer.IsUrduLetter))
        {
            // It holds each word as written too, behind its key. The letters to come may change the key's last sound.
            string key = SoundTerms.KeyOfUrdu(head);
            patterns.Add($"{SoundTerms.Marker}{key[..Math.Max(0, key.Length - 1)]}*{SoundTerms.Separator}{pattern}");
        }

        return patterns.Distinct();
    }

    public override IEnumerable<string> ListFuzzyTerms(string word) => analyzer.StemsOf(word).Append(word).Distinct();
}
