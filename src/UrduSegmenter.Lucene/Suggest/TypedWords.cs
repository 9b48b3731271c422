using System.Text.RegularExpressions;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene.Suggest;

/// <summary>A word of a query: its place in the text, and its normalized letters.</summary>
internal sealed record TypedWord(int Start, int End, string Text);

/// <summary>Finds the words of a query that a suggestion may replace.</summary>
internal static partial class TypedWords
{
    /// <summary>Leaves out operators, field names, patterns, addresses, excluded words and words with digits.</summary>
    public static List<TypedWord> Of(string text) =>
    [
        .. from match in Chunk().Matches(text)
           let word = PlainWord().Match(match.Value).Groups["word"]
           where word.Success && word.Value is not ("AND" or "OR" or "NOT")
           let letters = TermNormalizer.Normalize(word.Value)
           where letters.Length is > 0 and <= WordFinder.MaxWordLength
           select new TypedWord(match.Index + word.Index, match.Index + word.Index + word.Length, letters),
    ];

    // What lies between spaces, brackets, quotes, commas and Urdu's sentence marks.
    [GeneratedRegex(@"[^\s()""\u201C\u201D,\u060C\u061B\u061F\u06D4]+")]
    private static partial Regex Chunk();

    [GeneratedRegex(@"^\+?(?:[A-Za-z_]+:)?(?<word>\p{L}[\p{L}\p{M}\p{Cf}']*)(?:\^[0-9.]+|[.!])?$")]
    private static partial Regex PlainWord();
}
