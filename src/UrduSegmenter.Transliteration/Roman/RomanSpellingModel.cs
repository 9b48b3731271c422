using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>What was learned of how people spell Urdu words in Roman letters.</summary>
/// <param name="Pairs">The joint model, with Urdu as its source. It proposes the candidates in both directions.</param>
/// <param name="ToRoman">P(Roman | Urdu).</param>
/// <param name="ToUrdu">P(Urdu | Roman).</param>
/// <param name="TrainedLetters">
/// The Urdu side of the training pairs: the prior that the models above have taken in.
/// </param>
/// <param name="ListedLetters">The word list: a better prior for words outside it.</param>
/// <param name="TypedByRoman">Each typed spelling's Urdu words, with how many people typed it so.</param>
/// <param name="TypedByUrdu">The same by Urdu word.</param>
/// <param name="RoughWeights">Weigh <see cref="Reading.Features"/> before the networks have run.</param>
/// <param name="Weights">Weigh them after, for a word that stands alone.</param>
internal sealed record RomanSpellingModel(
    PairModel Pairs,
    PieceNetwork ToRoman,
    PieceNetwork ToUrdu,
    LetterModel TrainedLetters,
    LetterModel ListedLetters,
    SortedTable TypedByRoman,
    SortedTable TypedByUrdu,
    float[] RoughWeights,
    float[] Weights)
{
    public const string Kind = "roman-spelling";
    public const int Version = 1;

    private static readonly Lazy<RomanSpellingModel> Loaded =
        new(() => Read(ModelContainer.OpenResource("roman.spelling.model", Kind, Version)));

    public static RomanSpellingModel Default => Loaded.Value;

    public static RomanSpellingModel Read(BinaryReader reader) => new(
        PairModel.Read(reader),
        PieceNetwork.Read(reader),
        PieceNetwork.Read(reader),
        LetterModel.Read(reader),
        LetterModel.Read(reader),
        SortedTable.Read(reader),
        SortedTable.Read(reader),
        ReadWeights(reader),
        ReadWeights(reader));

    public void Write(BinaryWriter writer)
    {
        Pairs.Write(writer);
        ToRoman.Write(writer);
        ToUrdu.Write(writer);
        TrainedLetters.Write(writer);
        ListedLetters.Write(writer);
        TypedByRoman.Write(writer);
        TypedByUrdu.Write(writer);
        Array.ForEach([.. RoughWeights, .. Weights], weight => writer.Write((Half)weight));
    }

    private static float[] ReadWeights(BinaryReader reader) =>
        [.. Enumerable.Range(0, Reading.FeatureCount).Select(_ => (float)reader.ReadHalf())];
}
