using System.CommandLine;
using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Cli.Search;

namespace UrduSegmenter.Cli.Commands;

internal static class AnalyzeCommand
{
    public static Command Create(Terminal terminal)
    {
        var userDictionary = new UserDictionaryOption();
        var outputPath = CommonOptions.Output();
        var command = new Command("analyze", "Show the analyzer's terms, with positions, offsets and types.")
        {
            userDictionary,
            outputPath,
        };
        var inputs = new TextInputOptions(command);
        command.SetAction(parsed =>
        {
            IEnumerable<InputFile> files = inputs.Open(parsed, terminal);
            var encoding = CommonOptions.ParseEncoding(parsed.GetValue(inputs.Encoding));
            string dictionary = userDictionary.Read(parsed, terminal, encoding) ?? "";
            using Analyzer analyzer = new IndexFormat(UserDictionary: dictionary).CreateAnalyzer(userDictionary.Name);
            using var output = OutputFile.Open(parsed.GetValue(outputPath), terminal);
            output.Writer.WriteLine("term\tposition\tlength\tstart\tend\ttype");
            foreach (InputFile input in files)
            {
                WriteTerms(analyzer, input, output.Writer);
            }

            output.Commit();
        });
        return command;
    }

    private static void WriteTerms(Analyzer analyzer, InputFile input, TextWriter output)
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
