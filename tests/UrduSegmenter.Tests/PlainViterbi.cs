using UrduSegmenter.Lexicons;
using UrduSegmenter.Matching;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Tests;

/// <summary>
/// What <see cref="Lattice"/> and <see cref="SpanCosts"/> compute, with no pointers, vectors, running sums or batches.
/// </summary>
internal sealed class PlainViterbi(Vocabulary vocabulary, NormalizedText text, Stretch stretch, TypingStyle style)
{
    private readonly SegmenterModel _model = vocabulary.Model;

    /// <summary>The best path inside the beam. Of equal paths, the one whose last words are longest wins.</summary>
    public List<(int Start, int End, int Word)> BestPath()
    {
        // The best path that ends with each span, by the span's end.
        var paths = new Dictionary<int, List<Path>> { [stretch.Start] = [new(null, 0, 0, stretch.Before, 0)] };
        foreach ((int start, int end) in SpansInBeam())
        {
            (TrieNode word, int ownCost) = WordAt(start, end);
            Path previous = paths[start].MinBy(path => path.Cost + ArcCost(path.Word, word, CutCost(start)));
            int cost = previous.Cost + ArcCost(previous.Word, word, CutCost(start)) + ownCost + PassCost(start, end);
            paths.TryAdd(end, []);
            paths[end].Add(new(previous, start, end, word, cost));
        }

        var parts = new List<(int, int, int)>();
        Path last = paths[stretch.End].MinBy(path => path.Cost + ArcCost(path.Word, stretch.After, 0));
        for (; last.Previous is not null; last = last.Previous)
        {
            parts.Insert(0, (last.Start, last.End, last.Word.Word));
        }

        return parts;
    }

    // The spans of every path that, without bigrams, costs at most the beam's width more than the best.
    private IEnumerable<(int Start, int End)> SpansInBeam()
    {
        var toEnd = new Dictionary<int, int> { [stretch.End] = 0 };
        for (int start = stretch.End - 1; start >= stretch.Start; start--)
        {
            toEnd[start] = EndsFrom(start).Min(end => UnigramCost(start, end) + toEnd[end]);
        }

        var fromStart = new Dictionary<int, int> { [stretch.Start] = 0 };
        for (int start = stretch.Start; start < stretch.End; start++)
        {
            foreach (int end in EndsFrom(start))
            {
                int cost = fromStart[start] + UnigramCost(start, end);
                fromStart[end] = Math.Min(cost, fromStart.GetValueOrDefault(end, int.MaxValue));
                if (cost + toEnd[end] <= toEnd[stretch.Start] + Lattice.BeamWidth)
                {
                    yield return (start, end);
                }
            }
        }
    }

    private IEnumerable<int> EndsFrom(int start) =>
        Enumerable.Range(start + 1, Math.Min(Vocabulary.MaxPartLength, stretch.End - start));

    private int UnigramCost(int start, int end)
    {
        int asUnknown = _model.UnknownWord.Cost + SpellingCost(start, end);
        int asWord = KnownWord(start, end)?.Cost ?? int.MaxValue;
        return Math.Min(asWord, asUnknown) + PassCost(start, end) + (CutCost(start) / 2);
    }

    private (TrieNode Word, int OwnCost) WordAt(int start, int end) =>
        KnownWord(start, end) is { } word ? (word, 0) : (_model.UnknownWord, SpellingCost(start, end));

    private TrieNode? KnownWord(int start, int end) => new[] { vocabulary.Words, vocabulary.Extra }
        .Select(trie => trie?.Find(LettersOf(start, end)))
        .Where(node => node is { IsWord: true })
        .MinBy(node => node.Value.Cost);

    // A bari ye inside a part reads as choti ye.
    private byte[] LettersOf(int start, int end) =>
    [
        .. text.Codes[start..(end - 1)].Select(code => code == Letters.BariYe ? Letters.Ye : code),
        text.Codes[end - 1],
    ];

    private int SpellingCost(int start, int end)
    {
        if (end - start <= 2)
        {
            return ShortSpellingCost(start, end);
        }

        return SpanCosts.UnknownWordCost + _model.Spelling.Cost(LettersOf(start, end))
            + ((end - start - 3) * SpanCosts.UnknownLetterCost);
    }

    // An opening covers two letters and a closing one, so in a shorter span they overlap and take in its neighbours.
    private int ShortSpellingCost(int start, int end)
    {
        int Inner(int at) => at < stretch.Start ? Letters.None : at == stretch.End ? Letters.Radix - 1
            : text.Codes[at] == Letters.BariYe ? Letters.Ye : text.Codes[at];
        int InText(int at) =>
            _model.Spelling.Cost(Inner(at - 2), Inner(at - 1), Inner(at)) + SpanCosts.UnknownLetterCost;
        SpellingModel spelling = _model.Spelling;
        int last = text.Codes[end - 1];
        int cost = SpanCosts.UnknownWordCost + spelling.Cost(0, 0, Inner(start))
            + spelling.Cost(0, Inner(start), Inner(start + 1)) - InText(start + 1)
            + spelling.Cost(Inner(end - 3), Inner(end - 2), last) + spelling.Cost(Inner(end - 2), last, 0);
        return end - start == 1 ? Math.Max(cost - InText(start), SpanCosts.LoneLetterCost) : Math.Max(cost, 0);
    }

    // The stray spaces and the medial bari yes inside a span.
    private int PassCost(int start, int end) => Enumerable.Range(start + 1, end - start - 1).Sum(at =>
        (style.ReadsSpaces ? TypingStyle.PassCost(text.Codes[at - 1], text.Gaps[at]) : 0)
        + (text.Codes[at - 1] == Letters.BariYe ? SpanCosts.MedialYeCost : 0));

    private int CutCost(int at) =>
        text.Gaps[at].HasFlag(Gap.InLigature) ? SpanCosts.LigatureCutCost
        : style.ReadsSpaces && at > stretch.Start ? style.CutCost(text.Codes[at - 1], text.Gaps[at])
        : 0;

    private int ArcCost(TrieNode first, TrieNode second, int cutCost)
    {
        Bigram bigram = _model.Bigrams.Find(first.Word, second.Word);
        return (bigram.IsSeen ? bigram.Cost : _model.UnseenCost(first, second))
            + Math.Min(cutCost, Lattice.OmissionCosts[bigram.OmissionLevel]);
    }

    private sealed record Path(Path Previous, int Start, int End, TrieNode Word, int Cost);
}
