using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;
using Lucene.Net.Util;

namespace UrduSegmenter.Lucene.Tests;

internal sealed record Term(string Text, int Position, int Length, int Start, int End, string Type);

/// <summary>All that a token stream says about a text.</summary>
internal sealed record Analyzed(List<Term> Terms, int FinalOffset, int FinalIncrement)
{
    public const LuceneVersion Version = LuceneVersion.LUCENE_48;

    public static UrduAnalyzer Default { get; } = new(Version);

    public static UrduAnalyzer V2 { get; } = new(UrduTermRules.V2);

    public static UrduAnalyzerOptions V2Options { get; } = new() { TermRules = UrduTermRules.V2 };

    /// <summary>The positions apart by spaces, and each one's terms by bars. Repeats are left out.</summary>
    public string Stacks => string.Join(' ', Terms.Where(term => term.Type != UrduTokenTypes.Repeat)
        .GroupBy(term => term.Position, term => term.Text).Select(stack => string.Join('|', stack)));

    public string[] Texts => [.. Terms.Select(term => term.Text)];

    public static UrduAnalyzer With(UrduAnalyzerOptions options) => new(Version, options);

    public static UserDictionary Dictionary(params string[] entries) =>
        UserDictionary.Parse(new StringReader(string.Join('\n', entries)), "test");

    public static Analyzed By(Analyzer analyzer, string text, string field = "body") =>
        Of(analyzer.GetTokenStream(field, text));

    public static Analyzed Of(TokenStream stream)
    {
        using (stream)
        {
            var text = stream.AddAttribute<ICharTermAttribute>();
            var increment = stream.AddAttribute<IPositionIncrementAttribute>();
            var length = stream.AddAttribute<IPositionLengthAttribute>();
            var offsets = stream.AddAttribute<IOffsetAttribute>();
            var type = stream.AddAttribute<ITypeAttribute>();
            var terms = new List<Term>();
            stream.Reset();
            for (int position = -1; stream.IncrementToken();)
            {
                position += increment.PositionIncrement;
                terms.Add(new(text.ToString(), position, length.PositionLength, offsets.StartOffset,
                    offsets.EndOffset, type.Type));

                // A consumer may change any attribute between tokens.
                text.SetEmpty().Append("bogus");
                offsets.SetOffset(14584724, 24683243);
                (increment.PositionIncrement, length.PositionLength, type.Type) = (45987657, 45987653, "bogus");
            }

            stream.End();
            Assert.Equal(offsets.StartOffset, offsets.EndOffset);
            return new(terms, offsets.EndOffset, increment.PositionIncrement);
        }
    }

    public string[] TextsOf(string type) => [.. Terms.Where(term => term.Type == type).Select(term => term.Text)];

    public void AssertSameAs(Analyzed other)
    {
        Assert.Equal(other.Terms, Terms);
        Assert.Equal((other.FinalOffset, other.FinalIncrement), (FinalOffset, FinalIncrement));
    }
}
