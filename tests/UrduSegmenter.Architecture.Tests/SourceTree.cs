using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UrduSegmenter.Architecture.Tests;

/// <summary>A type or member that a file names. The file's path starts at its project.</summary>
internal sealed record Use(string File, ISymbol Symbol);

/// <summary>Reads the checkout's source.</summary>
internal static class SourceTree
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    /// <summary>The files below a folder of the checkout, less build output, by their paths from that folder.</summary>
    public static Dictionary<string, string> Read(string folder, string pattern = "*.cs")
    {
        string root = Path.Combine(TestData.RepoRoot, folder);
        return Directory.EnumerateFiles(root, pattern, SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(root, path).Replace('\\', '/'))
            .Where(path => !path.Split('/').Any(name => name is "bin" or "obj"))
            .ToDictionary(path => path, path => File.ReadAllText(Path.Combine(root, path)));
    }

    /// <summary>Everything that a project's code names, as the compiler binds it. Comments do not count.</summary>
    public static Use[] FindUses(string project) => FindUses(project, Read($"src/{project}"));

    public static Use[] FindUses(string assembly, Dictionary<string, string> files)
    {
        IEnumerable<MetadataReference> references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path => Path.GetFileNameWithoutExtension(path) != assembly)
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create(
            assembly,
            files.Append(new("Usings.cs", ImplicitUsings))
                .Select(file => CSharpSyntaxTree.ParseText(file.Value, path: file.Key)),
            references,
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true));
        return [.. compilation.SyntaxTrees.SelectMany(tree => FindUses(compilation.GetSemanticModel(tree)))];
    }

    private static IEnumerable<Use> FindUses(SemanticModel file) =>
        from node in file.SyntaxTree.GetRoot().DescendantNodes()
        where node is SimpleNameSyntax or BaseObjectCreationExpressionSyntax
        let symbol = file.GetSymbolInfo(node).Symbol?.OriginalDefinition
        where symbol is INamedTypeSymbol or IMethodSymbol or IPropertySymbol or IFieldSymbol
        select new Use(file.SyntaxTree.FilePath, symbol);
}
