using System.CommandLine;

namespace UrduSegmenter.Cli.Search;

/// <summary>A query on the command line, in one argument or several.</summary>
internal sealed class QueryArgument : Argument<string[]>
{
    public QueryArgument(string name, string description)
        : base(name)
    {
        Description = description;
        Arity = ArgumentArity.ZeroOrMore;
    }

    /// <summary>The words with spaces between them, or null if there are none.</summary>
    public string? Read(ParseResult parsed)
    {
        if (parsed.GetValue(this) is not [_, ..] words)
        {
            return null;
        }

        return Array.Find(words, LooksLikeOption) is string option
            ? throw new UsageException($"Unrecognized option '{option}'.")
            : string.Join(' ', words);
    }

    // One dash excludes a word from a query; two begin an option.
    private static bool LooksLikeOption(string word) =>
        word is ['-', '-', >= 'a' and <= 'z', ..] && !word.Contains(' ', StringComparison.Ordinal);
}
