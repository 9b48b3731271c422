using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>What was learned of how people spell Urdu words in Roman letters, when asked for one at a time.</summary>
/// <param name="Scorer">The models of spelling.</param>
/// <param name="TypedByUrdu">Each word's spellings that several people typed, with how many did.</param>
/// <param name="RoughWeights">Weigh <see cref="Reading.Features"/> before the networks have run.</param>
/// <param name="Weights">Weigh them after, for a word that stands alone.</param>
internal sealed record RomanSpellingModel(
    SpellingScorer Scorer, SortedTable TypedByUrdu, float[] RoughWeights, float[] Weights)
{
    public const string Kind = "roman-spelling";
    public const int Version = 1;

    private static readonly Lazy<RomanSpellingModel> Loaded =
        new(() => Read(ModelContainer.OpenResource("roman.spelling.model", Kind, Version)));

    public static RomanSpellingModel Default => Loaded.Value;

    public static RomanSpellingModel Read(BinaryReader reader) =>
        new(SpellingScorer.Read(reader), SortedTable.Read(reader), ReadWeights(reader), ReadWeights(reader));

    public void Write(BinaryWriter writer)
    {
        Scorer.Write(writer);
        TypedByUrdu.Write(writer);
        Array.ForEach([.. RoughWeights, .. Weights], weight => writer.Write((Half)weight));
    }

    private static float[] ReadWeights(BinaryReader reader) =>
        [.. Enumerable.Range(0, Reading.FeatureCount).Select(_ => (float)reader.ReadHalf())];
}
