using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>A position of a query: one part.</summary>
/// <param name="Text">Its normalized form.</param>
/// <param name="IsStop">The index does not hold it.</param>
/// <param name="ContinuesWord">It and the part before it were typed as one word.</param>
internal sealed record Slot(string Text, bool IsStop, bool ContinuesWord);

/// <summary>How a reading came about.</summary>
internal enum Origin
{
    Part,

    /// <summary>The segmenter or the searcher joined its parts.</summary>
    Word,

    /// <summary>Its parts are only neighbours, which the author may have joined.</summary>
    Neighbours,
}

/// <summary>
/// One word that a document may have for the slots from <paramref name="From"/> up to <paramref name="To"/>.
/// </summary>
internal sealed record QueryWord(int From, int To, string Text, Origin Origin, bool IsAddress = false)
{
    /// <summary>Where the second slot starts, in a reading of two; otherwise 0.</summary>
    public int Cut { get; init; }
}

/// <summary>A query's text as slots, with every way to read a run of them as one word.</summary>
internal sealed class QueryWords
{
    private const int MostNeighbours = 3;

    public QueryWords(UrduAnalyzer analyzer, string text)
    {
        Text = text;
        var terms = new TermReader(analyzer.Segmenter);
        terms.Reset(new StringReader(text));
        int partEnd = 0, wordEnd = 0;
        while (terms.Read())
        {
            foreach (BatchTerm unit in terms.Batch.Terms)
            {
                ReadOnlySpan<char> typed = terms.Batch.TextOf(unit);
                string term = TermNormalizer.Normalize(typed.ToString());
                bool isAddress = unit.Type == TermType.Address;
                if (unit.Unit == Starts.Part)
                {
                    bool touches = unit.Start <= partEnd || !text[partEnd..unit.Start].Any(char.IsWhiteSpace);
                    Slots.Add(new(term, analyzer.StopWords.Contains(typed)
                        || analyzer.StopWords.Contains(term), Slots.Count < wordEnd && touches));
                    Readings.Add(new(Slots.Count - 1, Slots.Count, term, Origin.Part, isAddress));
                    partEnd = unit.End;
                }
                else if (unit.PositionLength > 1)
                {
                    int end = Slots.Count - 1 + unit.PositionLength;
                    Readings.Add(new(Slots.Count - 1, end, term, Origin.Word,
                        isAddress) { Cut = unit.PositionLength == 2 ? Slots[^1].Text.Length : 0 });
                    wordEnd = unit.Unit == Starts.Word ? end : wordEnd;
                }
            }
        }

        AddNeighbours();
    }

    public string Text { get; }

    public List<Slot> Slots { get; } = [];

    public List<QueryWord> Readings { get; } = [];

    private void AddNeighbours()
    {
        var known = Readings.Select(reading => (reading.From, reading.Text)).ToHashSet();
        for (int from = 0; from < Slots.Count; from++)
        {
            bool isUrdu = TermNormalizer.StartsUrdu(Slots[from].Text);
            int last = Math.Min(Slots.Count, from + (isUrdu ? MostNeighbours : 2));
            string text = Slots[from].Text;
            for (int to = from + 1; to < last && TermNormalizer.StartsUrdu(Slots[to].Text) == isUrdu; to++)
            {
                text = UrduNormalizer.Normalize(text + Slots[to].Text);
                bool addsDigitsToDigits = char.IsAsciiDigit(Slots[to - 1].Text[^1])
                    && char.IsAsciiDigit(Slots[to].Text[0]);
                if (!addsDigitsToDigits && text.Length <= TermReader.MaxChunkLength && known.Add((from, text)))
                {
                    Readings.Add(new(
                        from, to + 1, text, Origin.Neighbours) { Cut = to == from + 1 ? Slots[from].Text.Length : 0 });
                }
            }
        }
    }
}
