using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>
/// Dynamic maximum matching: the fewest tokens, then the fewest unmatched letters, then the cheapest bigrams if asked,
/// then the longest first word. One backward pass gives what the paper finds by listing every segmentation.
/// </summary>
internal sealed class DynamicMatcher
{
    // A rank packs the three criteria, so that one comparison orders them. A window is too short to overflow a field.
    private const long OneToken = 1L << 44;
    private const long OneError = 1L << 26;

    private Choice[] _choices = new Choice[256];
    private int _count;

    // The choices at a position run from the next position's entry here to its own.
    private int[] _choicesEnd = [];

    public void Match(Vocabulary vocabulary, NormalizedText text, int start, int end, bool useBigrams, PartList parts)
    {
        SegmenterModel? bigrams = useBigrams ? vocabulary.Model : null;
        Buffers.Reserve(ref _choicesEnd, end + 2);
        _choices[0] = new Choice(0, -1, end, TrieNode.Edge, false);
        _choicesEnd[end + 1] = 0;
        _choicesEnd[end] = _count = 1;
        for (int at = end - 1; at >= start; at--)
        {
            AddWords(vocabulary.Words, bigrams, text, at, end);
            if (vocabulary.Extra is { } extra)
            {
                AddWords(extra, bigrams, text, at, end);
            }

            if (_count == _choicesEnd[at + 1])
            {
                Add(bigrams, vocabulary.Model.UnknownWord, text.NextCut(at), unmatched: true);
            }

            _choicesEnd[at] = _count;
        }

        for (int at = start, next = BestAfter(bigrams, TrieNode.Edge, start, out _); at < end;)
        {
            Choice choice = _choices[next];
            if (choice.Unmatched)
            {
                ForwardMatcher.AddUnmatched(text, start, at, parts);
            }
            else
            {
                parts.Add(at, choice.End, choice.Word.Word);
            }

            (at, next) = (choice.End, choice.Next);
        }
    }

    private void AddWords(Trie trie, SegmenterModel? bigrams, NormalizedText text, int start, int end)
    {
        var matches = new WordMatches(trie, text.Codes.AsSpan(start, end - start), foldsYe: false);
        while (matches.MoveNext())
        {
            if (matches.Word.IsVetted && (text.Gaps[start + matches.Length] & Gap.InLigature) == 0)
            {
                Add(bigrams, matches.Word, start + matches.Length, unmatched: false);
            }
        }
    }

    private void Add(SegmenterModel? bigrams, TrieNode word, int end, bool unmatched)
    {
        if (_count == _choices.Length)
        {
            _choices = Buffers.Grown(_choices, 2 * _count);
        }

        int next = BestAfter(bigrams, word, end, out long rank);
        _choices[_count++] = new Choice(rank + OneToken + (unmatched ? OneError : 0), next, end, word, unmatched);
    }

    private int BestAfter(SegmenterModel? bigrams, TrieNode word, int position, out long bestRank)
    {
        int best = 0;
        bestRank = long.MaxValue;
        for (int i = _choicesEnd[position] - 1; i >= _choicesEnd[position + 1]; i--)
        {
            long rank = _choices[i].Rank;
            if (rank < bestRank && bigrams is not null)
            {
                rank += Math.Max(0, bigrams.TransitionCost(word, _choices[i].Word, out _));
            }

            (best, bestRank) = rank < bestRank ? (i, rank) : (best, bestRank);
        }

        return best;
    }

    /// <summary>A token, and the best way on from it to the end of the run.</summary>
    private readonly record struct Choice(long Rank, int Next, int End, TrieNode Word, bool Unmatched);
}
