using System.Runtime.CompilerServices;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>
/// Matches a line with its typed spaces. Most chunks between spaces are plainly one word, and only the rest go to the
/// lattice.
/// </summary>
internal sealed class TypedTextMatcher(Lattice lattice)
{
    private const int CheapestWordCost = 5 * Cost.Nat;

    private readonly TypedRuns _runs = new();

    public void Match(Vocabulary vocabulary, NormalizedText text, TypingStyle style, PartList parts)
    {
        for (int start = 0; start < text.Length;)
        {
            foreach (ref readonly TypedRun run in _runs.Read(vocabulary, text, start))
            {
                if (run.Kind == TokenKind.Urdu)
                {
                    MatchRun(vocabulary, text, _runs.ChunksOf(run), style, parts);
                }
                else
                {
                    parts.Add(run.Start, run.End, WordInfo.Edge, run.Kind);
                }

                start = run.End;
            }
        }
    }

    // The first chunk and the last are the run's edges.
    private void MatchRun(
        Vocabulary vocabulary, NormalizedText text, Span<TypedChunk> chunks, TypingStyle style, PartList parts)
    {
        int? strangers = null;
        if (vocabulary.Extra is { } extra)
        {
            strangers = CountStrangers(chunks);
            ForgetWhereExtraMatches(extra, text, chunks[1..^1]);
        }

        VowelledText.MarkVerbatim(text, chunks[1..^1]);
        for (int i = 1; (i += AddSure(chunks[i..], parts)) < chunks.Length - 1; i++)
        {
            if (chunks[i].IsVerbatim)
            {
                parts.Add(chunks[i].Start, chunks[i].End, chunks[i].Word.Word);
                parts[parts.Count - 1].Marks = PartMarks.Verbatim;
                continue;
            }

            int last = i;
            while (last < chunks.Length - 2 && !chunks[last + 1].IsVerbatim
                && MayBeStraySpace(vocabulary, text, chunks[last], chunks[last + 1]))
            {
                last++;
            }

            if (last == i && chunks[i].Word.IsCertain)
            {
                parts.Add(chunks[i].Start, chunks[i].End, chunks[i].Word.Word);
            }
            else
            {
                // The run's other chunks show care if they are words, and take it back if not. Any vowel mark adds
                // some.
                strangers ??= CountStrangers(chunks);
                int others = Math.Max(0, strangers.Value - (chunks[i].Word.IsWord ? 0 : 1));
                bool isMarked = text.VowelledCount > 0 || (text.Gaps[chunks[last].End] & Gap.Izafat) != 0;
                int shown = Math.Min(TypingStyle.MaxCareLevel - 1, chunks.Length - 3);
                int care = Math.Max(0, shown - others) + (isMarked ? 1 : 0);
                MatchDoubtful(
                    vocabulary, text, chunks[(i - 1)..(last + 2)], style with { CareLevel = (byte)care }, parts);
                i = last;
            }
        }
    }

    // The fast path, which gains the analyzer about 2%. It returns how many chunks it took. The last is only context.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int AddSure(ReadOnlySpan<TypedChunk> chunks, PartList parts)
    {
        Span<MatchedPart> room = parts.Room[..(chunks.Length - 1)];
        int count = 0;
        for (; count < room.Length && chunks[count].IsSureBefore(chunks[count + 1]); count++)
        {
            ref readonly TypedChunk chunk = ref chunks[count];
            room[count] = new() { Start = chunk.Start, End = chunk.End, Word = chunk.Word.Word };
        }

        parts.Count += count;
        return count;
    }

    private static int CountStrangers(ReadOnlySpan<TypedChunk> chunks)
    {
        int count = 0;
        foreach (ref readonly TypedChunk chunk in chunks)
        {
            count += chunk.Word.IsWord ? 0 : 1;
        }

        return count;
    }

    // Only the lattice weighs a user's entry against the model's words.
    private static void ForgetWhereExtraMatches(Trie extra, NormalizedText text, Span<TypedChunk> chunks)
    {
        foreach (ref TypedChunk chunk in chunks)
        {
            if (new WordMatches(extra, text.Codes.AsSpan(chunk.Start..chunks[^1].End), foldsYe: true).MoveNext())
            {
                chunk.Word = default;
            }
        }
    }

    // The first chunk and the last are only context.
    private void MatchDoubtful(
        Vocabulary vocabulary, NormalizedText text, ReadOnlySpan<TypedChunk> chunks, TypingStyle style, PartList parts)
    {
        int start = chunks[1].Start, end = chunks[^2].End, first = parts.Count;
        ulong key = chunks.Length == 3 ? RecentCuts.KeyOf(text, chunks[1], style) : 0;
        bool mayStayWhole = chunks.Length == 3 && vocabulary.OverrulesCuts;
        if (!RecentCuts.TryAdd(key, start, end, parts, out Beam? beam))
        {
            bool mayBeLoanword = mayStayWhole && !chunks[1].Word.IsWord && end - start >= LoanwordFilter.MinLength;
            if (mayBeLoanword)
            {
                // The filter loads while the lattice works, which gains the analyzer about 1%.
                LoanwordFilter.Default.Expect(text.Codes.AsSpan(start..end));
            }

            var stretch = new Stretch(start, end, chunks[0].Word, chunks[^1].Word);
            bool isOnlyPath = Search(vocabulary, text, stretch, style, parts, key, beam);
            if (mayBeLoanword && parts.Count > first + 1
                && WholeChunks.IsLoanword(vocabulary.Model, text, parts.Span[first..]))
            {
                parts.Count = first;
                parts.Add(start, end, WordInfo.Unknown);
            }

            if (isOnlyPath)
            {
                RecentCuts.Remember(key, parts.Span[first..]);
            }
        }

        // This depends on the next word, so it is not remembered.
        if (mayStayWhole && chunks[1].Word.IsWord
            && WholeChunks.IsVocative(vocabulary.Model, text, parts[parts.Count - 1], chunks[2].Word))
        {
            parts.Count = first;
            parts.Add(start, end, chunks[1].Word.Word);
        }
    }

    // Returns whether the stretch has only one path.
    private bool Search(Vocabulary vocabulary, NormalizedText text, Stretch stretch, TypingStyle style, PartList parts,
        ulong key, Beam? remembered)
    {
        if (remembered is { } known)
        {
            lattice.MatchAgain(vocabulary, text, stretch, style, known, parts);
            return false;
        }

        bool isOnlyPath = lattice.Match(vocabulary, text, stretch, style, parts);
        if (!isOnlyPath && key != 0 && lattice.TryGetBeam(vocabulary, text, stretch, out Beam beam))
        {
            RecentCuts.Remember(key, beam);
        }

        return isOnlyPath;
    }

    /// <summary>
    /// Whether the space is one that its typist could not see, between pieces that make a likelier word together.
    /// The gap classifier still looks at the spaces that this lets stand.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool MayBeStraySpace(
        Vocabulary vocabulary, NormalizedText text, in TypedChunk left, in TypedChunk right)
    {
        if (TypingStyle.ShowsSpace(text.Codes[left.End - 1]))
        {
            return false;
        }

        if ((left.IsFragment || right.IsFragment)
            && left.Cost + right.Cost - TypingStyle.StraySpaceCost >= CheapestWordCost)
        {
            return true;
        }

        // However common the two words are, they are no likely pair unless they were seen together.
        TrieNode whole = vocabulary.Words.Follow(left.Word, text.Codes.AsSpan(right.Start, right.End - right.Start));
        return whole.IsWord && (whole.Cost + TypingStyle.StraySpaceCost < left.Cost + right.Cost
            || !vocabulary.Model.Bigrams.Find(left.Word.Word, right.Word.Word).IsSeen);
    }
}
