using System.Buffers;
using System.Runtime.CompilerServices;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Matching;
using UrduSegmenter.Model;
using UrduSegmenter.Morphology;
using UrduSegmenter.Text;

namespace UrduSegmenter;

/// <summary>The lemmas and the standard spellings of one line's parts, in reusable buffers.</summary>
internal sealed class LineLemmas
{
    // Normalizing folds it into Urdu's round heh, but an Arabic keyboard types it for do-chashmi heh too.
    private const char ArabicHeh = '\u0647';

    private WordAnalysis[] _analyses = [];
    private bool[] _isOwnLemma = [];

    // The lemmas that the user dictionary states.
    private string?[] _stated = [];
    private int _count;
    private bool _anyStated;

    /// <summary>Room to put together the lemma of a word of several parts.</summary>
    public ArrayBufferWriter<char> LemmaBuffer { get; } = new();

    /// <summary>The same for its standard spelling.</summary>
    public ArrayBufferWriter<char> StandardBuffer { get; } = new();

    /// <summary>Looks up every part. A lemma is chosen among a part's readings only when it is asked for.</summary>
    public void Analyze(
        Segmenter segmenter, ReadOnlySpan<char> source, NormalizedText text, ReadOnlySpan<MatchedPart> parts)
    {
        Buffers.Reserve(ref _analyses, parts.Length);
        _count = parts.Length;
        Span<WordAnalysis> analyses = _analyses;
        AnalysisCache cache = segmenter.Vocabulary.Model.Analyses;
        bool hasArabicHeh = source.Contains(ArabicHeh);
        for (int i = 0; i < parts.Length; i++)
        {
            ref readonly MatchedPart part = ref parts[i];
            analyses[i] = part.Kind switch
            {
                TokenKind.Urdu when hasArabicHeh && SourceOf(source, text, part).Contains(ArabicHeh) =>
                    LemmaLexicon.Default.AnalyzeWithArabicHeh(text.Chars.AsSpan(part.Start, part.Length)),
                TokenKind.Urdu => cache.Get(
                    text.Chars.AsSpan(part.Start, part.Length), part.Word > WordInfo.Edge ? part.Word : -1),
                TokenKind.Punctuation => WordAnalysis.Boundary,
                _ => WordAnalysis.Unknown,
            };
            if (part.Is(PartMarks.AfterStraySpace) && IsMended(parts, i))
            {
                analyses[i - 1] = analyses[i] = cache.Get(text.Chars.AsSpan(parts[i - 1].Start..part.End), -1);
            }
        }

        // Reading every analysis here lets their cache misses overlap, which gains 3% on typed text with lemmas.
        Buffers.Reserve(ref _isOwnLemma, parts.Length);
        for (int i = 0; i < parts.Length; i++)
        {
            _isOwnLemma[i] = !analyses[i].IsAmbiguous & analyses[i].OnlyLemma is null;
        }

        _anyStated = segmenter.Options.UserDictionary is { Lemmas.Count: > 0 };
        if (_anyStated)
        {
            FindStated(segmenter.Options.UserDictionary!, text, parts);
        }
    }

    /// <summary>A part's standard spelling; null where it is written so.</summary>
    public string? StandardOf(ReadOnlySpan<MatchedPart> parts, int index) =>
        IsMended(parts, index + 1) && _analyses[index].Standard is not null ? "" : _analyses[index].Standard;

    /// <summary>The lemma of a word of one part; null for the word as written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public string? LemmaOfWord(int index) =>
        (_anyStated ? _stated[index] : null)
        ?? (_isOwnLemma[index] ? null : LemmaChooser.Choose(_analyses.AsSpan(0, _count), index));

    /// <summary>What a part gives to its word's lemma; null for the part as written.</summary>
    public string? LemmaOf(ReadOnlySpan<MatchedPart> parts, int index)
    {
        if (_anyStated && _stated[index] is { } stated)
        {
            return stated;
        }

        if (IsMended(parts, index) || IsMended(parts, index + 1))
        {
            // The second part carries the whole word's lemma.
            int second = IsMended(parts, index) ? index : index + 1;
            string? lemma = LemmaChooser.Choose(_analyses.AsSpan(0, _count), second);
            return lemma is not null && index != second ? "" : lemma;
        }

        MergeReason before = parts[index].Join;
        MergeReason after = index + 1 < parts.Length ? parts[index + 1].Join : MergeReason.None;
        return (before, after) switch
        {
            (MergeReason.None or MergeReason.Reduplication, MergeReason.None or MergeReason.Reduplication) =>
                LemmaChooser.Choose(_analyses.AsSpan(0, _count), index),
            (MergeReason.Name or MergeReason.Abbreviation, _) or (_, MergeReason.Name or MergeReason.Abbreviation) =>
                null,
            (_, MergeReason.None) => NominalLemma(_analyses[index]),
            _ => _analyses[index].Standard,
        };
    }

    // Whether this part and the one before it are one word with a stray space. Of several, only the first is mended.
    private static bool IsMended(ReadOnlySpan<MatchedPart> parts, int index) =>
        index < parts.Length && parts[index].Is(PartMarks.AfterStraySpace) && parts[index].Join != MergeReason.None
        && !parts[index - 1].Is(PartMarks.AfterStraySpace);

    private static ReadOnlySpan<char> SourceOf(ReadOnlySpan<char> source, NormalizedText text, in MatchedPart part) =>
        source[text.Offsets[part.Start]..text.Offsets[part.End]];

    // A compound inflects at its end, as a noun or an adjective, even where its last part alone would be a verb.
    private static string? NominalLemma(WordAnalysis last)
    {
        foreach (WordReading reading in last.Readings)
        {
            if (reading.PartOfSpeech is PartOfSpeech.Noun or PartOfSpeech.Adjective)
            {
                return reading.Lemma;
            }
        }

        return last.Standard;
    }

    private void FindStated(UserDictionary dictionary, NormalizedText text, ReadOnlySpan<MatchedPart> parts)
    {
        Buffers.Reserve(ref _stated, parts.Length);
        Array.Clear(_stated, 0, parts.Length);
        for (int first = 0, end; first < parts.Length; first = end)
        {
            for (end = first + 1; end < parts.Length && parts[end].Join == MergeReason.UserDictionary; end++)
            {
            }

            if (parts[first].Is(PartMarks.Pinned)
                && EntryOf(dictionary.Entries, text.Codes.AsSpan(parts[first].Start..parts[end - 1].End)) is int entry
                && dictionary.Lemmas.TryGetValue(entry, out string[]? lemma))
            {
                lemma.CopyTo(_stated, first);
            }
        }
    }

    private static int? EntryOf(PhraseTable entries, ReadOnlySpan<byte> letters)
    {
        for (var matches = new WordMatches(entries.Trie, letters, foldsYe: true); matches.MoveNext();)
        {
            if (matches.Length == letters.Length)
            {
                return matches.Word.Word;
            }
        }

        return null;
    }
}
