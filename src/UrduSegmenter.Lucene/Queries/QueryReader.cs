using System.Runtime.InteropServices;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>
/// Cuts a query's text as an <see cref="UrduAnalyzer"/> cuts a document. One thread at a time uses it.
/// </summary>
internal sealed class QueryReader(UrduAnalyzer analyzer)
{
    private const int MostNeighbours = 3;

    // Letters that were typed without a gap are one word up to this length, however the segmenter cut them. A longer
    // stretch is likely a word and its postposition, if it has one.
    private const int LongestWithStopWord = 7;
    private const int LongestWithoutStopWord = 12;

    private readonly TermReader _terms = new(analyzer.Segmenter, analyzer.Options.TermRules);
    private readonly List<(int Start, int End)> _offsets = [];

    private UrduTermRules Rules => analyzer.Options.TermRules;

    public QueryWords Read(string text, WorkBudget budget, bool isExcluded)
    {
        var words = new QueryWords(text, hasStopWords: Rules != UrduTermRules.V1);
        Reach allowed = isExcluded && Rules != UrduTermRules.V1 ? Reach.Splits : Reach.All;
        Reach reach = Reach.None;
        int wordEnd = 0;
        List<QueryReading> chunks = [];
        _offsets.Clear();
        _terms.Reset(new StringReader(text));
        while (_terms.Read())
        {
            foreach (BatchTerm unit in _terms.Batch.Terms)
            {
                string typed = new(_terms.Batch.TextOf(unit)), term = TermNormalizer.Normalize(typed, Rules);
                if (unit.Unit == Starts.Part)
                {
                    reach = budget.Spend(term) & (unit.Type == TermType.Address ? Reach.Splits : allowed);
                    AddPart(words, unit, typed, new(0, 0, term, Origin.Part, reach), words.Slots.Count < wordEnd);
                }
                else if (unit.PositionLength > 1)
                {
                    int from = words.Slots.Count - 1, to = from + unit.PositionLength;
                    int cut = unit.PositionLength == 2 ? words.Slots[from].Text.Length : 0;
                    words.Readings.Add(new(from, to, term, Origin.Word, reach) { Cut = cut });
                    wordEnd = unit.Unit == Starts.Word ? to : wordEnd;
                    if (unit.Unit == Starts.Chunk && words.HasStopWords)
                    {
                        chunks.Add(words.Readings[^1]);
                    }
                }
            }
        }

        chunks.ForEach(chunk => JoinIfOneWord(words.Slots, chunk));
        AddNeighbours(words);
        if (Rules != UrduTermRules.V1 && analyzer.Options.Stack)
        {
            AddEquivalents(words, NumberRule.Instance);
            AddEquivalents(words, AcronymRule.Instance);
            AddEquivalents(words, analyzer.Synonyms);
        }

        return words;
    }

    private static void JoinIfOneWord(List<Slot> slots, QueryReading chunk)
    {
        bool hasStopWord = slots[chunk.From..chunk.To].Exists(slot => slot.IsStop);
        if (chunk.Text.Length <= (hasStopWord ? LongestWithStopWord : LongestWithoutStopWord)
            || CoreInternals.IsInLexicon(chunk.Text))
        {
            for (int slot = chunk.From + 1; slot < chunk.To; slot++)
            {
                slots[slot] = slots[slot] with { ContinuesWord = true };
            }
        }
    }

    private void AddPart(QueryWords words, in BatchTerm unit, string typed, QueryReading part, bool isInWord)
    {
        int lastEnd = _offsets.Count > 0 ? _offsets[^1].End : 0;
        bool touches = unit.Start <= lastEnd || !words.Text[lastEnd..unit.Start].Any(char.IsWhiteSpace);
        bool isCapitals = words.HasStopWords && typed.Length > 1 && typed.All(char.IsAsciiLetterUpper);
        bool isStop = analyzer.StopWords.Contains(typed) || (!isCapitals && analyzer.StopWords.Contains(part.Text));
        words.Slots.Add(new(part.Text, isStop, isInWord && touches));
        words.Readings.Add(part with { From = _offsets.Count, To = _offsets.Count + 1, IsCapitals = isCapitals });
        if (unit.HadArabicHeh && analyzer.Options.Stack && WordStack.Of(part.Text, true).Standard is { } standard)
        {
            words.Readings.Add(words.Readings[^1] with { Text = standard });
        }

        _offsets.Add((unit.Start, unit.End));
    }

    private void AddNeighbours(QueryWords words)
    {
        List<Slot> slots = words.Slots;
        var known = words.Readings.Select(reading => (reading.From, reading.Text)).ToHashSet();
        foreach (QueryReading part in words.Parts.Where(part => part.Reach.HasFlag(Reach.Splits)).ToList())
        {
            bool isUrdu = TermNormalizer.StartsUrdu(part.Text);
            int last = Math.Min(slots.Count, part.From + (isUrdu ? MostNeighbours : 2));
            string text = part.Text;
            for (int next = part.To; next < last && TermNormalizer.StartsUrdu(slots[next].Text) == isUrdu; next++)
            {
                text = Rules == UrduTermRules.V1
                    ? UrduNormalizer.Normalize(text + slots[next].Text)
                    : StackedSpellings.Join(text + slots[next].Text);
                bool joinsDigits = char.IsAsciiDigit(slots[next - 1].Text[^1])
                    && char.IsAsciiDigit(slots[next].Text[0]);
                if (!joinsDigits && text.Length <= TermReader.MaxChunkLength && known.Add((part.From, text)))
                {
                    int cut = next == part.To ? part.Text.Length : 0;
                    words.Readings.Add(new(part.From, next + 1, text, Origin.Neighbours, part.Reach) { Cut = cut });
                }
            }
        }
    }

    private void AddEquivalents(QueryWords words, RunRule? rule)
    {
        List<RunWord> row = [];
        List<RunTerm> terms = [];
        for (int from = 0; rule is not null && from < words.Slots.Count; row.Clear(), terms.Clear())
        {
            for (int at = from; at < Math.Min(words.Slots.Count, from + RunRule.MostWords); at++)
            {
                if (!rule.TryRead(words.Slots[at].Text, out RunWord word))
                {
                    break;
                }

                row.Add(word with { Start = _offsets[at].Start, End = _offsets[at].End });
            }

            int length = row.Count == 0 ? 1 : rule.Match(CollectionsMarshal.AsSpan(row), terms);
            foreach ((string text, int count) in terms)
            {
                words.Readings.Add(new(from, from + count, text, Origin.Equivalent, Reach.Splits));
            }

            from += length;
        }
    }
}
