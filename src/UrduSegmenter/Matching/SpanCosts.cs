using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>
/// The lattice's first pass. It prices every span of up to 16 letters as a known or an unknown word, without bigrams,
/// and finds each span's excess cost: how much taking it adds to the best path from its start to the end. The bigram
/// search then needs only the few spans whose excess is small.
/// </summary>
/// <remarks>
/// The spans of one start form a row of sixteen 16-bit costs, which is two vectors. A row near the end reads past the
/// last letter, so every buffer is padded by <see cref="Padding"/> positions.
/// </remarks>
internal sealed unsafe class SpanCosts
{
    /// <summary>An unknown word's own cost, beyond what the model gives it.</summary>
    public const int UnknownWordCost = -Cost.Nat;

    /// <summary>The same for each letter of an unknown word but its last.</summary>
    public const int UnknownLetterCost = 1;

    /// <summary>The least that an unknown word of one letter costs to spell.</summary>
    public const short LoneLetterCost = 16 * Cost.Nat;

    /// <summary>The cost of reading a bari ye inside a word as choti ye.</summary>
    public const int MedialYeCost = 5 * Cost.Nat;

    /// <summary>Prohibitive, but small enough that no sum over a row overflows.</summary>
    public const short LigatureCutCost = 2000;

    private const int MaxLength = Vocabulary.MaxPartLength;
    private const int Lanes = 8;
    private const int Padding = MaxLength + 2;

    // The cost of a span that is no known word, and of going on from past the end.
    private const short NoWord = 8000;
    private const short Unreachable = 16000;

    // A letter code that no word has, which stops every walk at the end of the stretch.
    private const byte PastTheEnd = Letters.Radix - 1;

    private int _capacity;
    private int _length;

    // By start and length.
    private Section<short> _wordCosts, _excessCosts;
    private Section<TrieNode> _words;

    // By position. The running sums wrap around in 16 bits. Only the difference over one span is used, and that fits.
    private Section<short> _cutCosts, _passSums, _openings, _closings;

    // By position: the letter as a word's last, and as an inner one, where bari ye reads as choti ye.
    private Section<byte> _asLast, _asInner;

    // The trie walks that are still going: a start in the upper half, and the base of its node in the lower.
    private Section<ulong> _walks;

    public void Compute(Vocabulary vocabulary, NormalizedText text, int start, int length, TypingStyle style)
    {
        Debug.Assert(MaxLength == 2 * Lanes && Lanes == Vector128<short>.Count, "A row is two vectors.");
        Debug.Assert(length > 0, "The stretch has letters.");
        Debug.Assert(
            !text.Codes.AsSpan(start, length).ContainsAnyExceptInRange(Letters.Alef, Letters.Other),
            "Every code is a letter's, so it indexes the trie and the trigrams safely.");
        _length = length;
        Reserve(length + Padding);
        ReadGaps(text, start, length, style);
        PriceUnknownWords(vocabulary.Model.Spelling, length);
        FindWords(vocabulary.Words, length);
        if (vocabulary.Extra is { } extra)
        {
            FindExtraWords(extra, text.Codes.AsSpan(start, length));
        }

        FindExcessCosts(length, (short)vocabulary.Model.UnknownWord.Cost);
    }

    /// <summary>A bit for each length, from 1, whose span at this start has at most this excess cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint LengthsWithin(int start, int excess)
    {
        Debug.Assert((uint)start < (uint)_length, "The row was computed.");
        short* row = _excessCosts.Pointer + (start * MaxLength);
        Vector128<short> limit = Vector128.Create((short)excess);
        uint lengths = Vector128.Narrow(
            Vector128.LessThanOrEqual(Vector128.Load(row), limit),
            Vector128.LessThanOrEqual(Vector128.Load(row + Lanes), limit)).ExtractMostSignificantBits();
        Debug.Assert(lengths >> Math.Min(_length - start, MaxLength) == 0, "No span past the end is in the beam.");
        return lengths;
    }

    public int ExcessCost(int start, int length) => _excessCosts[(start * MaxLength) + length - 1];

    public int CutCost(int position) => _cutCosts[position];

    /// <summary>A span's word, and its other costs: stray spaces, and an unknown word's spelling.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TrieNode WordAt(int start, int length, TrieNode unknown, out int extraCost)
    {
        Debug.Assert(length is > 0 and <= MaxLength && start + length <= _length, "The span is in the stretch.");
        int at = (start * MaxLength) + length - 1;
        extraCost = (short)(_passSums[start + length] - _passSums[start + 1]);
        Debug.Assert(extraCost >= 0, "The wrapped sums differ by less than 16 bits can hold.");
        if (_wordCosts[at] < NoWord)
        {
            return _words[at];
        }

        short spelling = (short)(_openings[start] + _closings[start + length]);
        extraCost += Math.Max(spelling, length == 1 ? LoneLetterCost : (short)0);
        return unknown;
    }

    // The least of the costs, in every lane.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<short> Least(Vector128<short> costs)
    {
        costs = Vector128.Min(costs, Vector128.Shuffle(costs, Vector128.Create(4, 5, 6, 7, 0, 1, 2, 3)));
        costs = Vector128.Min(costs, Vector128.Shuffle(costs, Vector128.Create(2, 3, 0, 1, 2, 3, 0, 1)));
        return Vector128.Min(costs, Vector128.Shuffle(costs, Vector128.Create(1, 0, 1, 0, 1, 0, 1, 0)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void FillRow(short* row, short value)
    {
        Vector128.Create(value).Store(row);
        Vector128.Create(value).Store(row + Lanes);
    }

    private void ReadGaps(NormalizedText text, int start, int length, TypingStyle style)
    {
        Debug.Assert(length + 1 + MaxLength <= _passSums.Length, "There is room for a row after the last sum.");
        ReadOnlySpan<byte> letters = text.Codes.AsSpan(start, length);
        ReadOnlySpan<Gap> gaps = text.Gaps.AsSpan(start, length);
        byte* asLast = _asLast.Pointer, asInner = _asInner.Pointer;
        short* cutCosts = _cutCosts.Pointer, passSums = _passSums.Pointer;
        int passSum = 0;

        // All ones after a bari ye, else zero.
        int afterYe = 0;
        for (int i = 0; i < letters.Length; i++)
        {
            int cutCost = 0;
            if (style.ReadsSpaces && i > 0)
            {
                cutCost = style.CutCost(letters[i - 1], gaps[i]);
                passSum += TypingStyle.PassCost(letters[i - 1], gaps[i]);
            }

            cutCosts[i] = (gaps[i] & Gap.InLigature) != 0 ? LigatureCutCost : (short)cutCost;
            passSum += afterYe & MedialYeCost;
            passSums[i + 1] = (short)passSum;
            afterYe = ((letters[i] ^ Letters.BariYe) - 1) >> 31;
            asLast[i] = letters[i];
            asInner[i] = (byte)(letters[i] + (afterYe & (Letters.Ye - Letters.BariYe)));
        }

        asLast[length] = asInner[length] = PastTheEnd;
        FillRow(passSums + length + 1, (short)passSum);
    }

    // With running sums of trigram costs, a span's spelling costs its start's opening plus its end's closing.
    private void PriceUnknownWords(SpellingModel spelling, int length)
    {
        const int Edge = Letters.None;
        Debug.Assert(length + 1 + MaxLength <= _closings.Length, "There is room for a row after the last closing.");
        byte* asLast = _asLast.Pointer, asInner = _asInner.Pointer;
        short* openings = _openings.Pointer, closings = _closings.Pointer;
        int sum = 0, first = Edge, second = Edge;
        for (int i = 0; i <= length; i++)
        {
            int last = asLast[i], inner = asInner[i];
            closings[i + 1] = (short)(sum + spelling.Cost(first, second, last) + spelling.Cost(second, last, Edge));
            sum += spelling.Cost(first, second, inner) + UnknownLetterCost;
            if (i > 0)
            {
                int firstTwo = spelling.Cost(Edge, Edge, second) + spelling.Cost(Edge, second, inner);
                openings[i - 1] = (short)(UnknownWordCost + firstTwo - sum);
            }

            (first, second) = (second, inner);
        }

        FillRow(closings + length + 1, (short)sum);
    }

    // Walks the trie from every position at once, a letter at a time, so that the cache misses overlap.
    private void FindWords(Trie trie, int length)
    {
        Debug.Assert(length * MaxLength <= _words.Length && length <= _walks.Length, "Each start has a row.");
        TrieNode* nodes = trie.Nodes.Pointer, words = _words.Pointer;
        short* costs = _wordCosts.Pointer;
        ulong* walks = _walks.Pointer;
        byte* asLast = _asLast.Pointer, asInner = _asInner.Pointer;
        for (int i = 0; i < length; i++)
        {
            walks[i] = ((ulong)i << 32) | (uint)trie.Root.Base;
            FillRow(costs + (i * MaxLength), NoWord);
        }

        // The four pointers move on with the depth, so that a walk's start indexes them all.
        ulong* end = walks + length;
        for (int depth = 0; depth < MaxLength && end > walks; depth++, words++, costs++, asLast++, asInner++)
        {
            for (ulong* walk = walks; walk < end; walk++)
            {
                nuint start = (nuint)(*walk >> 32);
                Debug.Assert((int)start + depth <= length + 1, "A walk stays inside the padding.");
                Debug.Assert((uint)*walk + Letters.Radix <= trie.Nodes.Length, "All of a node's children exist.");
                TrieNode* children = nodes + (uint)*walk;
                TrieNode word = children[asLast[start]], next = children[asInner[start]];

                // Masks in place of branches, which the text would mispredict, gain 11% on text without spaces.
                // The cost is NoWord or more unless the node has this letter's label and ends a word, and the walk's
                // base becomes 0 unless the next node has its label.
                int misses = (word.Label ^ asLast[start]) | ((word.Cost - 1) >>> 31);
                words[start * MaxLength] = word;
                costs[start * MaxLength] = (short)(word.Cost + (NoWord & (-misses >> 31)));
                *(int*)walk = next.Base & (((next.Label ^ asInner[start]) - 1) >> 31);
            }

            // Drops the walks whose base is 0. In the loop above, a store whose address waits for the trie would hold
            // up the loads behind it.
            ulong* kept = walks;
            for (ulong* walk = walks; walk < end; walk++)
            {
                ulong going = *walk;
                *kept = going;
                kept += (uint)-(int)going >> 31;

                // Gains 13% on text without spaces.
                if (Sse.IsSupported)
                {
                    Sse.Prefetch0(nodes + (uint)going + asLast[(going >> 32) + 1]);
                }
            }

            end = kept;
        }
    }

    private void FindExtraWords(Trie trie, ReadOnlySpan<byte> letters)
    {
        for (int start = 0; start < letters.Length; start++)
        {
            var matches = new WordMatches(trie, letters[start..], foldsYe: true);
            while (matches.MoveNext() && matches.Length <= MaxLength)
            {
                int at = (start * MaxLength) + matches.Length - 1;
                if (matches.Word.Cost < _wordCosts[at])
                {
                    _wordCosts.Pointer[at] = (short)matches.Word.Cost;
                    _words.Pointer[at] = matches.Word;
                }
            }
        }
    }

    // A backward Viterbi pass with unigram costs.
    private void FindExcessCosts(int length, short unknownCost)
    {
        short* closings = _closings.Pointer, passSums = _passSums.Pointer;
        Vector128<short> floor = Vector128.CreateScalar(LoneLetterCost), unknown = Vector128.Create(unknownCost);

        // The best cost to the end from each of the next 16 positions, less that from the nearest.
        Vector128<short> far = Vector128.Create(Unreachable), near = far.WithElement(0, (short)0);
        for (int i = length - 1; i >= 0; i--)
        {
            short* known = _wordCosts.Pointer + (i * MaxLength), excess = _excessCosts.Pointer + (i * MaxLength);
            Vector128<short> opening = Vector128.Create(_openings[i]), passed = Vector128.Create(passSums[i + 1]);

            // The cost to the end through each span: lengths 1 to 8, and 9 to 16.
            Vector128<short> spelled = Vector128.Max(Vector128.Load(closings + i + 1) + opening, floor) + unknown;
            Vector128<short> shorter = Vector128.Min(Vector128.Load(known), spelled)
                + (Vector128.Load(passSums + i + 1) - passed) + near;
            spelled = Vector128.Load(closings + i + 1 + Lanes) + opening + unknown;
            Vector128<short> longer = Vector128.Min(Vector128.Load(known + Lanes), spelled)
                + (Vector128.Load(passSums + i + 1 + Lanes) - passed) + far;
            Vector128<short> best = Least(Vector128.Min(shorter, longer));
            Debug.Assert(Math.Abs(best[0]) < NoWord, "No lane has overflowed.");
            (shorter - best).Store(excess);
            (longer - best).Store(excess + Lanes);

            // A pair's own bigram may well waive the cost of an omitted space, so only half of it counts here.
            best += Vector128.Create((short)(_cutCosts[i] >> 1));

            // Every lane moves up by one. An index of -1 brings in a zero, which is this position's own cost.
            far = Vector128.Shuffle(far - best, Vector128.Create(-1, 0, 1, 2, 3, 4, 5, 6))
                | Vector128.Shuffle(near - best, Vector128.Create(7, -1, -1, -1, -1, -1, -1, -1));
            near = Vector128.Shuffle(near - best, Vector128.Create(-1, 0, 1, 2, 3, 4, 5, 6));
        }
    }

    private void Reserve(int positions)
    {
        if (positions <= _capacity)
        {
            return;
        }

        _capacity = Math.Max(positions, Math.Max(2 * _capacity, 256));
        _wordCosts = Section<short>.Create(_capacity * MaxLength);
        _excessCosts = Section<short>.Create(_capacity * MaxLength);
        _words = Section<TrieNode>.Create(_capacity * MaxLength);
        _cutCosts = Section<short>.Create(_capacity);
        _passSums = Section<short>.Create(_capacity);
        _openings = Section<short>.Create(_capacity);
        _closings = Section<short>.Create(_capacity);
        _asLast = Section<byte>.Create(_capacity);
        _asInner = Section<byte>.Create(_capacity);
        _walks = Section<ulong>.Create(_capacity);
    }
}
