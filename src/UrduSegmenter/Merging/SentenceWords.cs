using UrduSegmenter.Matching;
using UrduSegmenter.Text;

namespace UrduSegmenter.Merging;

/// <summary>The classes of lexicons/segmenter/sentence-words.tsv, which explains them.</summary>
[Flags]
internal enum SentenceWord
{
    None = 0,
    Postposition = 1,
    Continuer = 2,
    Reporting = 4,
    Ergative = 8,
    Final = 16,
    Locative = 32,
    Auxiliary = 64,
}

/// <summary>The words that decide doubtful sentence ends. The list loads when the first doubt arises.</summary>
internal static class SentenceWords
{
    private static readonly Dictionary<string, SentenceWord>.AlternateLookup<ReadOnlySpan<char>> Classes = Read();

    /// <summary>The classes that a part is in.</summary>
    public static SentenceWord Of(NormalizedText text, in MatchedPart part) =>
        Classes.TryGetValue(text.Chars.AsSpan(part.Start, part.Length), out SentenceWord classes) ? classes : default;

    private static Dictionary<string, SentenceWord>.AlternateLookup<ReadOnlySpan<char>> Read()
    {
        var classes = new Dictionary<string, SentenceWord>(StringComparer.Ordinal);
        foreach (string[] row in EmbeddedLists.ReadRows("sentence-words.tsv"))
        {
            foreach (string word in UrduNormalizer.Normalize(row[1]).Split(' '))
            {
                classes[word] = classes.GetValueOrDefault(word) | Enum.Parse<SentenceWord>(row[0], ignoreCase: true);
            }
        }

        return classes.GetAlternateLookup<ReadOnlySpan<char>>();
    }
}
