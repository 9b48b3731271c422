using System.Buffers;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>The letters of normalized Urdu.</summary>
internal static class UrduAlphabet
{
    public const string Letters =
        "\u0621\u0622\u0624\u0626\u0627\u0628\u062A\u062B\u062C\u062D\u062E\u062F\u0630\u0631\u0632"
        + "\u0633\u0634\u0635\u0636\u0637\u0638\u0639\u063A\u0641\u0642\u0644\u0645\u0646\u0648\u0679"
        + "\u067E\u0686\u0688\u0691\u0698\u06A9\u06AF\u06BA\u06BE\u06C1\u06C3\u06CC\u06D2";

    private static readonly SearchValues<char> Set = SearchValues.Create(Letters);

    public static bool Contains(char letter) => Set.Contains(letter);

    /// <summary>Inside a word, bari ye is written as choti ye, and noon ghunna as noon.</summary>
    public static char InsideWord(char letter) =>
        letter switch { '\u06D2' => '\u06CC', '\u06BA' => '\u0646', _ => letter };

    /// <summary>The letters for which <see cref="InsideWord"/> gives this one.</summary>
    public static string AtWordEnd(char letter) =>
        letter switch { '\u06CC' => "\u06CC\u06D2", '\u0646' => "\u0646\u06BA", _ => $"{letter}" };
}
