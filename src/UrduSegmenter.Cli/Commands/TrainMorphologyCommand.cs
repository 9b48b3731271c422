using System.CommandLine;
using UrduSegmenter.Training.Morphology;

namespace UrduSegmenter.Cli.Commands;

/// <summary><c>urduseg train-morphology</c>: computes the lexicon of lemmas, for the scripts in lexicons/.</summary>
internal static class TrainMorphologyCommand
{
    public static Command Create(Terminal terminal) => BuiltInModelCommand.Complete(
        new("train-morphology", "Compute the built-in lexicon of lemmas."),
        new("TABLES") { Description = "The folder of paradigms and lists." },
        terminal,
        tables => data => MorphologyTrainer.Train(data, new(tables, terminal.Note)));
}
