namespace UrduSegmenter.Architecture.Tests;

/// <summary>Folders depend on each other one way. The types at a project's root are its API, and open to all.</summary>
public class FolderTests
{
    private static readonly string[] CoreFolders = ["Text", "Model", "Lexicons", "Morphology", "Matching", "Merging"];

    [Fact]
    public void A_folder_of_the_core_uses_only_those_before_it()
    {
        Link[] links = FindLinks(SourceTree.FindUses("UrduSegmenter"), depth: 1);

        Assert.NotEmpty(links);
        Assert.All(links, link => Assert.Contains(link.To, CoreFolders));
        AssertNone(links.Where(link => Array.IndexOf(CoreFolders, link.From) < Array.IndexOf(CoreFolders, link.To)));
    }

    [Fact]
    public void The_folders_of_transliteration_form_no_cycle()
    {
        Use[] uses = SourceTree.FindUses("UrduSegmenter.Transliteration");

        Assert.NotEmpty(FindLinks(uses, depth: 1));
        AssertNone(InCycles(FindLinks(uses, depth: 1)));
        AssertNone(InCycles(FindLinks(uses, depth: 2)));
    }

    [Fact]
    public void A_cycle_is_found_through_constants_and_inferred_types()
    {
        Use[] uses = SourceTree.FindUses("Sample", new()
        {
            ["A/One.cs"] = "class One { public const int Size = 1; public static Two Next; }",
            ["B/Two.cs"] = "class Two { int Size() => Three.Size; }",
            ["C/Three.cs"] = "class Three { public const int Size = One.Size; }",
            ["D/Four.cs"] = "class Four { void Run() { var next = One.Next; } }",
        });

        Link[] links = FindLinks(uses, depth: 1);

        Assert.Equal(["A", "B", "C"], InCycles(links).Select(link => link.From).Distinct().Order());
        Assert.Contains(links, link => link is { From: "D", To: "B" });
    }

    private static Link[] FindLinks(Use[] uses, int depth)
    {
        string FolderOf(string file) => string.Join('/', file.Split('/').SkipLast(1).Take(depth));

        IEnumerable<Link> links =
            from use in uses
            from declaration in use.Symbol.DeclaringSyntaxReferences
            let target = declaration.SyntaxTree.FilePath
            select new Link(FolderOf(use.File), FolderOf(target), $"{use.File} uses {target}");
        return [.. links.Where(link => link.From != link.To && link.From != "" && link.To != "").Distinct()];
    }

    private static IEnumerable<Link> InCycles(Link[] links)
    {
        bool Reaches(string from, string to, HashSet<string> seen) => from == to
            || (seen.Add(from) && links.Any(link => link.From == from && Reaches(link.To, to, seen)));

        return links.Where(link => Reaches(link.To, link.From, []));
    }

    private static void AssertNone(IEnumerable<Link> links) => Findings.AssertNone(links.Select(link => link.Cause));

    private sealed record Link(string From, string To, string Cause);
}
