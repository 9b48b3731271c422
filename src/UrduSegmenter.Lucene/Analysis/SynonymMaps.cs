using System.Runtime.CompilerServices;
using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Synonym;
using Lucene.Net.Store;
using Lucene.Net.Util;
using Lucene.Net.Util.Fst;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene.Analysis;

/// <summary>Reads synonyms with Lucene's own parser, and turns its maps into our rules.</summary>
internal static class SynonymMaps
{
    private static readonly ConditionalWeakTable<SynonymMap, SynonymRule> Rules = [];

    /// <summary>Reads lists in Solr's format. Every word of a group maps to the group's first.</summary>
    public static SynonymMap Parse(IEnumerable<(string Name, string Text)> lists, Segmenter segmenter)
    {
        using Analyzer plain = new UrduAnalyzer(
            LuceneVersion.LUCENE_48, new() { TermRules = UrduTermRules.V2, Segmenter = segmenter, Stack = false });
        var parser = new SolrSynonymParser(dedup: true, expand: false, plain);
        foreach ((string name, string text) in lists)
        {
            try
            {
                parser.Parse(new StringReader(text));
            }
            catch (Exception error) when (error.InnerException is ArgumentException cause)
            {
                throw new ArgumentException($"{name}: {error.Message}: {cause.Message}", error);
            }
        }

        return parser.Build();
    }

    public static SynonymRule GetRule(SynonymMap synonyms)
    {
        ArgumentNullException.ThrowIfNull(synonyms);
        return Rules.GetValue(synonyms, map => new([.. ListMappings(map)]));
    }

    private static IEnumerable<(string[] Words, string[] Synonym)> ListMappings(SynonymMap map)
    {
        var entries = map.Fst is null ? null : new Int32sRefFSTEnum<BytesRef>(map.Fst);
        while (entries?.MoveNext() == true)
        {
            (Int32sRef input, BytesRef output) = (entries.Current.Input, entries.Current.Output);
            string[] words = UnicodeUtil.NewString(input.Int32s, input.Offset, input.Length)
                .Split(SynonymMap.WORD_SEPARATOR);

            // The output is a count with a flag in its lowest bit, then the number of each synonym.
            var numbers = new ByteArrayDataInput(output.Bytes, output.Offset, output.Length);
            for (int count = numbers.ReadVInt32() >>> 1; count > 0; count--)
            {
                string synonym = map.Words.Get(numbers.ReadVInt32(), new BytesRef()).Utf8ToString();
                yield return (words, synonym.Split(SynonymMap.WORD_SEPARATOR));
            }
        }
    }
}
