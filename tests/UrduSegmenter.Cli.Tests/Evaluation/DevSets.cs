using UrduSegmenter.Evaluation.Tables;

namespace UrduSegmenter.Cli.Tests;

/// <summary>The tool, in this process, as the measures of eval/ take it.</summary>
internal static class DevSets
{
    public static Subject Subject { get; } =
        new((args, input) => ToolRun.WithInput(input, args).Succeeds().Output, TestData.Root);
}
