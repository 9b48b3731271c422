// The one file of this package that names the core's internals. When the core renames one, only this file changes.
global using static UrduSegmenter.Text.UrduChars;
using System.Runtime.CompilerServices;
using UrduSegmenter.Matching;
using UrduSegmenter.Model;
using UrduSegmenter.Morphology;
using UrduSegmenter.Text;

namespace UrduSegmenter.Lucene;

/// <summary>What the package needs of the core beyond its public surface.</summary>
internal static class CoreInternals
{
    /// <summary>The id of every word that the model lacks. The ids of the others follow their frequency.</summary>
    public const int UnknownWord = WordInfo.Unknown;

    /// <summary>The id of the edge of a run of Urdu words, which no text spells.</summary>
    public const int EdgeWord = WordInfo.Edge;

    /// <summary>The lines of a list of lexicons/lucene, which the build embeds.</summary>
    public static List<string> ReadList(string name) => EmbeddedLists.ReadLines(name, typeof(CoreInternals).Assembly);

    public static SegmenterModel ModelOf(Segmenter segmenter) => segmenter.Vocabulary.Model;

    public static int CountWordIds(SegmenterModel model) => model.Words.Length;

    public static LexiconEntry LookUp(ReadOnlySpan<char> word, bool hadArabicHeh)
    {
        LemmaLexicon lexicon = LemmaLexicon.Default;
        WordAnalysis analysis = hadArabicHeh ? lexicon.AnalyzeWithArabicHeh(word) : lexicon.Analyze(word);
        string own = analysis.Standard ?? word.ToString();
        bool isNoun =
            Array.Exists(analysis.Readings, read => read.PartOfSpeech == PartOfSpeech.Noun && read.Lemma == own);
        return new(analysis.Standard, analysis.Lemmas, analysis.Pieces, isNoun);
    }

    /// <summary>Whether a word is a form of a known lemma, in its standard spelling.</summary>
    public static bool IsInLexicon(ReadOnlySpan<char> word) => LemmaLexicon.Default.Contains(word);

    /// <summary>The known inflections and other spellings of a word.</summary>
    public static string[] ListForms(string word) =>
        [.. LemmaLexicon.Default.FormsOf(word), .. LemmaLexicon.Default.VariantsOf(word)];

    public static PartView CreatePart(long start, ReadOnlySpan<char> source, ReadOnlySpan<char> normalized) =>
        new(start, source, normalized);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StartLoading<T>(ref readonly T item) => Prefetch.Of(in item);
}

/// <summary>What the morphological lexicon says of a word, without its context.</summary>
/// <param name="Standard">Its standard spelling, if that is another.</param>
/// <param name="Lemmas">The likeliest first. The word may be one of them.</param>
/// <param name="Pieces">The words that it writes solid, if it is such a spelling.</param>
/// <param name="IsNoun">It can be a noun's lemma, however seldom.</param>
internal readonly record struct LexiconEntry(string? Standard, string[] Lemmas, string[] Pieces, bool IsNoun);

/// <summary>The core's bounded, thread-safe cache of what was computed for recent words.</summary>
internal sealed class TermCache<T>(Func<string, T> compute, int capacity)
{
    private readonly SharedWordCache<T> _cache = new(compute, capacity);

    public T Get(ReadOnlySpan<char> word) => _cache.Get(word);
}

/// <summary>The core's <see cref="MemoTable"/>: 64 bits for each of some recent hashes, for all threads.</summary>
internal readonly struct TermMemo(int bucketBits)
{
    private readonly MemoTable _table = new(bucketBits);

    public static ulong NewSeed() => MemoTable.NewSeed();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong a, ulong b) => MemoTable.Mix(a, b);

    public static ulong Beside(ulong key, int number) => MemoTable.Beside(key, number);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Expect(ulong key) => _table.Expect(key);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryFind(ulong key, out ulong value) => _table.TryFind(key, out value);

    public void Remember(ulong key, ulong value) => _table.Remember(key, value);
}

/// <summary>Segments a text a line at a time, without marking its sentences.</summary>
internal sealed class SegmentedLines(Segmenter segmenter, UrduTermRules rules)
{
    private readonly TokenReader _tokens = new(segmenter, marksSentences: false,
        keepsV1Tokens: rules == UrduTermRules.V1, judgesPairsAlone: rules != UrduTermRules.V1);

    public long CharactersRead => _tokens.CharactersRead;

    public SegmentedParts Current => new(_tokens.Line);

    public void Reset(TextReader reader) => _tokens.Reset(reader);

    public bool MoveNext() => _tokens.NextLine();
}

/// <summary>A part, as a range of its line's <see cref="SegmentedParts.Letters"/>, with its id in the model.</summary>
internal readonly record struct SegmentedPart(int Start, int End, int Word, TokenKind Kind, bool ContinuesWord);

/// <summary>The parts of one line. Valid until the next line is read.</summary>
internal readonly ref struct SegmentedParts(LineView line)
{
    private readonly LineView _line = line;

    public int Count => _line.Parts.Length;

    /// <summary>Where the line starts in the whole input.</summary>
    public long Offset => _line.Offset;

    /// <summary>The original characters, and perhaps more after the line's end.</summary>
    public ReadOnlySpan<char> Source => _line.Source;

    /// <summary>The normalized characters without their spacing, and unused room after them.</summary>
    public ReadOnlySpan<char> Letters => _line.Text.Chars;

    public int LetterCount => _line.Text.Length;

    /// <summary>Where each of <see cref="Letters"/> starts in <see cref="Source"/>, and then the line's end.</summary>
    public ReadOnlySpan<int> Offsets => _line.Text.Offsets;

    public SegmentedPart this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ref readonly MatchedPart part = ref _line.Parts[index];
            return new(part.Start, part.End, part.Word, part.Kind, part.Join != MergeReason.None);
        }
    }

    public PartView View(int index) => _line.View(_line.Parts[index]);
}
