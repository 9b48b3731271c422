using System.Runtime.CompilerServices;
using UrduSegmenter.Matching;
using UrduSegmenter.Text;

namespace UrduSegmenter;

/// <summary>
/// All the parts of one line, for a reader that cannot afford a <see cref="TokenView"/> of each. Valid until the next
/// line is read.
/// </summary>
internal readonly ref struct LineView(Worker worker, ReadOnlySpan<char> source)
{
    /// <summary>Two parts with one word id, other than the unknown word's, have the same normalized text.</summary>
    public ReadOnlySpan<MatchedPart> Parts { get; } = worker.Parts.Span;

    /// <summary>The original characters, and perhaps more after the line's end.</summary>
    public ReadOnlySpan<char> Source { get; } = source;

    public NormalizedText Text { get; } = worker.Text;

    /// <summary>Where the line starts in the whole input.</summary>
    public long Offset { get; } = worker.LineOffset;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PartView View(in MatchedPart part)
    {
        int start = Text.Offsets[part.Start];
        return new(
            Offset + start, Source[start..Text.SourceEnd(Source, part.End)], Text.NormalizedOf(part.Start, part.End));
    }
}
