using System.Globalization;
using System.Text;

namespace UrduSegmenter.Evaluation;

/// <summary>
/// Unicode's compositions of a letter with madda or hamza. string.Normalize needs ICU, which a program may not load.
/// </summary>
internal static class ArabicComposition
{
    public static string Compose(string part)
    {
        var output = new StringBuilder(part.Length);
        var carrier = -1;
        foreach (var c in part)
        {
            char? composed = (carrier < 0 ? '\0' : output[carrier], c) switch
            {
                ('\u0627', '\u0653') => '\u0622',
                ('\u0627', '\u0654') => '\u0623',
                ('\u0627', '\u0655') => '\u0625',
                ('\u0648', '\u0654') => '\u0624',
                ('\u064A', '\u0654') => '\u0626',
                ('\u06C1', '\u0654') => '\u06C2',
                ('\u06D2', '\u0654') => '\u06D3',
                ('\u06D5', '\u0654') => '\u06C0',
                _ => null,
            };
            if (composed is { } letter)
            {
                output[carrier] = letter;
                continue;
            }

            carrier = char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark ? carrier : output.Length;
            output.Append(c);
        }

        return output.ToString();
    }
}
