namespace UrduSegmenter.Transliteration.Engine.Models;

/// <summary>Letters of two scripts that stand for each other. One side may be empty.</summary>
internal readonly record struct Chunk(string Source, string Target);

/// <summary>
/// An n-gram model over chunks: the joint probability of a word's two spellings. It decodes both ways.
/// </summary>
internal sealed class PairModel(Chunk[] chunks, NGramModel grams)
{
    // Most programs decode in one direction only.
    private readonly Lazy<PairDecoder> _forward = new(() => new(chunks, grams));
    private readonly Lazy<PairDecoder> _backward =
        new(() => new([.. chunks.Select(chunk => new Chunk(chunk.Target, chunk.Source))], grams));

    /// <summary>From source to target.</summary>
    public PairDecoder Forward => _forward.Value;

    /// <summary>From target to source.</summary>
    public PairDecoder Backward => _backward.Value;

    public static PairModel Read(BinaryReader reader)
    {
        var chunks = new Chunk[reader.ReadInt32()];
        for (int symbol = 0; symbol < chunks.Length; symbol++)
        {
            chunks[symbol] = new Chunk(reader.ReadString(), reader.ReadString());
        }

        return new PairModel(chunks, NGramModel.Read(reader));
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write(chunks.Length);
        foreach (Chunk chunk in chunks)
        {
            writer.Write(chunk.Source);
            writer.Write(chunk.Target);
        }

        grams.Write(writer);
    }
}
