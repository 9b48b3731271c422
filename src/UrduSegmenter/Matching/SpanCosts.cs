using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>
/// The lattice's first pass. It prices every span of up to 16 letters as a known or an unknown word, without bigrams,
/// and finds each span's regret: how much taking it adds to the best way to the end. It has almost no branches that
/// depend on the text, and leaves the bigram search only the few spans whose regret is small.
/// </summary>
internal sealed unsafe class SpanCosts
{
    /// <summary>The longest part that the lattice finds, and the width of a row of spans.</summary>
    public const int MaxLength = 16;

    private const short NoWord = 8000;
    private const short Unreachable = 16000;
    private const byte PastTheEnd = Letters.Radix - 1;

    // An unknown word's own cost and that of each letter, beyond what the model gives them.
    private const int UnknownWordCost = -Cost.Nat;
    private const int UnknownLetterCost = 1;
    private const short LoneLetterCost = 16 * Cost.Nat;

    // The cost of reading a bari ye inside a word as choti ye.
    private const int MedialYeCost = 5 * Cost.Nat;

    // Prohibitive, but small enough that no sum over a row overflows.
    private const short LigatureCutCost = 2000;

    private int _capacity;

    // By start and length.
    private Section<short> _wordCosts, _regrets;
    private Section<TrieNode> _words;

    // By position. The sums wrap around, and only their differences are used.
    private Section<short> _cutCosts, _passSums, _openings, _closings;
    private Section<byte> _asLast, _asInner;
    private Section<ulong> _walks;

    public void Compute(Vocabulary vocabulary, NormalizedText text, int start, int length, TypingStyle style)
    {
        Reserve(length + MaxLength + 2);
        ReadGaps(text, start, length, style);
        PriceUnknownWords(vocabulary.Model.Spelling, length);
        FindWords(vocabulary.Words, length);
        if (vocabulary.Extra is { } extra)
        {
            FindExtraWords(extra, text.Codes.AsSpan(start, length));
        }

        FindRegrets(length, (short)vocabulary.Model.UnknownWord.Cost);
    }

    /// <summary>A bit for each length, from 1, whose span at this start has at most this regret.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint LengthsWithin(int start, int regret)
    {
        short* row = _regrets.Pointer + (start * MaxLength);
        Vector128<short> limit = Vector128.Create((short)regret);
        return Vector128.Narrow(Vector128.LessThanOrEqual(Vector128.Load(row), limit), Vector128.LessThanOrEqual(Vector128.Load(row + 8), limit))
            .ExtractMostSignificantBits();
    }

    public int Regret(int start, int length) => _regrets[(start * MaxLength) + length - 1];

    public int CutCost(int position) => _cutCosts[position];

    /// <summary>A span's word, and what it costs besides that word's probability: stray spaces, and an unknown one's spelling.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TrieNode WordAt(int start, int length, TrieNode unknown, out int extraCost)
    {
        int at = (start * MaxLength) + length - 1;
        extraCost = (short)(_passSums[start + length] - _passSums[start + 1]);
        if (_wordCosts[at] < NoWord)
        {
            return _words[at];
        }

        extraCost += Math.Max((short)(_openings[start] + _closings[start + length]), length == 1 ? LoneLetterCost : (short)0);
        return unknown;
    }

    // The least cost, in every lane. Each position waits for the one after it, so this never leaves the vector unit.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<short> Least(Vector128<short> costs)
    {
        if (Sse41.IsSupported)
        {
            Vector128<ushort> sign = Vector128.Create((ushort)0x8000);
            return (Vector128.Shuffle(Sse41.MinHorizontal(costs.AsUInt16() ^ sign), Vector128<ushort>.Zero) ^ sign).AsInt16();
        }

        costs = Vector128.Min(costs, Vector128.Shuffle(costs, Vector128.Create(4, 5, 6, 7, 0, 1, 2, 3)));
        costs = Vector128.Min(costs, Vector128.Shuffle(costs, Vector128.Create(2, 3, 0, 1, 2, 3, 0, 1)));
        return Vector128.Min(costs, Vector128.Shuffle(costs, Vector128.Create(1, 0, 1, 0, 1, 0, 1, 0)));
    }

    private void ReadGaps(NormalizedText text, int start, int length, TypingStyle style)
    {
        ReadOnlySpan<byte> letters = text.Codes.AsSpan(start, length);
        ReadOnlySpan<Gap> gaps = text.Gaps.AsSpan(start, length);
        byte* asLast = _asLast.Pointer, asInner = _asInner.Pointer;
        short* cutCosts = _cutCosts.Pointer, passSums = _passSums.Pointer;
        int passSum = 0, afterYe = 0;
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
        Vector128.Create((short)passSum).Store(passSums + length + 1);
        Vector128.Create((short)passSum).Store(passSums + length + 9);
    }

    // With running sums of trigram costs, the spelling of any span is its opening plus its closing.
    private void PriceUnknownWords(SpellingModel spelling, int length)
    {
        byte* asLast = _asLast.Pointer, asInner = _asInner.Pointer;
        short* openings = _openings.Pointer, closings = _closings.Pointer;
        int sum = 0, first = Letters.None, second = Letters.None;
        for (int i = 0; i <= length; i++)
        {
            int last = asLast[i], inner = asInner[i];
            closings[i + 1] = (short)(sum + spelling.Cost(first, second, last) + spelling.Cost(second, last, Letters.None));
            sum += spelling.Cost(first, second, inner) + UnknownLetterCost;
            if (i > 0)
            {
                openings[i - 1] = (short)(UnknownWordCost + spelling.Cost(Letters.None, Letters.None, second) + spelling.Cost(Letters.None, second, inner) - sum);
            }

            (first, second) = (second, inner);
        }

        Vector128.Create((short)sum).Store(closings + length + 1);
        Vector128.Create((short)sum).Store(closings + length + 9);
    }

    // Walks the trie from every position at once, a letter at a time, so that the cache misses overlap.
    private void FindWords(Trie trie, int length)
    {
        TrieNode* nodes = trie.Nodes.Pointer, words = _words.Pointer;
        short* costs = _wordCosts.Pointer;
        ulong* walks = _walks.Pointer;
        byte* asLast = _asLast.Pointer, asInner = _asInner.Pointer;
        for (int i = 0; i < length; i++)
        {
            walks[i] = ((ulong)i << 32) | (uint)trie.Root.Base;
            Vector128.Create(NoWord).Store(costs + (i * MaxLength));
            Vector128.Create(NoWord).Store(costs + (i * MaxLength) + 8);
        }

        ulong* end = walks + length;
        for (int depth = 0; depth < MaxLength && end > walks; depth++, words++, costs++, asLast++, asInner++)
        {
            for (ulong* walk = walks; walk < end; walk++)
            {
                nuint start = (nuint)(*walk >> 32);
                TrieNode* children = nodes + (uint)*walk;
                TrieNode word = children[asLast[start]], next = children[asInner[start]];
                int misses = (word.Label ^ asLast[start]) | ((word.Cost - 1) >>> 31);
                words[start * MaxLength] = word;
                costs[start * MaxLength] = (short)(word.Cost + (NoWord & (-misses >> 31)));
                *(int*)walk = next.Base & (((next.Label ^ asInner[start]) - 1) >> 31);
            }

            // In a loop of its own, since a store whose address waits for the trie would hold up the loads behind it.
            ulong* kept = walks;
            for (ulong* walk = walks; walk < end; walk++)
            {
                ulong going = *walk;
                *kept = going;
                kept += (uint)-(int)going >> 31;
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
            for (var matches = new WordMatches(trie, letters[start..], foldsYe: true); matches.MoveNext() && matches.Length <= MaxLength;)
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

    private void FindRegrets(int length, short unknownCost)
    {
        short* wordCosts = _wordCosts.Pointer, regrets = _regrets.Pointer, closings = _closings.Pointer, passSums = _passSums.Pointer;
        Vector128<short> floor = Vector128.CreateScalar(LoneLetterCost), unknown = Vector128.Create(unknownCost);

        // The best cost to the end from each of the next 16 positions, less that from the nearest.
        Vector128<short> far = Vector128.Create(Unreachable), near = far.WithElement(0, (short)0);
        for (int i = length - 1; i >= 0; i--)
        {
            short* row = wordCosts + (i * MaxLength);
            Vector128<short> opening = Vector128.Create(_openings[i]), passed = Vector128.Create(passSums[i + 1]);
            Vector128<short> shorter = Vector128.Min(Vector128.Load(row), Vector128.Max(Vector128.Load(closings + i + 1) + opening, floor) + unknown)
                + (Vector128.Load(passSums + i + 1) - passed) + near;
            Vector128<short> longer = Vector128.Min(Vector128.Load(row + 8), Vector128.Load(closings + i + 9) + opening + unknown)
                + (Vector128.Load(passSums + i + 9) - passed) + far;
            Vector128<short> best = Least(Vector128.Min(shorter, longer));
            (shorter - best).Store(regrets + (i * MaxLength));
            (longer - best).Store(regrets + (i * MaxLength) + 8);

            // A pair's own bigram may well waive the cost of an omitted space, so only half of it counts here.
            best += Vector128.Create((short)(_cutCosts[i] >> 1));
            far = Vector128.Shuffle(far - best, Vector128.Create(-1, 0, 1, 2, 3, 4, 5, 6))
                | Vector128.Shuffle(near - best, Vector128.Create(7, -1, -1, -1, -1, -1, -1, -1));
            near = Vector128.Shuffle(near - best, Vector128.Create(-1, 0, 1, 2, 3, 4, 5, 6));
        }
    }

    private void Reserve(int positions)
    {
        if (positions > _capacity)
        {
            int size = _capacity = Math.Max(positions, Math.Max(2 * _capacity, 256));
            (_wordCosts, _regrets, _words) = (Section<short>.Create(size * MaxLength), Section<short>.Create(size * MaxLength), Section<TrieNode>.Create(size * MaxLength));
            (_cutCosts, _passSums, _openings, _closings) = (Section<short>.Create(size), Section<short>.Create(size), Section<short>.Create(size), Section<short>.Create(size));
            (_asLast, _asInner, _walks) = (Section<byte>.Create(size), Section<byte>.Create(size), Section<ulong>.Create(size));
        }
    }
}
