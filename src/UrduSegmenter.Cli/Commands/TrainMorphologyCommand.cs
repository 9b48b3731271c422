using System.CommandLine;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Training.Morphology;

namespace UrduSegmenter.Cli.Commands;

/// <summary><c>urduseg train-morphology</c>: computes the lexicon of lemmas, for the scripts in lexicons/.</summary>
internal static class TrainMorphologyCommand
{
    public static Command Create(Terminal terminal)
    {
        var tables = new Argument<string>("TABLES") { Description = "The folder of paradigms and lists." };
        var data = new Option<string>("--data")
        {
            Description = "The folder that holds train/.",
            HelpName = "DIR",
            Required = true,
        };
        var path = CommonOptions.Output();
        path.Required = true;
        var command = new Command("train-morphology", "Compute the built-in lexicon of lemmas.") { tables, data, path };
        command.Hidden = true;
        command.SetAction(parsed =>
        {
            using var output = OutputFile.Open(parsed.GetValue(path), terminal, mayCompress: false);
            output.Stream.Write(MorphologyTrainer.Train(
                new(parsed.GetRequiredValue(data), terminal.Note),
                new(parsed.GetRequiredValue(tables), terminal.Note)));
            output.Commit();
        });
        return command;
    }
}
