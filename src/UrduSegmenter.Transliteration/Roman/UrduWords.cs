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
}
