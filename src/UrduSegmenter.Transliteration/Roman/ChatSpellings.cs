using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>The clipped spellings of text messages, such as h and nhi.</summary>
internal static class ChatSpellings
{
    private static readonly Dictionary<string, string[]> Words =
        Resources.ReadRows("roman.chat.tsv").ToDictionary(row => row[0], row => row[1..]);

    /// <summary>The Urdu words for a folded spelling, the likeliest first.</summary>
    public static string[] Find(string roman) => Words.GetValueOrDefault(roman, []);
}
