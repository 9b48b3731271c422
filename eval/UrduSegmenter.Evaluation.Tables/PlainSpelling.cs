using System.Text;
using System.Text.RegularExpressions;

namespace UrduSegmenter.Evaluation.Tables;

/// <summary>
/// The spelling in which the measures compare words. It is not the library's normalizer, so that a change to that
/// cannot flatter a score.
/// </summary>
internal static partial class PlainSpelling
{
    /// <summary>The letters of Urdu, Arabic and Persian, as the inside of a regular expression's class.</summary>
    public const string Letters = @"\u0621-\u063A\u0641-\u064A\u0679-\u06D3";

    /// <summary>Drops vowel marks, folds other keyboards' letters, and writes a medial bari ye as ye.</summary>
    public static string Of(string text)
    {
        var folded = string.Concat(text.Normalize(NormalizationForm.FormKC).Select(Fold));
        return MedialBariYe().Replace(MarkOrTatweel().Replace(folded, ""), "\u06CC");
    }

    public static bool IsUrduWord(string text) => OnlyLetters().IsMatch(text);

    private static char Fold(char letter) => letter switch
    {
        '\u0643' => '\u06A9', // Arabic kaf
        '\u064A' or '\u0649' => '\u06CC', // Arabic yeh, alef maksura
        '\u0647' or '\u06C2' => '\u06C1', // Arabic heh, heh with hamza
        '\u0629' => '\u06C3', // teh marbuta
        _ => letter,
    };

    [GeneratedRegex(@"[\u0610-\u061A\u0640\u064B-\u065F\u0670]")]
    private static partial Regex MarkOrTatweel();

    [GeneratedRegex(@"\u06D2(?=[\p{L}\p{N}_])")]
    private static partial Regex MedialBariYe();

    [GeneratedRegex($"^[{Letters}]+$")]
    private static partial Regex OnlyLetters();
}
