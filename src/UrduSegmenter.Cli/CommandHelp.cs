using System.CommandLine;
using System.Runtime.CompilerServices;

namespace UrduSegmenter.Cli;

/// <summary>The sections of a command's help that System.CommandLine has no place for: formats and examples.</summary>
internal static class CommandHelp
{
    private const int Width = 100;
    private const string Indent = "  ";

    private static readonly ConditionalWeakTable<Command, Sections> SectionsOfCommands = [];

    /// <summary>Says what a command reads and writes, and gives whole command lines as examples.</summary>
    public static void AddHelp(this Command command, string formats, params string[] examples) =>
        SectionsOfCommands.Add(command, new Sections(formats, examples));

    /// <summary>Writes what <see cref="AddHelp"/> was given. Each line of the formats is wrapped on its own.</summary>
    public static void Write(Command command, TextWriter help)
    {
        if (!SectionsOfCommands.TryGetValue(command, out var sections))
        {
            return;
        }

        help.WriteLine("Formats:");
        foreach (var paragraph in sections.Formats.Split('\n'))
        {
            WriteWrapped(paragraph.TrimEnd(), help);
        }

        help.WriteLine();
        help.WriteLine("Examples:");
        foreach (var example in sections.Examples)
        {
            help.WriteLine(Indent + example);
        }
    }

    private static void WriteWrapped(string text, TextWriter help)
    {
        while (text.Length > Width && text.LastIndexOf(' ', Width) is var space and > 0)
        {
            help.WriteLine(Indent + text[..space]);
            text = text[(space + 1)..];
        }

        help.WriteLine(Indent + text);
    }

    private sealed record Sections(string Formats, string[] Examples);
}
