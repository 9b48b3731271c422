using System.Buffers;
using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;

namespace UrduSegmenter.Cli.IO;

/// <summary>
/// Turns a stream's bytes into blocks of characters: unpacks gzip, settles the encoding, and stops at the first byte that is
/// wrong. It waits for no more input than it needs, so the tool can answer a pipe line by line.
/// </summary>
internal sealed class TextDecoder(Stream stream, string name, Encoding? declared, Action<string> note)
{
    public const int BlockLength = 1 << 16;
    public const string DamagedGzip = "the gzip data is damaged or cut short. Fetch or compress the file again.";

    private const int SniffLength = 512;
    private const int Utf8CodePage = 65001;
    private const char Invalid = '\uFFFF';

    private readonly byte[] bytes = GC.AllocateUninitializedArray<byte>(BlockLength - 8);
    private int start;
    private int end;
    private bool started;
    private bool ended;
    private bool isUtf8Certain;

    // Null for UTF-8, which has a faster way.
    private Decoder? decoder;
    private string encodingName = "UTF-8";

    /// <summary>Why decoding stopped early. Set once all the characters before the fault have been returned.</summary>
    public string? Fault { get; private set; }

    /// <summary>Fills a buffer of <see cref="BlockLength"/> characters as far as one read allows. Returns 0 at the end or at a fault.</summary>
    public int Read(Span<char> destination)
    {
        try
        {
            if (!started)
            {
                started = true;
                Recognize();
            }

            while (Fault is null)
            {
                var count = decoder is null ? DecodeUtf8(destination) : DecodeOther(destination);
                if (count > 0 || ended || Fault is not null)
                {
                    return count;
                }

                Fill();
            }
        }
        catch (InvalidDataException)
        {
            Fault = DamagedGzip;
        }

        return 0;
    }

    private Span<byte> Pending => bytes.AsSpan(start, end - start);

    private void Fill()
    {
        Pending.CopyTo(bytes);
        (start, end) = (0, end - start);
        var count = stream.Read(bytes.AsSpan(end));
        end += count;
        ended = count == 0;
    }

    private void FillToJudge()
    {
        while (!ended && Pending.Length < SniffLength && !Pending.Contains((byte)'\n'))
        {
            Fill();
        }
    }

    private void Recognize()
    {
        FillToJudge();
        if (FileSniffer.IsGzip(Pending))
        {
            Unpack();
        }

        var (marked, markLength) = FileSniffer.ReadByteOrderMark(Pending);
        var encoding = marked ?? declared ?? FileSniffer.GuessUtf16(Pending);
        var foreign = FileSniffer.DescribeForeignFormat(Pending, name) ?? (encoding is null ? FileSniffer.DescribeBinary(Pending, name) : null);
        if (foreign is not null)
        {
            throw new InputFormatException(name, 0, foreign);
        }

        start += markLength;
        isUtf8Certain = encoding is not null;
        if (encoding is { CodePage: not Utf8CodePage })
        {
            Use(encoding);
        }
    }

    // Apart, like the next, so that plain UTF-8 loads no library for it.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Unpack()
    {
        stream = new GZipStream(new PeekedStream(Pending.ToArray(), stream), CompressionMode.Decompress);
        (start, end, ended) = (0, 0, false);
        FillToJudge();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void UseWindows1256()
    {
        note($"{name}: not UTF-8; reading it as Windows-1256. If that is wrong, name the encoding with --encoding.");
        Use(CodePagesEncodingProvider.Instance.GetEncoding(1256)!);
    }

    private void Use(Encoding encoding)
    {
        var strict = (Encoding)encoding.Clone();

        // U+FFFF is a noncharacter, so it can stand for bad bytes, and its place gives their line.
        strict.DecoderFallback = new DecoderReplacementFallback(Invalid.ToString());
        decoder = strict.GetDecoder();
        encodingName = encoding.WebName.ToUpperInvariant();
    }

    private int DecodeUtf8(Span<char> destination)
    {
        // ASCII says nothing of the encoding, so the first line with anything else decides.
        if (!isUtf8Certain && Pending.IndexOfAnyInRange((byte)0x80, (byte)0xFF) is var ascii and >= 0)
        {
            if (ascii > 0)
            {
                start += ascii;
                return Encoding.ASCII.GetChars(bytes.AsSpan(start - ascii, ascii), destination);
            }

            FillToJudge();
            isUtf8Certain = true;
            if (!StartsAsUtf8(destination) && FileSniffer.LooksLikeWindows1256(Pending))
            {
                UseWindows1256();
                return DecodeOther(destination);
            }
        }

        var status = Utf8.ToUtf16(Pending, destination, out var read, out var written, replaceInvalidSequences: false, isFinalBlock: ended);
        start += read;
        if (status == OperationStatus.InvalidData)
        {
            Fault = $"the byte 0x{bytes[start]:X2} is not valid UTF-8. Mend the file or, if it has another encoding, name that with --encoding.";
        }

        return written;
    }

    // A few good characters before a bad byte mean damage, or two files joined, and no code page would read all of that.
    private bool StartsAsUtf8(Span<char> scratch) =>
        Utf8.ToUtf16(Pending, scratch, out var read, out var written, replaceInvalidSequences: false, isFinalBlock: ended) != OperationStatus.InvalidData
        || read - written >= 3;

    private int DecodeOther(Span<char> destination)
    {
        var count = decoder!.GetChars(Pending, destination, flush: ended);
        start = end;
        if (destination[..count].IndexOf(Invalid) is var invalid and >= 0)
        {
            Fault = $"this is not valid {encodingName}. Mend the file or, if it has another encoding, name that with --encoding.";
            return invalid;
        }

        return count;
    }
}
