namespace UrduSegmenter.Text;

/// <summary>Spells out presentation forms, ligatures and letters with a built-in hamza.</summary>
internal static class Ligatures
{
    /// <summary>The most characters that one expands to.</summary>
    public const int MaxLength = 4;

    /// <summary>The ligature for "Allah", which many typists precede with an alef that it already holds.</summary>
    public const char Allah = '\uFDF2';

    /// <summary>The characters that one stands for, not yet folded; null if it stands for itself.</summary>
    public static string? Expand(char c) => c switch
    {
        UrduChars.HehHamza or '\u06C0' => "\u06C1\u0654", // Heh and a hamza above, from Urdu's or Persian's form.
        UrduChars.BariYeHamza => "\u06D2\u0654", // Bari ye and a hamza above.
        '\u0675' => "\u0627", // Alef, from Kazakh's high hamza alef.
        '\u0676' or '\u0677' => "\u0624", // Waw hamza, from Kazakh's two high hamza waws.
        >= PresentationForms.First and <= PresentationForms.Last =>
            PresentationForms.Table[c - PresentationForms.First],
        _ => null,
    };

    // A class of its own, so that the table loads only when such a character turns up.
    private static class PresentationForms
    {
        public const char First = '\uFB00';
        public const char Last = '\uFEFC';

        public static readonly string?[] Table = Load();

        private static string?[] Load()
        {
            var table = new string?[Last - First + 1];
            foreach (string line in EmbeddedLists.ReadLines("presentation-forms.tsv"))
            {
                char[] codes = Array.ConvertAll(line.Split('\t', ' '), hex => (char)Convert.ToInt32(hex, 16));
                table[codes[0] - First] = new string(codes.AsSpan(1));
            }

            return table;
        }
    }
}
