using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>The built-in list of normalized Urdu words, with their frequencies in running text.</summary>
internal static class UrduWords
{
    public const string Kind = "urdu-words";
    public const int Version = 1;

    private static readonly Lazy<WordTrie> Loaded =
        new(() => WordTrie.Read(ModelContainer.OpenResource("roman.words.model", Kind, Version)));

    public static WordTrie Trie => Loaded.Value;

    /// <summary>The node of each word between a text's spaces, or -1 for one that is not listed.</summary>
    public static int[] FindEach(string text) =>
        text.Contains(' ') ? Array.ConvertAll(text.Split(' '), word => Trie.Find(word)) : [Trie.Find(text)];
}
