using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>Chooses by context between two readings of a word, such as kya and kiya, as homographs.tsv says.</summary>
internal static class Homographs
{
    /// <summary>Stands for punctuation, and for either end of a text.</summary>
    public const string ClauseEdge = ".";

    // A clause is searched backwards for at most so many words.
    private const int Reach = 12;

    private static readonly ILookup<string, Rule> Rules = Resources.ReadRows("roman.homographs.tsv")
        .ToLookup(row => row[0], row => new Rule(row[1], row[2].Split(' '), row[3].Split(' '), row[4].Split(' ')));

    /// <summary>The spelling that the context of a word calls for, or null.</summary>
    /// <param name="words">
    /// Normalized words, with a <see cref="ClauseEdge"/> before the first and after the last.
    /// </param>
    /// <param name="at">The word's index.</param>
    public static string? Choose(List<string> words, int at) => Rules[words[at]].FirstOrDefault(rule =>
        Fits(rule.Before, words[at - 1]) && Fits(rule.After, words[at + 1])
        && (rule.Earlier is ["*"] || ClauseBefore(words, at).Any(rule.Earlier.Contains)))?.Spelling;

    private static bool Fits(string[] context, string word) => context is ["*"] || context.Contains(word);

    private static IEnumerable<string> ClauseBefore(List<string> words, int at) =>
        Enumerable.Range(1, Reach).Select(back => words[at - back]).TakeWhile(word => word != ClauseEdge);

    private sealed record Rule(string Spelling, string[] Before, string[] After, string[] Earlier);
}
