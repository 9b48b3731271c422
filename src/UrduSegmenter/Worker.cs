using System.Runtime.CompilerServices;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Matching;
using UrduSegmenter.Merging;
using UrduSegmenter.Text;

namespace UrduSegmenter;

/// <summary>Takes one line at a time through the stages, and owns all the buffers that this needs.</summary>
internal sealed class Worker
{
    /// <summary>The most characters segmented at once. A longer line is read in overlapping windows.</summary>
    public const int Window = 16384;

    // Words this near a window's end lack their right context, so the next window reads them again.
    private const int Overlap = 256;

    [ThreadStatic]
    private static Worker? _idle;

    private readonly LineMatcher _matcher = new();
    private LineLemmas? _lemmas;
    private bool _startsSentence = true;
    private int _lease;

    /// <summary>Whether to find where sentences start, which an indexer has no use for.</summary>
    public bool MarksSentences { get; init; } = true;

    public NormalizedText Text { get; } = new();

    public PartList Parts { get; } = new();

    /// <summary>The current line's lemmas; null if they were not asked for.</summary>
    public LineLemmas? Lemmas { get; private set; }

    /// <summary>Where the current line starts in the whole input.</summary>
    public long LineOffset { get; private set; }

    /// <summary>The current word's first part.</summary>
    public int WordStart { get; private set; }

    /// <summary>After the current word's last part.</summary>
    public int WordEnd { get; private set; }

    public static Worker Rent(out int lease)
    {
        Worker worker = _idle ?? new();
        _idle = null;
        worker.Clear();
        lease = worker._lease;
        return worker;
    }

    /// <summary>The lease keeps a copied enumerator from returning a worker that is in use again.</summary>
    public void Return(int lease)
    {
        if (lease == _lease)
        {
            _lease++;
            _idle = this;
        }
    }

    public void Clear()
    {
        Parts.Count = WordStart = WordEnd = 0;
        _startsSentence = true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool NextWord()
    {
        PartList parts = Parts;
        int end = WordEnd;
        if (end >= parts.Count)
        {
            return false;
        }

        WordStart = end;
        while (++end < parts.Count && parts[end].Join != MergeReason.None)
        {
        }

        WordEnd = end;
        return true;
    }

    /// <summary>Segments the first line or window of some text, and returns how many characters that used up.</summary>
    /// <param name="segmenter">The words and settings.</param>
    /// <param name="rest">At least a whole line, or more than a window, or all that is left of the input.</param>
    /// <param name="offset">Where <paramref name="rest"/> starts in the whole input.</param>
    /// <param name="path">The line's matched parts, to use in place of the matcher's.</param>
    public int Segment(Segmenter segmenter, ReadOnlySpan<char> rest, long offset, MatchedPart[]? path = null)
    {
        int lineBreak = rest[..Math.Min(rest.Length, Window + 1)].IndexOfAny('\n', '\r');
        bool overflows = lineBreak < 0 && rest.Length > Window;
        int length = overflows ? Window - (char.IsLowSurrogate(rest[Window]) ? 1 : 0)
            : lineBreak >= 0 ? lineBreak
            : rest.Length;
        LineOffset = offset;
        WordStart = WordEnd = 0;
        Text.Load(rest[..length]);
        FindWords(segmenter.Vocabulary, segmenter.Options, path);
        Lemmas = segmenter.Options.Lemmas ? _lemmas ??= new() : null;
        Lemmas?.Analyze(segmenter, rest[..length], Text, Parts.Span);
        if (overflows)
        {
            return DropOverlap(length);
        }

        _startsSentence = true;
        return lineBreak >= 0 ? length + 1 : length;
    }

    private void FindWords(Vocabulary vocabulary, SegmenterOptions options, MatchedPart[]? path)
    {
        bool isLattice = options.Algorithm == Algorithm.Lattice;
        TypingStyle style = isLattice && !options.IgnoreSpaces ? TypingStyle.Of(Text) : TypingStyle.Ignored;
        if (path is null)
        {
            _matcher.Match(vocabulary, options.Algorithm, style, Text, Parts);
        }
        else
        {
            LineMatcher.FoldYeBeforeNoonGhunna(Text);
            Parts.Reset(Text.Length);
            Parts.AddRange(path);
        }

        PartRoles.Assign(vocabulary.Lists, Text, Parts.Span);
        if (vocabulary.UserEntries is { } entries)
        {
            PhraseMatcher.ApplyUserEntries(vocabulary, entries, Text, Parts);
        }

        if (isLattice)
        {
            GapClassifier.Apply(vocabulary, Text, style, Parts);
        }

        if (style.ReadsSpaces && !vocabulary.IsClosed)
        {
            TypedSpaces.Review(vocabulary, Text, style, Parts);
        }

        PhraseMatcher.ApplyCompounds(vocabulary, Text, Parts);
        FoldMedialYe();
        Merger.Run(new MergeLine(vocabulary.Model, Text, style, Parts.Span), options.Skip, Parts);
        if (MarksSentences)
        {
            SentenceMarker.Mark(Text, Parts.Span, _startsSentence, vocabulary.Lists);
        }
    }

    // Nearly every bari ye ends its part, so counting them first spares most lines the second loop.
    private void FoldMedialYe()
    {
        byte[] codes = Text.Codes;
        int medial = codes.AsSpan(0, Text.Length).Count(Letters.BariYe);
        foreach (ref MatchedPart part in Parts.Span)
        {
            medial -= codes[part.End - 1] == Letters.BariYe ? 1 : 0;
        }

        for (int i = 0; medial > 0 && i < Parts.Count; i++)
        {
            Text.FoldMedialYe(Parts[i].Start, Parts[i].End);
        }
    }

    // Keeps the words before the overlap, and returns where the next window starts. It always moves on by at least
    // one word, even where that word reaches into the overlap.
    private int DropOverlap(int length)
    {
        int next = -1;
        for (int i = 0; i < Parts.Count; i++)
        {
            int start = Text.Offsets[Parts[i].Start];
            if (Parts[i].Join == MergeReason.None && start > 0 && (next < 0 || start <= Window - Overlap))
            {
                next = i;
            }
        }

        if (next < 0)
        {
            _startsSentence &= Parts.Count == 0;
            return length;
        }

        _startsSentence = Parts[next].Is(PartMarks.StartsSentence);
        Parts.Count = next;
        return Text.Offsets[Parts[next].Start];
    }
}
