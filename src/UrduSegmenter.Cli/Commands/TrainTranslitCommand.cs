using System.CommandLine;
using UrduSegmenter.Training;

namespace UrduSegmenter.Cli.Commands;

/// <summary><c>urduseg train-translit</c>: computes a transliteration model, for the scripts in lexicons/.</summary>
internal static class TrainTranslitCommand
{
    public static Command Create(Terminal terminal) => BuiltInModelCommand.Complete(
        new("train-translit", "Compute one of the built-in transliteration models."),
        new("NAME") { Description = "The model to compute." },
        terminal,
        name => TransliterationTrainers.All.GetValueOrDefault(name) ?? throw new UsageException(
            $"There is no model '{name}'. The models are: {string.Join(", ", TransliterationTrainers.All.Keys)}."));
}
