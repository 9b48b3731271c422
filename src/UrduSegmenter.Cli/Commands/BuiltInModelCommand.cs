using System.CommandLine;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Training;

namespace UrduSegmenter.Cli.Commands;

/// <summary>What the hidden commands share that compute a built-in model for the scripts in lexicons/.</summary>
internal static class BuiltInModelCommand
{
    /// <summary>Gives a command its options and its action. The argument's value chooses the trainer.</summary>
    public static Command Complete(
        Command command, Argument<string> argument, Terminal terminal, Func<string, Func<TrainingData, byte[]>> choose)
    {
        var data = new Option<string>("--data")
        {
            Description = "The folder that holds train/.",
            HelpName = "DIR",
            Required = true,
        };
        var path = CommonOptions.Output();
        path.Required = true;
        command.Add(argument);
        command.Add(data);
        command.Add(path);
        command.Hidden = true;
        command.SetAction(parsed =>
        {
            Func<TrainingData, byte[]> train = choose(parsed.GetRequiredValue(argument));
            using var output = OutputFile.Open(parsed.GetValue(path), terminal, mayCompress: false);
            output.Stream.Write(train(new TrainingData(parsed.GetRequiredValue(data), terminal.Note)));
            output.Commit();
        });
        return command;
    }
}
