using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Util;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>Which of its words a <see cref="WordsQuery"/> needs.</summary>
internal enum WordsMode
{
    Any,
    All,
    Phrase,
}

/// <summary>
/// Words or a phrase, however a document spaces or spells them. Like a fuzzy query, it looks at the index's terms
/// when it is rewritten, and becomes queries that Lucene's searchers and highlighters know.
/// </summary>
/// <param name="fields">Fields that share their rules.</param>
/// <param name="words">The text, as those rules read it.</param>
/// <param name="mode">Which words it needs.</param>
/// <param name="slop">How far a phrase's words may be from their places.</param>
/// <param name="cancellation">Stops the rewriting.</param>
internal sealed class WordsQuery(
    SearchField[] fields, QueryWords words, WordsMode mode, int slop, CancellationToken cancellation) : Query
{
    private readonly SearchField[] _fields = fields;
    private readonly QueryWords _words = words;

    private (string Text, WordsMode Mode, int Slop, float Boost) Identity => (_words.Text, mode, slop, Boost);

    public override Query Rewrite(IndexReader reader)
    {
        IndexedField[] indexes = Array.ConvertAll(_fields, field => new IndexedField(field, reader, cancellation));
        Query query = mode == WordsMode.Phrase
            ? Clauses.Sum(indexes.Select(index => new PhraseBuilder(_words, index, slop).Build().Boosted(index.Boost)))
            : new BagBuilder(_words, indexes, mode == WordsMode.All).Build();
        return query.Boosted(Boost);
    }

    public override string ToString(string? field)
    {
        string names = string.Join('|', _fields.Select(named => named.Name + ToStringUtils.Boost(named.Boost)));
        string sign = mode == WordsMode.All ? "+" : "";
        string text = string.Join(' ', _words.Slots.Select(slot => slot.Text.Length > 0 ? sign + slot.Text : "?"));
        string body = mode != WordsMode.Phrase ? $"({text})" : slop > 0 ? $"\"{text}\"~{slop}" : $"\"{text}\"";
        return (names == field ? body : $"{names}:{body}") + ToStringUtils.Boost(Boost);
    }

    public override bool Equals(object? obj) => obj is WordsQuery other && Identity == other.Identity
        && _fields.SequenceEqual(other._fields) && _words.Readings.SequenceEqual(other._words.Readings);

    public override int GetHashCode() => Identity.GetHashCode();
}
