using System.Globalization;

namespace UrduSegmenter.Text;

/// <summary>Spells out presentation forms, ligatures and letters with a built-in hamza.</summary>
internal static class Ligatures
{
    /// <summary>The most characters that one expands to.</summary>
    public const int MaxLength = 4;

    /// <summary>The ligature for "Allah", which many typists precede with an alef that it already holds.</summary>
    public const char Allah = '\uFDF2';

    public static string? Expand(char c) => c switch
    {
        '\u06C0' or '\u06C2' => "\u06C1\u0654",
        '\u06D3' => "\u06D2\u0654",
        '\u0675' => "\u0627",
        '\u0676' or '\u0677' => "\u0624",
        >= '\uFB00' and <= '\uFEFC' => PresentationForms.Table[c - PresentationForms.First],
        _ => null,
    };

    // A class of its own, so that the table loads only when such a character turns up.
    private static class PresentationForms
    {
        public const char First = '\uFB00';

        public static readonly string?[] Table = Load();

        private static string?[] Load()
        {
            var table = new string?[0x400];
            foreach (string line in EmbeddedLists.ReadLines("presentation-forms.tsv"))
            {
                char[] codes = Array.ConvertAll(
                    line.Split('\t', ' '), hex => (char)int.Parse(hex, NumberStyles.HexNumber, CultureInfo.InvariantCulture));
                table[codes[0] - First] = new string(codes.AsSpan(1));
            }

            return table;
        }
    }
}
