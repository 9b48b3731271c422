using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>Turns a normalized line into parts, giving each Urdu run to the chosen matcher.</summary>
internal sealed class LineMatcher
{
    private readonly Lattice _lattice = new();
    private TypedTextMatcher? _typed;
    private DynamicMatcher? _dynamic;

    public void Match(
        Vocabulary vocabulary, Algorithm algorithm, TypingStyle style, NormalizedText text, PartList parts)
    {
        parts.Reset(text.Length);
        FoldYeBeforeNoonGhunna(text);
        if (style.IsCareful)
        {
            (_typed ??= new(_lattice)).Match(vocabulary, text, style, parts);
            return;
        }

        for (int start = 0, end; start < text.Length; start = end)
        {
            (TokenKind kind, end) = RunCutter.Next(text, start);
            if (kind != TokenKind.Urdu)
            {
                parts.Add(start, end, WordInfo.Edge, kind);
            }
            else if (algorithm == Algorithm.Lattice)
            {
                _lattice.Match(vocabulary, text, Stretch.OfRun(start, end), style, parts);
            }
            else if (algorithm == Algorithm.Fmm)
            {
                ForwardMatcher.Match(vocabulary, text, start, end, parts);
            }
            else
            {
                (_dynamic ??= new()).Match(vocabulary, text, start, end, algorithm == Algorithm.DmmBigram, parts);
            }
        }
    }

    /// <summary>No word starts with noon ghunna, so a bari ye before it is medial whatever the spacing.</summary>
    public static void FoldYeBeforeNoonGhunna(NormalizedText text)
    {
        ReadOnlySpan<byte> pair = [Letters.BariYe, Letters.NoonGhunna];
        for (int at = 0; text.Codes.AsSpan(at, text.Length - at).IndexOf(pair) is >= 0 and int found; at += 2)
        {
            at += found;
            text.FoldMedialYe(at, at + 2);
        }
    }
}
