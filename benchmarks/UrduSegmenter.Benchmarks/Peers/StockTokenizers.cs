using System.Text;
using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Fa;
using Lucene.Net.Analysis.Standard;
using Lucene.Net.Analysis.TokenAttributes;
using Lucene.Net.Analysis.Util;

namespace UrduSegmenter.Benchmarks.Peers;

/// <summary>Cuts text where Lucene's own analyzers do, for <c>urduseg eval --predicted</c> to score.</summary>
internal static class StockTokenizers
{
    public static Analyzer Persian() => new PersianAnalyzer(Analyzers.Version, CharArraySet.Empty);

    public static Analyzer Standard() => new StandardAnalyzer(Analyzers.Version, CharArraySet.Empty);

    /// <summary>Puts a space at both ends of each token. What the analyzer drops, such as signs, stays too.</summary>
    public static string Cut(Analyzer analyzer, string line)
    {
        using TokenStream stream = analyzer.GetTokenStream("body", line);
        IOffsetAttribute offsets = stream.GetAttribute<IOffsetAttribute>();
        var cut = new StringBuilder();
        int end = 0;
        stream.Reset();
        while (stream.IncrementToken())
        {
            cut.Append(line[end..offsets.StartOffset]).Append(' ');
            cut.Append(line[offsets.StartOffset..offsets.EndOffset]).Append(' ');
            end = offsets.EndOffset;
        }

        stream.End();
        return cut.Append(line[end..]).ToString();
    }
}
