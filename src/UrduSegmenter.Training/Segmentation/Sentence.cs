using UrduSegmenter.Matching;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Training.Segmentation;

/// <summary>A line of training text, cut at its spacing.</summary>
/// <param name="Text">Its normalized characters, without spacing.</param>
/// <param name="Gaps">The gap before each character.</param>
/// <param name="Tokens">Its tokens, with <see cref="WordInfo.Edge"/> for all that is not Urdu.</param>
internal sealed record Sentence(string Text, Gap[] Gaps, Sentence.Token[] Tokens)
{
    /// <summary>Reads a source's lines. Very long ones are cut at a space, to fit the segmenter's window.</summary>
    public static List<Sentence> ReadAll(
        TrainingSource source, TokenIndex index, Action<string> tell, CancellationToken cancellation)
    {
        const int MaxLength = 4096;
        var text = new NormalizedText();
        var sentences = new List<Sentence>();
        var report = new RowReport(source, "Urdu text");
        foreach ((long number, string line) in report.ReadRows(cancellation))
        {
            int before = sentences.Count;
            for (ReadOnlySpan<char> rest = line; !rest.IsEmpty;)
            {
                int length = rest.Length <= MaxLength ? rest.Length
                    : rest[..MaxLength].LastIndexOf(' ') is > 0 and int space ? space : MaxLength;
                text.Load(rest[..length]);
                rest = rest[length..];
                if (text.Codes.AsSpan(0, text.Length).ContainsAnyExcept(Letters.None))
                {
                    sentences.Add(Cut(text, index));
                }
            }

            report.Add(number, sentences.Count > before);
        }

        tell(report.Close());
        return sentences;
    }

    /// <summary>As gold: what stands before a character.</summary>
    public GapKind GapBefore(int at) =>
        (Gaps[at] & Gap.Spacing) switch { Gap.None => GapKind.None, Gap.Zwnj => GapKind.Part, _ => GapKind.Word };

    public void CountPairs(Dictionary<Pair, float> counts)
    {
        int previous = WordInfo.Edge;
        foreach (Token token in Tokens)
        {
            Tallies.Count(counts, previous, token.Id);
            previous = token.Id;
        }

        Tallies.Count(counts, previous, WordInfo.Edge);
    }

    private static Sentence Cut(NormalizedText text, TokenIndex index)
    {
        var tokens = new List<Token>();
        for (int start = 0, end = 1; end <= text.Length; end++)
        {
            bool isUrdu = text.Codes[start] != Letters.None;
            if (end == text.Length || isUrdu != (text.Codes[end] != Letters.None)
                || (isUrdu && (text.Gaps[end] & Gap.Spacing) != 0))
            {
                tokens.Add(new(start, isUrdu ? index.Add(text.Chars.AsSpan(start, end - start)) : WordInfo.Edge));
                start = end;
            }
        }

        return new(new string(text.Chars, 0, text.Length), text.Gaps[..text.Length], [.. tokens]);
    }

    /// <summary>A token's place in the sentence, and its id in the index.</summary>
    internal readonly record struct Token(int Start, int Id);
}
