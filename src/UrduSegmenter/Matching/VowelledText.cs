using UrduSegmenter.Lexicons;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>
/// Finds densely vowelled text. Quoted Arabic has a mark on most letters of several words in a row, while Urdu has a
/// few, on words that could be misread.
/// </summary>
internal static class VowelledText
{
    // Marked chunks in a row are dense if they have this many marks, and one on two letters in five.
    private const int MinMarks = 3;

    /// <summary>Marks the chunks that are to stay as they were typed.</summary>
    public static void MarkVerbatim(NormalizedText text, Span<TypedChunk> chunks)
    {
        for (int first = 0, end; first < chunks.Length && text.VowelledCount >= MinMarks; first = end + 1)
        {
            int marks = 0;
            for (end = first; end < chunks.Length && CountMarks(text, chunks[end]) is > 0 and int more; end++)
            {
                marks += more;
            }

            if (marks >= MinMarks && 5 * marks >= 2 * (chunks[end - 1].End - chunks[first].Start))
            {
                foreach (ref TypedChunk chunk in chunks[first..end])
                {
                    chunk.IsVerbatim = chunk.End - chunk.Start <= Vocabulary.MaxPartLength;
                }
            }
        }
    }

    private static int CountMarks(NormalizedText text, in TypedChunk chunk)
    {
        int marks = 0;
        foreach (Gap gap in text.Gaps.AsSpan((chunk.Start + 1)..(chunk.End + 1)))
        {
            marks += (gap & Gap.Vowelled) != 0 ? 1 : 0;
        }

        return marks;
    }
}
