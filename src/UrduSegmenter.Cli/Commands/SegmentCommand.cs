using System.CommandLine;
using UrduSegmenter.Cli.Formats;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Cli.Segmenting;

namespace UrduSegmenter.Cli.Commands;

internal static class SegmentCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("segment", "Split Urdu text into words, a line for each line.");
        var inputs = new TextInputOptions(command);
        var output = CommonOptions.Output();
        var format = CommonOptions.Choice("--format", "What to write.", "tokens", "parts", "text", "jsonl", "conllu");
        var normalize = new Option<bool>("--normalize") { Description = "Write standard letters and ASCII digits, without diacritics." };
        var sentences = new Option<bool>("--sentences") { Description = "Write a line for each sentence." };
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
            var segmenter = new Segmenter(flags.Read(parsed, terminal, CommonOptions.ParseEncoding(parsed.GetValue(inputs.Encoding))));
            var settings = new FormatSettings(parsed.GetRequiredValue(format), parsed.GetValue(normalize), parsed.GetValue(sentences));
            using var file = OutputFile.Open(path, terminal);
            new SegmentPipeline(segmenter, settings, input, file.Stream, parsed.GetValue(threads)).Run();
            file.Commit();
        });
        return command;
    }
}
