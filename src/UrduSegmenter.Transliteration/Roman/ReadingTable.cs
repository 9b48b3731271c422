using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>
/// What <see cref="ChatReader"/> gives for the commonest spellings and English words, computed in training. It saves
/// time, and is all that is asked about a guess at part of a word.
/// </summary>
internal static class ReadingTable
{
    public const string Kind = "roman-readings";
    public const int Version = 1;

    private static readonly Lazy<SpellingTable> Loaded =
        new(() => SpellingTable.Read(ModelContainer.OpenResource("roman.readings.model", Kind, Version)));

    public static SpellingTable Default => Loaded.Value;

    /// <summary>The table's readings of a folded word; none if it is not there.</summary>
    public static Candidate[] Find(ReadOnlySpan<char> roman) =>
        Default.Words.Find(roman) is >= 0 and int word ? Default.SpellingsOf(word) : [];

    /// <summary>The readings of a folded word, from the table if it is there.</summary>
    public static Candidate[] Read(string roman) =>
        Find(roman) is { Length: > 0 } readings ? readings : ChatReader.Default.Read(roman);
}
