using System.Text;
using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.PersoArabic;

/// <summary>
/// The characters that one scheme's rules read, and how typed text comes to them: by the core's tables, with the
/// scheme's own list of exceptions on top. Unlike <see cref="UrduNormalizer"/> it keeps vowel marks and hamzas.
/// </summary>
/// <param name="characters">The letters and marks that the rules read.</param>
/// <param name="foldingList">The embedded list of exceptions, such as "persian.folding.tsv".</param>
internal sealed class Alphabet(IEnumerable<char> characters, string foldingList)
{
    private readonly HashSet<char> _characters = [.. characters];
    private readonly Dictionary<char, char> _exceptions =
        Resources.ReadRows(foldingList).ToDictionary(row => FromHex(row[0]), row => FromHex(row[1]));

    /// <summary>Whether a typed character stands for letters of this alphabet, and for no mark.</summary>
    public bool IsLetter(char typed) => Ligatures.Expand(typed) is null
        ? IsFoldedLetter(Fold(typed))
        : Fold($"{typed}").All(IsFoldedLetter);

    /// <summary>
    /// Spells out presentation forms, joins madda and hamza to their letters, puts tashdid before a vowel, and folds.
    /// <see cref="string.Normalize()"/> would do nothing in programs that run with invariant globalization.
    /// </summary>
    public string Fold(string word)
    {
        var folded = new StringBuilder(word.Length);
        foreach (char typed in word)
        {
            Append(folded, typed);
        }

        return folded.ToString();
    }

    private static char FromHex(string code) => (char)Convert.ToInt32(code, 16);

    private bool IsFoldedLetter(char c) => !Marks.IsAttached(c) && _characters.Contains(c);

    private char Fold(char typed)
    {
        char urdu = CharacterTable.Fold(typed);
        return _exceptions.TryGetValue(typed, out char own) ? own : _exceptions.GetValueOrDefault(urdu, urdu);
    }

    private void Append(StringBuilder folded, char typed)
    {
        char last = folded.Length > 0 ? folded[^1] : default;
        if (Ligatures.Expand(typed) is { } parts)
        {
            foreach (char part in parts)
            {
                Append(folded, part);
            }
        }
        else if (typed == UrduChars.Tashdid && (Marks.IsVowel(last) || last == UrduChars.Tanween))
        {
            folded[^1] = typed;
            folded.Append(last);
        }
        else if (CharacterTable.Compose(last, typed) is not '\0' and char composed)
        {
            folded[^1] = Fold(composed);
        }
        else
        {
            folded.Append(Fold(typed));
        }
    }
}
