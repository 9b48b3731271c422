using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>The rules for a field of any other analyzer than ours: a query has just the terms that it gives.</summary>
internal sealed class PlainQueryRules(Analyzer analyzer, string fieldName) : QueryRules
{
    // No stop list has it, and no stemmer changes it.
    private const string CaseProbe = "QZ";

    private (Analyzer, string) Identity => (analyzer, fieldName);

    public override QueryWords Read(string text, WorkBudget budget, bool isExcluded)
    {
        var words = new QueryWords(text, hasStopWords: false);
        using TokenStream tokens = analyzer.GetTokenStream(fieldName, text);
        ITermToBytesRefAttribute term = tokens.GetAttribute<ITermToBytesRefAttribute>();
        IPositionIncrementAttribute increment = tokens.AddAttribute<IPositionIncrementAttribute>();
        for (tokens.Reset(); tokens.IncrementToken();)
        {
            term.FillBytesRef();
            string word = term.BytesRef.Utf8ToString();
            int steps = words.Slots.Count == 0 ? 1 : increment.PositionIncrement;
            for (; steps > 1; steps--)
            {
                words.Slots.Add(new("", IsStop: true, ContinuesWord: false));
                words.Readings.Add(new(words.Slots.Count - 1, words.Slots.Count, "", Origin.Part));
            }

            if (steps > 0)
            {
                words.Slots.Add(new(word, IsStop: word.Length == 0, ContinuesWord: false));
            }

            words.Readings.Add(new(words.Slots.Count - 1, words.Slots.Count, word, Origin.Part));
        }

        tokens.End();
        return words;
    }

    public override Expansion Expand(QueryReading reading, IndexedField field) =>
        reading.Text.Length == 0 ? new([], [], MayBeStopWord: true)
        : field.FrequencyOf(reading.Text) is > 0 and int frequency ? new([new([reading.Text], frequency, 1)], [])
        : new([], []);

    public override string Normalize(string term) =>
        Read(CaseProbe, new(), isExcluded: false).Slots is [{ Text: "qz" }] ? term.ToLowerInvariant() : term;

    public override bool Equals(object? obj) => obj is PlainQueryRules other && Identity == other.Identity;

    public override int GetHashCode() => Identity.GetHashCode();
}
