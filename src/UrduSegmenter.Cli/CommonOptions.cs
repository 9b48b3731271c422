using System.CommandLine;
using System.Text;

namespace UrduSegmenter.Cli;

/// <summary>Options that several commands share, so that they are spelled and checked alike.</summary>
internal static class CommonOptions
{
    public static Option<string> Output() => new("--output", "-o")
    {
        Description = "Write to FILE, which is replaced only when all is done.",
        HelpName = "FILE",
    };

    /// <summary>Pass its value to <see cref="ParseEncoding"/>.</summary>
    public static Option<string> Encoding() => new("--encoding")
    {
        Description = "The input's encoding, such as utf-8, utf-16le or windows-1256. Default: recognize it.",
        HelpName = "NAME",
    };

    public static Option<int> Threads() =>
        Count("--threads", "Threads to work on. The output is the same for any number.", 1, 256);

    /// <summary>An option that takes one of a few names. The first is the default.</summary>
    public static Option<string> Choice(string name, string description, params string[] choices) =>
        new Option<string>(name)
        {
            Description = description,
            HelpName = string.Join('|', choices),
            DefaultValueFactory = _ => choices[0],
        }.OneOf(choices);

    /// <summary>An option that takes one of many names, or is left out.</summary>
    public static Option<string> OptionalChoice(string name, string description, string[] choices) =>
        Value(name, "NAME", description).OneOf(choices);

    /// <summary>An option that takes any text, which the help calls <paramref name="valueName"/>.</summary>
    public static Option<string> Value(string name, string valueName, string description) =>
        new(name) { Description = description, HelpName = valueName };

    /// <summary>An option that takes no value.</summary>
    public static Option<bool> Flag(string name, string description) => new(name) { Description = description };

    /// <summary>An option that takes a whole number from 1 to <paramref name="max"/>.</summary>
    public static Option<int> Count(string name, string description, int defaultValue, int max) =>
        new Option<int>(name) { Description = description, HelpName = "N", DefaultValueFactory = _ => defaultValue }
            .Checked(
                value => int.TryParse(value, out var number) && number >= 1 && number <= max,
                $"a whole number from 1 to {max}");

    /// <summary>Null, for no name, leaves the encoding to be recognized.</summary>
    public static Encoding? ParseEncoding(string? name) => name is null ? null : FindEncoding(name);

    /// <summary>Refuses a misspelled option, which the parser would otherwise take for a file's name.</summary>
    public static string[] CheckPaths(string[]? paths)
    {
        foreach (var path in paths ??= [])
        {
            if (path is ['-', _, ..] && !Path.Exists(path))
            {
                throw new UsageException($"Unrecognized option '{path}'.");
            }
        }

        return paths;
    }

    private static Option<string> OneOf(this Option<string> option, string[] choices) =>
        option.Checked(value => Array.IndexOf(choices, value) >= 0, $"one of {string.Join(", ", choices)}");

    private static Option<T> Checked<T>(this Option<T> option, Func<string, bool> isValid, string expected)
    {
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && !isValid(token.Value))
            {
                result.AddError($"{option.Name} takes {expected}, not '{token.Value}'.");
            }
        });
        return option;
    }

    private static Encoding FindEncoding(string name)
    {
        var usual = name.ToLowerInvariant().Replace('_', '-') switch
        {
            "utf8" or "utf-8-sig" => "utf-8",
            "utf16" or "utf16le" or "utf-16-le" => "utf-16le",
            "utf16be" or "utf-16-be" => "utf-16be",
            var other when other.StartsWith("cp125", StringComparison.Ordinal) => $"windows-{other[2..]}",
            var other when other.StartsWith("125", StringComparison.Ordinal) => $"windows-{other}",
            _ => name,
        };
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(usual) ?? System.Text.Encoding.GetEncoding(usual);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new UsageException(
                $"--encoding does not know '{name}'. Try utf-8, utf-16le, utf-16be or windows-1256.");
        }
    }
}
