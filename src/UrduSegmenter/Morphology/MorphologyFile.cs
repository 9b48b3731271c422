using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace UrduSegmenter.Morphology;

/// <summary>
/// A morphological model and its file: the magic, the format version, then each table after its length. Numbers are
/// little-endian, and the large tables are stored as they lie in memory.
/// </summary>
internal sealed record MorphologyFile(
    FormIndex Index, ContextModel Context, RewriteRule[] SpellingRules, EndingGuess[] Guesses)
{
    public const int Version = 1;

    private static ReadOnlySpan<byte> Magic => "URDUMORF"u8;

    /// <summary>Reads a model from a stream that can seek.</summary>
    public static MorphologyFile Read(Stream stream, string name)
    {
        using var reader = new BinaryReader(stream, Encoding.UTF8, leaveOpen: true);
        if (!Magic.SequenceEqual(reader.ReadBytes(Magic.Length)))
        {
            throw new InputFormatException(name, 0, "this is not a morphological model.");
        }

        try
        {
            int version = reader.ReadInt32();
            return version == Version ? ReadTables(reader) : throw new InputFormatException(
                name, 0, $"the model has format {version}, and this release reads format {Version}.");
        }
        catch (EndOfStreamException)
        {
            throw new InputFormatException(name, 0, "the model is cut short. Build it again.");
        }
    }

    public byte[] ToBytes()
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(Magic);
        writer.Write(Version);
        foreach (StringPool pool in (StringPool[])[Index.Lemmas, Index.Endings])
        {
            WriteArray<int>(writer, pool.Starts);
            WriteArray<byte>(writer, pool.Bytes);
        }

        WriteArray<Inflection>(writer, Index.Inflections);
        WriteArray<uint>(writer, Index.Forms);
        WriteArray<byte>(writer, Index.Weights);
        WriteArray<uint>(writer, Index.Slots);
        WriteEach(writer, Context.CueWords, writer.Write);
        WriteEach(writer, Context.Hosts, writer.Write);
        WriteArray(writer, Context.Chances);
        WriteEach(writer, SpellingRules, rule =>
        {
            writer.Write(rule.From);
            writer.Write(rule.To);
            writer.Write(rule.Before);
            writer.Write(rule.After);
        });
        WriteEach(writer, Guesses, guess =>
        {
            writer.Write(guess.Ending);
            writer.Write(guess.LemmaEnding);
            writer.Write((byte)guess.Tag);
            writer.Write(guess.IsSure);
            writer.Write(guess.ShortestStem);
        });
        return stream.ToArray();
    }

    private static MorphologyFile ReadTables(BinaryReader reader)
    {
        var lemmas = new StringPool(ReadArray<int>(reader), ReadArray<byte>(reader));
        var endings = new StringPool(ReadArray<int>(reader), ReadArray<byte>(reader));
        Inflection[] inflections = ReadArray<Inflection>(reader);
        uint[] forms = ReadArray<uint>(reader);
        return new(
            new(lemmas, endings, inflections, forms, ReadArray<byte>(reader), ReadArray<uint>(reader)),
            new(ReadEach(reader, Text), ReadEach(reader, Text), ReadArray<float>(reader)),
            ReadEach(reader, () => new RewriteRule(Text(), Text(), Text(), Text())),
            ReadEach(reader, () => new EndingGuess(
                Text(), Text(), (FormTag)reader.ReadByte(), reader.ReadBoolean(), reader.ReadByte())));

        string Text() => reader.ReadString();
    }

    private static int ReadCount(BinaryReader reader, int itemSize)
    {
        int count = reader.ReadInt32();
        long left = reader.BaseStream.Length - reader.BaseStream.Position;
        return count >= 0 && (long)count * itemSize <= left ? count : throw new EndOfStreamException();
    }

    private static T[] ReadArray<T>(BinaryReader reader)
        where T : unmanaged
    {
        T[] items = GC.AllocateUninitializedArray<T>(ReadCount(reader, Unsafe.SizeOf<T>()));
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(items.AsSpan()));
        return items;
    }

    private static T[] ReadEach<T>(BinaryReader reader, Func<T> read)
    {
        var items = new T[ReadCount(reader, 1)];
        for (int i = 0; i < items.Length; i++)
        {
            items[i] = read();
        }

        return items;
    }

    private static void WriteArray<T>(BinaryWriter writer, ReadOnlySpan<T> items)
        where T : unmanaged
    {
        writer.Write(items.Length);
        writer.Write(MemoryMarshal.AsBytes(items));
    }

    private static void WriteEach<T>(BinaryWriter writer, T[] items, Action<T> write)
    {
        writer.Write(items.Length);
        Array.ForEach(items, write);
    }
}
