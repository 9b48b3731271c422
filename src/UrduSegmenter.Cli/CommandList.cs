using System.CommandLine;

namespace UrduSegmenter.Cli;

/// <summary>
/// The tool's commands, in the order of its help. Only the one that is named is built, so none slows another's start.
/// </summary>
internal static class CommandList
{
    public static (string Name, Func<Terminal, Command> Create)[] All { get; } =
    [
        // Segmentation
        ("segment", Commands.SegmentCommand.Create),
        ("eval", Commands.EvalCommand.Create),
        ("train", Commands.TrainCommand.Create),
        ("train-rare-words", Commands.TrainRareWordsCommand.Create),
        ("train-morphology", Commands.TrainMorphologyCommand.Create),

        // Search
        ("analyze", Commands.AnalyzeCommand.Create),
        ("index", Commands.IndexCommand.Create),
        ("search", Commands.SearchCommand.Create),
        ("suggest", Commands.SuggestCommand.Create),
        ("delete", Commands.DeleteCommand.Create),
        ("info", Commands.InfoCommand.Create),
        ("upgrade", Commands.UpgradeCommand.Create),
        ("eval-search", Commands.EvalSearchCommand.Create),

        // Transliteration
        ("translit", Commands.TranslitCommand.Create),
        ("train-translit", Commands.TrainTranslitCommand.Create),

        // The page
        ("serve", Commands.ServeCommand.Create),
    ];
}
