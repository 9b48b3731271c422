namespace UrduSegmenter.Lucene.Terms;

/// <summary>A term, the first of the positions that it stands for, how many they are, and its UTF-16 offsets.</summary>
internal readonly record struct SearchTerm(string Text, int Position, int PositionLength, int Start, int End);

/// <summary>
/// Gives the terms that the analyzer gives under V2 with its default options, for a document or a query. It uses none
/// of Lucene's types, so it works when compiled ahead of time. One thread at a time may use it.
/// </summary>
internal sealed class SearchTerms(Segmenter segmenter)
{
    private readonly TermReader _reader = new(segmenter, UrduTermRules.V2);

    private readonly StackingBatchFilter _filter =
        new(StackTable.For(segmenter), lemmatizes: true, keywords: null, transliterates: true);

    /// <summary>The terms in order of position. Every position has one, and the written word comes first.</summary>
    public List<SearchTerm> Of(string text)
    {
        var terms = new List<SearchTerm>();
        _reader.Reset(new StringReader(text));
        _filter.Reset();
        for (int position = -1; _reader.Read();)
        {
            _filter.Apply(_reader.Batch);
            foreach (ref readonly BatchTerm term in _filter.Output.Terms)
            {
                position += term.Increment;
                terms.Add(new(new(_filter.Output.TextOf(term)), position, term.PositionLength, term.Start, term.End));
            }
        }

        return terms;
    }
}
