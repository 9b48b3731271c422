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

/// <summary>A field to search, and what a match in it is worth.</summary>
internal readonly record struct SearchField(string Name, float Boost);

/// <summary>
/// Words or a phrase, however a document spaces or spells them. Like a fuzzy query, it looks at the index's terms
/// when it is rewritten, and becomes queries that Lucene's searchers and highlighters know.
/// </summary>
internal sealed class WordsQuery(
    UrduAnalyzer analyzer, SearchField[] fields, QueryWords words, WordsMode mode, int slop = 0) : Query
{
    private readonly UrduAnalyzer _analyzer = analyzer;
    private readonly SearchField[] _fields = fields;

    private (string Text, WordsMode Mode, int Slop, float Boost) Identity => (words.Text, mode, slop, Boost);

    public override Query Rewrite(IndexReader reader)
    {
        (FieldExpander Index, float Boost)[] indexes =
            [.. _fields.Select(field => (new FieldExpander(_analyzer, reader, field.Name), field.Boost))];
        Query query = mode == WordsMode.Phrase
            ? Clauses.Sum(indexes.Select(field => PhraseBuilder.Build(words, field.Index, slop).Boosted(field.Boost)))
            : BagBuilder.Build(words, indexes, mode == WordsMode.All);
        return query.Boosted(Boost);
    }

    public override string ToString(string? field)
    {
        string names =
            string.Join('|', _fields.Select(searched => searched.Name + ToStringUtils.Boost(searched.Boost)));
        string text = string.Join(' ', words.Slots.Select(slot => mode == WordsMode.All ? $"+{slot.Text}" : slot.Text));
        string body = mode != WordsMode.Phrase ? $"({text})" : slop > 0 ? $"\"{text}\"~{slop}" : $"\"{text}\"";
        return (names == field ? body : $"{names}:{body}") + ToStringUtils.Boost(Boost);
    }

    public override bool Equals(object? obj) =>
        obj is WordsQuery other && Identity == other.Identity && _analyzer == other._analyzer
            && _fields.SequenceEqual(other._fields);

    public override int GetHashCode() => Identity.GetHashCode();
}
