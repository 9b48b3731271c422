using System.CommandLine;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Training;

namespace UrduSegmenter.Cli.Commands;

/// <summary><c>urduseg train-translit</c>: computes a transliteration model, for the scripts in lexicons/.</summary>
internal static class TrainTranslitCommand
{
    public static Command Create(Terminal terminal)
    {
        var name = new Argument<string>("NAME") { Description = "The model to compute." };
        var data = new Option<string>("--data")
        {
            Description = "The folder that holds train/.",
            HelpName = "DIR",
            Required = true,
        };
        var path = CommonOptions.Output();
        path.Required = true;
        var command = new Command("train-translit", "Compute one of the built-in transliteration models.")
        {
            name, data, path,
        };
        command.Hidden = true;
        command.SetAction(parsed =>
        {
            if (!TransliterationTrainers.All.TryGetValue(parsed.GetRequiredValue(name), out var train))
            {
                string names = string.Join(", ", TransliterationTrainers.All.Keys);
                throw new UsageException($"There is no model '{parsed.GetValue(name)}'. The models are: {names}.");
            }

            using var output = OutputFile.Open(parsed.GetValue(path), terminal, mayCompress: false);
            output.Stream.Write(train(new TrainingData(parsed.GetRequiredValue(data), terminal.Note)));
            output.Commit();
        });
        return command;
    }
}
