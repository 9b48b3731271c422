using UrduSegmenter.Matching;
using UrduSegmenter.Text;

namespace UrduSegmenter;

/// <summary>One of a line's best segmentations, kept as the lattice's path, from which its tokens follow.</summary>
internal sealed class RankedSegmentation
{
    /// <summary>The most segmentations that can be asked for.</summary>
    public const int MaxCount = 100;

    // Different paths can end as the same tokens, since the later stages fuse and join parts.
    private const int PathsPerSegmentation = 4;
    private const int SparePaths = 16;

    private readonly Segmenter _segmenter;
    private readonly MatchedPart[]? _path;

    private RankedSegmentation(Segmenter segmenter, MatchedPart[]? path, int cost)
    {
        _segmenter = segmenter;
        _path = path;
        Cost = cost / (double)Model.Cost.Nat;
    }

    /// <summary>In nats.</summary>
    public double Cost { get; }

    /// <summary>The line's best distinct segmentations. The first is the segmenter's own choice.</summary>
    public static List<RankedSegmentation> Find(Segmenter segmenter, ReadOnlySpan<char> line, int count)
    {
        var text = new NormalizedText();
        text.Load(line);
        LineMatcher.FoldYeBeforeNoonGhunna(text);
        TypingStyle style = segmenter.Options.IgnoreSpaces ? TypingStyle.Ignored : TypingStyle.Of(text);
        var found = new List<RankedSegmentation>();
        var seen = new HashSet<string>();
        foreach ((MatchedPart[] path, int cost) in new NBestLattice(segmenter.Vocabulary, text, style).ListPaths()
            .Take((count * PathsPerSegmentation) + SparePaths))
        {
            if (found.Count == 0)
            {
                Offer(new(segmenter, null, cost), line);
            }

            if (found.Count == count)
            {
                break;
            }

            Offer(new(segmenter, path, cost), line);
        }

        return found;

        void Offer(RankedSegmentation segmentation, ReadOnlySpan<char> line)
        {
            if (seen.Add(segmentation.DescribeWords(line)))
            {
                found.Add(segmentation);
            }
        }
    }

    /// <summary>Walks its tokens. The line must be the one that it was found for.</summary>
    public TokenEnumerator EnumerateTokens(ReadOnlySpan<char> line) => new(_segmenter, line, _path);

    // Segmentations count as distinct only if their words are written differently.
    private string DescribeWords(ReadOnlySpan<char> line)
    {
        var words = new List<string>();
        foreach (TokenView token in EnumerateTokens(line))
        {
            words.Add(token.ToString());
        }

        return string.Join(' ', words);
    }
}
