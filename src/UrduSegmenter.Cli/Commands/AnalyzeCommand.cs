using System.CommandLine;
using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Cli.Records;
using UrduSegmenter.Cli.Records.Tables;
using UrduSegmenter.Cli.Search;
using UrduSegmenter.Lucene;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Cli.Commands;

/// <summary><c>urduseg analyze</c>: writes the analyzer's terms, to look at or to load into a search server.</summary>
internal static class AnalyzeCommand
{
    private const string FormatsHelp = """
        Reads text, and the other formats that `urduseg segment` reads. Writes:
          table    a row for each term: its position, length in positions, offsets and type
          stacked  V2's terms for Elasticsearch, OpenSearch or Solr, a line for each line: a space between
                   positions, | between the terms of one. With --field, the file with only those fields changed
        """;

    public static Command Create(Terminal terminal)
    {
        var termRules = new TermRulesOption("The version of the term rules. Default: v1 for a table, v2 when stacked.");
        var format = CommonOptions.Choice("--format", "How to write the terms.", "table", "stacked");
        var userDictionary = new UserDictionaryOption();
        var outputPath = CommonOptions.Output();
        var command = new Command("analyze", "Write the terms that the analyzer indexes.")
        {
            termRules, format, userDictionary, outputPath,
        };
        var inputs = new TextInputOptions(command);
        var records = new RecordOptions(command);
        command.AddHelp(
            FormatsHelp,
            "urduseg analyze --term-rules v2 --text \"mohabbat ki kitabein\"",
            "urduseg analyze --format stacked news.jsonl --field text -o stacked.jsonl");
        command.SetAction(parsed =>
        {
            bool isStacked = parsed.GetValue(format) == "stacked";
            UrduTermRules rules = termRules.Read(parsed) ?? (isStacked ? UrduTermRules.V2 : UrduTermRules.V1);
            if (isStacked && rules != UrduTermRules.V2)
            {
                throw new UsageException("--format stacked needs --term-rules v2, which leaves no position empty.");
            }

            string[] fields = records.GetFields(parsed);
            string? path = parsed.GetValue(outputPath);
            IEnumerable<InputSource> sources = inputs.OpenSources(parsed, terminal, records);
            inputs.CheckOutput(parsed, path);
            var encoding = CommonOptions.ParseEncoding(parsed.GetValue(inputs.Encoding));
            string dictionary = userDictionary.Read(parsed, terminal, encoding) ?? "";
            using UrduAnalyzer analyzer = new IndexFormat(rules, dictionary).CreateAnalyzer(userDictionary.Name);
            using var output = OutputFile.Open(path, terminal);
            if (isStacked)
            {
                var rewriter = new Rewriter(() => CreateStacker(analyzer), threads: 1, fields, new TableOutput(path))
                {
                    InPlace = fields.Length > 0,
                };
                rewriter.Write(sources, output.Stream, terminal);
            }
            else
            {
                output.Writer.WriteLine("term\tposition\tlength\tstart\tend\ttype");
                foreach (InputSource source in sources)
                {
                    WriteRows(analyzer, source.ReadText(fields), output.Writer);
                }
            }

            output.Commit();
        });
        return command;
    }

    private static Func<string, string> CreateStacker(UrduAnalyzer analyzer)
    {
        var terms = new SearchTerms(analyzer.Segmenter);
        return line => StackedText.Of(terms.Of(line));
    }

    private static void WriteRows(Analyzer analyzer, InputFile input, TextWriter output)
    {
        using TokenStream tokens = analyzer.GetTokenStream(IndexFormat.BodyField, input);
        var term = tokens.AddAttribute<ICharTermAttribute>();
        var increment = tokens.AddAttribute<IPositionIncrementAttribute>();
        var length = tokens.AddAttribute<IPositionLengthAttribute>();
        var offsets = tokens.AddAttribute<IOffsetAttribute>();
        var type = tokens.AddAttribute<ITypeAttribute>();
        tokens.Reset();
        try
        {
            for (int position = -1; tokens.IncrementToken();)
            {
                position += increment.PositionIncrement;
                output.Write($"{term}\t{position}\t{length.PositionLength}\t");
                output.WriteLine($"{offsets.StartOffset}\t{offsets.EndOffset}\t{type.Type}");
            }
        }
        catch (OverflowException)
        {
            throw new InputFormatException(
                input.Name, 0, $"Lucene's offsets end at {int.MaxValue:N0} characters. Split the text.");
        }

        tokens.End();
    }
}
