using System.Globalization;
using Lucene.Net.Index;
using Lucene.Net.Search;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene.Suggest;

/// <summary>A word of an index.</summary>
/// <param name="Text">Its normalized spelling.</param>
/// <param name="Term">The term that it is indexed under.</param>
/// <param name="Frequency">In how many documents it occurs, deleted ones included.</param>
internal sealed record IndexWord(string Text, string Term, int Frequency);

/// <summary>The words of one field of an index, held in memory, and the ways to look them up.</summary>
internal sealed class IndexWords
{
    private readonly IndexReader _reader;
    private readonly string _field;
    private readonly bool _hasPositions;
    private readonly IndexWord[] _words;
    private readonly string[] _texts;
    private readonly WordFinder _finder;
    private readonly Lazy<string[]> _soundKeys;

    public IndexWords(UrduAnalyzer analyzer, IndexReader reader, string field)
    {
        (_reader, _field) = (reader, field);
        var terms = MultiFields.GetTerms(reader, field);
        _hasPositions = terms is { HasPositions: true };
        bool hasSoundTerms = analyzer.Options.TermRules == UrduTermRules.V1 && analyzer.Transliterates(field);
        _words = terms is null ? [] : [.. Read(terms.GetEnumerator(), hasSoundTerms)];
        _texts = Array.ConvertAll(_words, word => word.Text);
        Array.Sort(_texts, _words, StringComparer.Ordinal);
        _finder = new(_texts);
        _soundKeys = new(() => Array.ConvertAll(_texts, SoundTerms.KeyOfUrdu));
    }

    public int DocumentCount => _reader.MaxDoc;

    /// <summary>The word with this spelling, unless only deleted documents have it.</summary>
    public IndexWord? Find(string text) =>
        Array.BinarySearch(_texts, text, StringComparer.Ordinal) is >= 0 and int index && IsLive(_words[index])
            ? _words[index]
            : null;

    /// <inheritdoc cref="WordFinder.Find"/>
    public IEnumerable<(IndexWord Word, float Cost)> FindNear(string typed, float budget, bool asPrefix) =>
        _finder.Find(typed, budget, asPrefix).Select(found => (_words[found.Index], found.Cost));

    /// <summary>The Urdu words whose sound key is this one, or starts with it.</summary>
    public IEnumerable<IndexWord> FindByKey(string key, bool asPrefix)
    {
        string[] keys = _soundKeys.Value;
        return _words.Where((_, i) => asPrefix ? keys[i].StartsWith(key, StringComparison.Ordinal) : keys[i] == key);
    }

    /// <summary>Whether a document that is not deleted has the word. Terms outlive theirs until a merge.</summary>
    public bool IsLive(IndexWord word) => !_reader.HasDeletions || _reader.Leaves.Any(leaf =>
        leaf.AtomicReader.GetTermDocsEnum(new Term(_field, word.Term)) is { } documents
        && documents.NextDoc() != DocIdSetIterator.NO_MORE_DOCS);

    /// <summary>In how many documents one word follows the other; in a field without positions, both occur.</summary>
    public int CountPair(IndexWord first, IndexWord second)
    {
        (Term left, Term right) = (new(_field, first.Term), new(_field, second.Term));
        return Count(_hasPositions
            ? new PhraseQuery { left, right }
            : new BooleanQuery { { new TermQuery(left), Occur.MUST }, { new TermQuery(right), Occur.MUST } });
    }

    public int Count(Query query)
    {
        var counter = new TotalHitCountCollector();
        new IndexSearcher(_reader).Search(query, counter);
        return counter.TotalHits;
    }

    // V1's plain Urdu terms are stems, which need not be words. It has the written word in a sound term, ~key:word.
    private static IEnumerable<IndexWord> Read(TermsEnum terms, bool hasSoundTerms)
    {
        while (terms.MoveNext())
        {
            string term = terms.Term.Utf8ToString();
            bool isSoundTerm = hasSoundTerms && term.StartsWith(SoundTerms.Marker);
            string text = isSoundTerm
                ? term[(term.IndexOf(SoundTerms.Separator, StringComparison.Ordinal) + 1)..]
                : term;
            if (IsWord(text) && (isSoundTerm || !hasSoundTerms || !UrduNormalizer.IsUrduLetter(text[0])))
            {
                yield return new(text, term, terms.DocFreq);
            }
        }
    }

    private static bool IsWord(string text) =>
        text.Length is > 0 and <= WordFinder.MaxWordLength && text.All(IsLetterOrMark)
        && UrduNormalizer.IsNormalized(text);

    private static bool IsLetterOrMark(char c) => char.IsLetter(c)
        || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
