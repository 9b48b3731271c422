using Examine.Lucene.Indexing;
using Lucene.Net.Analysis;
using Lucene.Net.Documents;
using Lucene.Net.Index;
using Lucene.Net.Search;
using Microsoft.Extensions.Logging;
using UrduSegmenter.Lucene;

namespace UrduSegmenter.Examine;

/// <summary>
/// A full-text field that holds its Urdu terms, and after them the words that the index's own analyzer gives. Examine
/// analyzes no wildcard, fuzzy or escaped value, so only those words can answer all that they answered before.
/// </summary>
internal sealed class UrduFullTextType : FullTextType
{
    // As in Examine's own full-text type, a query's word of this length also finds the words that start with it.
    private const int ShortestPrefix = 3;
    private const float PrefixBoost = 0.1f;

    // In a longer query, single words get no Urdu expansion of their own beside the whole query's.
    private const int MaxWordsExpanded = 16;

    private readonly Analyzer _own;
    private readonly UrduQueryParser _parser;

    public UrduFullTextType(string field, ILoggerFactory logs, UrduAnalyzer urdu, Analyzer own, bool sortable)
        : base(field, logs, urdu, sortable)
    {
        _own = own;
        _parser = new(urdu, field) { RequireAllWords = true };
    }

    /// <summary>The query for <c>Search</c> and <c>ManagedQuery</c>: all the words, with no syntax.</summary>
    public override Query? GetQuery(string query)
    {
        if (string.IsNullOrWhiteSpace(query))
        {
            return null;
        }

        var either = new BooleanQuery(disableCoord: true) { { WordByWord(query), Occur.SHOULD } };
        if (query.Length <= UrduQueryParser.MaxQueryLength)
        {
            either.Add(_parser.ParseWords(query), Occur.SHOULD);
        }

        return either;
    }

    protected override void AddSingleValue(Document doc, object value)
    {
        base.AddSingleValue(doc, value);
        if (TryConvert(value, out string text) && text is not null)
        {
            doc.Add(new TextField(FieldName, new PlainWordStream(_own, FieldName, text)));
        }
    }

    // Each word may be unfinished, and the others of a short query may meanwhile be spelled in any way.
    private BooleanQuery WordByWord(string query)
    {
        string[] words =
        [
            .. PlainWordStream.Read(_own, FieldName, query).Select(word => word.Text)
                .Distinct()
                .Take(BooleanQuery.MaxClauseCount),
        ];
        var all = new BooleanQuery();
        foreach (string word in words)
        {
            var any = new BooleanQuery(disableCoord: true)
            {
                { new TermQuery(new Term(FieldName, word)), Occur.SHOULD },
            };
            foreach (string prefix in new[] { word, UrduNormalizer.Normalize(word) }.Distinct())
            {
                if (prefix.Length >= ShortestPrefix)
                {
                    any.Add(new PrefixQuery(new Term(FieldName, prefix)) { Boost = PrefixBoost }, Occur.SHOULD);
                }
            }

            if (words.Length is > 1 and <= MaxWordsExpanded && word.Length <= UrduQueryParser.MaxQueryLength)
            {
                any.Add(_parser.ParseWords(word), Occur.SHOULD);
            }

            all.Add(any, Occur.MUST);
        }

        return all;
    }
}
