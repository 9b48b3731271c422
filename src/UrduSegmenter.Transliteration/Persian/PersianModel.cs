using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Persian;

/// <summary>
/// The lexicon of primitives and the statistics of sounds. Transducers are compiled when first needed.
/// </summary>
internal sealed class PersianModel
{
    private const string Kind = "persian";
    private const int Version = 1;
    private const float UnitsPerNat = 8;

    private static readonly Lazy<PersianModel> Embedded =
        new(() => Read(ModelContainer.OpenResource("persian.persian.model", Kind, Version)));

    private readonly Lazy<Transducer> _analyzer;
    private readonly Lazy<Transducer> _generator;

    public PersianModel(IReadOnlyList<Stem> stems, SoundModel sounds, IEnumerable<string[]> affixes)
    {
        (Stems, Sounds) = (stems, sounds);
        _analyzer = new(() => MorphologyCompiler.Compile(stems, affixes));
        _generator = new(() => Analyzer.Invert());
    }

    public static PersianModel Default => Embedded.Value;

    /// <summary>The rows of lexicons/persian/affixes.tsv.</summary>
    public static IEnumerable<string[]> Affixes => Resources.ReadRows("persian.affixes.tsv");

    public IReadOnlyList<Stem> Stems { get; }

    public SoundModel Sounds { get; }

    /// <summary>From underlying spelling to Dabire.</summary>
    public Transducer Analyzer => _analyzer.Value;

    /// <summary>From Dabire to underlying spelling.</summary>
    public Transducer Generator => _generator.Value;

    public byte[] ToBytes() => ModelContainer.Write(Kind, Version, writer =>
    {
        writer.WriteByteArray([.. Stems.Select(stem => (byte)stem.Kind)]);
        writer.WriteNumbers(Stems.Select(stem => (int)MathF.Round(stem.Cost * UnitsPerNat)));
        foreach (Stem stem in Stems)
        {
            writer.Write(stem.Form.Persian);
            writer.Write(stem.Form.Dabire);
        }

        Sounds.Write(writer);
    });

    private static PersianModel Read(BinaryReader reader)
    {
        using (reader)
        {
            byte[] kinds = reader.ReadByteArray();
            int[] costs = reader.ReadNumbers();
            Stem[] stems = [.. kinds.Select((kind, i) =>
                new Stem((StemKind)kind, new(reader.ReadString(), reader.ReadString()), costs[i] / UnitsPerNat))];
            return new PersianModel(stems, SoundModel.Read(reader), Affixes);
        }
    }
}
