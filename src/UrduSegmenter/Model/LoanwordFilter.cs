using System.Runtime.InteropServices;

namespace UrduSegmenter.Model;

/// <summary>
/// A Bloom filter of the likely Urdu spellings of English words, and of listed names: too many for the trie, and each
/// too rare to price. All of a word's bits lie in one block of 32 bytes, so a look-up is one cache miss.
/// </summary>
internal sealed class LoanwordFilter
{
    public const string FileName = "loanwords.model";

    /// <summary>Shorter strings would be in it by chance.</summary>
    public const int MinLength = 5;

    private const int BitsPerWord = 14;
    private const int Lanes = 4;
    private const int HeaderLength = 8;

    private readonly Section<ulong> _lanes;

    private LoanwordFilter(Section<byte> file)
    {
        if (!file.Span.StartsWith(Header) || (file.Length - HeaderLength) % (Lanes * sizeof(ulong)) != 0
            || file.Length == HeaderLength)
        {
            throw ModelFile.Damaged(FileName, "its header or its length is wrong");
        }

        _lanes = file.Slice<ulong>(HeaderLength, file.Length - HeaderLength);
    }

    /// <summary>The filter that ships in the library, used where it lies.</summary>
    public static LoanwordFilter Default { get; } = new(ModelFile.MapEmbedded(FileName));

    // The last byte is the format's version.
    private static ReadOnlySpan<byte> Header => "URDULOA\u0001"u8;

    public static LoanwordFilter Read(ReadOnlySpan<byte> file) => new(Section<byte>.CopyOf(file));

    /// <summary>The file of a filter that holds these words, each given by its <see cref="Hash"/>.</summary>
    public static byte[] Write(IReadOnlyCollection<ulong> words)
    {
        var lanes = new ulong[Lanes * ((words.Count * BitsPerWord / (64 * Lanes)) + 1)];
        foreach (ulong hash in words)
        {
            for (int lane = 0; lane < Lanes; lane++)
            {
                lanes[BlockOf(hash, lanes.Length) + lane] |= BitsOf(hash, lane);
            }
        }

        return [.. Header, .. MemoryMarshal.AsBytes(lanes.AsSpan())];
    }

    /// <summary>A word's 64-bit FNV-1a hash, mixed. It is part of the format.</summary>
    public static ulong Hash(ReadOnlySpan<byte> letters)
    {
        ulong hash = 14695981039346656037;
        foreach (byte letter in letters)
        {
            hash = (hash ^ letter) * 1099511628211;
        }

        hash = (hash ^ (hash >> 32)) * 0x9E3779B97F4A7C15;
        return hash ^ (hash >> 29);
    }

    /// <summary>Starts loading what <see cref="MayHold"/> reads.</summary>
    public void Expect(ReadOnlySpan<byte> letters) => Prefetch.Of(in _lanes[BlockOf(Hash(letters), _lanes.Length)]);

    /// <summary>True for every word that it holds, and for about one other string in 250.</summary>
    public bool MayHold(ReadOnlySpan<byte> letters)
    {
        if (letters.Length < MinLength)
        {
            return false;
        }

        ulong hash = Hash(letters);
        for (int lane = 0; lane < Lanes; lane++)
        {
            if ((BitsOf(hash, lane) & ~_lanes[BlockOf(hash, _lanes.Length) + lane]) != 0)
            {
                return false;
            }
        }

        return true;
    }

    private static int BlockOf(ulong hash, int laneCount) =>
        Lanes * (int)Math.BigMul(hash, (ulong)laneCount / Lanes, out _);

    // Three bits, from a hash of the lane's own.
    private static ulong BitsOf(ulong hash, int lane)
    {
        ulong bits = (hash ^ (ulong)lane) * 0xD6E8FEB86659FD93 * (ulong)((2 * lane) + 1);
        return (1UL << (int)(bits >> 58)) | (1UL << (int)((bits >> 52) & 63)) | (1UL << (int)((bits >> 46) & 63));
    }
}
