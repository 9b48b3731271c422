using System.CommandLine;
using UrduSegmenter.Cli.Formats;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Cli.Segmenting;

namespace UrduSegmenter.Cli.Commands;

/// <summary><c>urduseg segment</c>: splits text into words.</summary>
internal static class SegmentCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("segment", "Split Urdu text into words, a line for each line.");
        var inputs = new TextInputOptions(command);
        var output = CommonOptions.Output();
        var format = CommonOptions.Choice("--format", "What to write.", "tokens", "parts", "text", "jsonl", "conllu");
        var normalize = CommonOptions.Flag(
            "--normalize", "Write standard letters and ASCII digits, without diacritics.");
        var sentences = CommonOptions.Flag("--sentences", "Write a line for each sentence.");
        var threads = CommonOptions.Threads();
        foreach (var option in (Option[])[output, format, normalize, sentences, threads])
        {
            command.Options.Add(option);
        }

        var flags = new SegmenterFlags(command);
        command.SetAction(parsed =>
        {
            var path = parsed.GetValue(output);
            var input = new BatchReader(inputs.Open(parsed, terminal), terminal, writesToFile: path is not null);
            var encoding = CommonOptions.ParseEncoding(parsed.GetValue(inputs.Encoding));
            var segmenter = new Segmenter(flags.Read(parsed, terminal, encoding));
            var settings = new FormatSettings(
                parsed.GetRequiredValue(format), parsed.GetValue(normalize), parsed.GetValue(sentences));
            using var file = OutputFile.Open(path, terminal);
            new SegmentPipeline(segmenter, settings, input, file.Stream, parsed.GetValue(threads)).Run();
            file.Commit();
        });
        return command;
    }
}
