using Microsoft.CodeAnalysis;

namespace UrduSegmenter.Architecture.Tests;

public class ProjectTests
{
    private static readonly string[] TrainerAndTool = ["UrduSegmenter.Training/", "UrduSegmenter.Cli/"];

    [Fact]
    public void No_library_references_the_trainers() => Findings.AssertNone(
        from project in LibraryFiles("*.csproj")
        where project.Value.Contains("UrduSegmenter.Training.csproj")
        select project.Key);

    [Fact]
    public void No_library_names_a_path_of_the_training_data() => Findings.AssertNone(
        from file in LibraryFiles("*.cs")
        where file.Value.Contains("train/") || file.Value.Contains("\"train\"")
        select file.Key);

    [Fact]
    public void One_file_of_the_Lucene_package_touches_the_internals_of_the_core()
    {
        string[] files = [.. SourceTree.FindUses("UrduSegmenter.Lucene")
            .Where(use => use.Symbol.ContainingAssembly?.Name == "UrduSegmenter" && IsInternal(use.Symbol))

            // That file imports the letters' names for all. They are Unicode's values, and are compiled in.
            .Where(use => use.Symbol is not IFieldSymbol { IsConst: true, ContainingType.Name: "UrduChars" })
            .GroupBy(use => use.File, use => use.Symbol.Name)
            .Select(file => $"{file.Key}: {string.Join(", ", file.Distinct())}")];

        Assert.True(files.Length == 1, string.Join('\n', files));
    }

    private static bool IsInternal(ISymbol? symbol) =>
        symbol is not null
        && (symbol.DeclaredAccessibility != Accessibility.Public || IsInternal(symbol.ContainingType));

    private static KeyValuePair<string, string>[] LibraryFiles(string pattern)
    {
        KeyValuePair<string, string>[] files = [.. SourceTree.Read("src", pattern).Where(file =>
            !TrainerAndTool.Any(folder => file.Key.StartsWith(folder, StringComparison.Ordinal)))];
        Assert.NotEmpty(files);
        return files;
    }
}
