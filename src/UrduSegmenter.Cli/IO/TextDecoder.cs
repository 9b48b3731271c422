using System.Buffers;
using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;

namespace UrduSegmenter.Cli.IO;

/// <summary>
/// Turns a stream's bytes into blocks of characters: unpacks gzip, settles the encoding, and stops at the first byte
/// that is wrong. It waits for no more input than it needs, so the tool can answer a pipe line by line.
/// </summary>
internal sealed class TextDecoder(Stream stream, string name, Encoding? declared, Action<string> note)
{
    public const int BlockLength = 1 << 16;
    public const string DamagedGzip = "the gzip data is damaged or cut short. Fetch or compress the file again.";

    private const string EncodingAdvice = "Mend the file or, if it has another encoding, name that with --encoding.";
    private const int SniffLength = 512;
    private const int Utf8CodePage = 65001;
    private const int Windows1256CodePage = 1256;
    private const int IsoArabicCodePage = 28596;
    private const char Invalid = '\uFFFF';

    private readonly byte[] _bytes = GC.AllocateUninitializedArray<byte>(BlockLength - 8);
    private int _start;
    private int _end;
    private bool _started;
    private bool _ended;
    private bool _isUtf8Certain;

    // The start of a file that opens with a tag, which may name the encoding.
    private byte[]? _markup;

    // Null for UTF-8, which has a faster way.
    private Decoder? _decoder;
    private string _encodingName = "UTF-8";

    /// <summary>Why decoding stopped early. Set once all the characters before the fault have been returned.</summary>
    public string? Fault { get; private set; }

    public bool HasByteOrderMark { get; private set; }

    /// <summary>Whether only ASCII has been returned, and bytes that are not ASCII wait behind it.</summary>
    public bool IsBeforeFirstLetter => !_isUtf8Certain && !Pending.IsEmpty;

    /// <summary>
    /// Fills a buffer of <see cref="BlockLength"/> characters as far as one read allows. Returns 0 at the end or at a
    /// fault.
    /// </summary>
    public int Read(Span<char> destination)
    {
        try
        {
            if (!_started)
            {
                _started = true;
                Recognize();
            }

            while (Fault is null)
            {
                var count = _decoder is null ? DecodeUtf8(destination) : DecodeOther(destination);
                if (count > 0 || _ended || Fault is not null)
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

    private Span<byte> Pending => _bytes.AsSpan(_start, _end - _start);

    private void Fill()
    {
        Pending.CopyTo(_bytes);
        (_start, _end) = (0, _end - _start);
        var count = stream.Read(_bytes.AsSpan(_end));
        _end += count;
        _ended = count == 0;
    }

    private void FillToJudge()
    {
        while (!_ended && Pending.Length < SniffLength && !Pending.Contains((byte)'\n'))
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
        var foreign = FileSniffer.DescribeForeignFormat(Pending, name)
            ?? (encoding is null ? FileSniffer.DescribeBinary(Pending, name) : null);
        if (foreign is not null)
        {
            throw new InputFormatException(name, 0, foreign);
        }

        _start += markLength;
        HasByteOrderMark = markLength > 0;
        _markup = Pending.TrimStart(" \t\r\n"u8) is [(byte)'<', ..] ? Pending.ToArray() : null;
        _isUtf8Certain = encoding is not null;
        if (encoding is { CodePage: not Utf8CodePage })
        {
            Use(encoding);
        }
    }

    // This method and the next are not inlined, so that plain UTF-8 does not load their libraries.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Unpack()
    {
        stream = new GZipStream(new PeekedStream(Pending.ToArray(), stream), CompressionMode.Decompress);
        (_start, _end, _ended) = (0, 0, false);
        FillToJudge();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryUseCodePage()
    {
        // Urdu pages often declare a Western code page by mistake, so the bytes outrank such a declaration.
        var named = _markup is null ? null : DeclaredEncoding.Find(_markup);
        if (named?.CodePage is not (Windows1256CodePage or IsoArabicCodePage)
            && FileSniffer.LooksLikeWindows1256(Pending))
        {
            note($"{name}: not UTF-8; reading it as Windows-1256. "
                + "If that is wrong, name the encoding with --encoding.");
            named = CodePagesEncodingProvider.Instance.GetEncoding(Windows1256CodePage);
        }

        if (named is not null)
        {
            Use(named);
        }

        return named is not null;
    }

    private void Use(Encoding encoding)
    {
        var strict = (Encoding)encoding.Clone();

        // U+FFFF is a noncharacter, so it can stand for bad bytes, and its place gives their line.
        strict.DecoderFallback = new DecoderReplacementFallback(Invalid.ToString());
        _decoder = strict.GetDecoder();
        _encodingName = encoding.WebName.ToUpperInvariant();
    }

    private int DecodeUtf8(Span<char> destination)
    {
        // ASCII says nothing of the encoding, so the first line with anything else decides.
        if (!_isUtf8Certain && Pending.IndexOfAnyInRange((byte)0x80, (byte)0xFF) is var ascii and >= 0)
        {
            if (ascii > 0)
            {
                _start += ascii;
                return Encoding.ASCII.GetChars(_bytes.AsSpan(_start - ascii, ascii), destination);
            }

            FillToJudge();
            _isUtf8Certain = true;
            if (!StartsAsUtf8(destination) && TryUseCodePage())
            {
                return DecodeOther(destination);
            }
        }

        var status = Transcode(destination, out var read, out var written);
        _start += read;
        if (status == OperationStatus.InvalidData)
        {
            Fault = $"the byte 0x{_bytes[_start]:X2} is not valid UTF-8. {EncodingAdvice}";
        }

        return written;
    }

    // A few valid multi-byte characters before a bad byte mean damaged UTF-8, or two files joined, and not a code page.
    private bool StartsAsUtf8(Span<char> scratch) =>
        Transcode(scratch, out var read, out var written) != OperationStatus.InvalidData || read - written >= 3;

    private OperationStatus Transcode(Span<char> destination, out int read, out int written) =>
        Utf8.ToUtf16(Pending, destination, out read, out written, replaceInvalidSequences: false, isFinalBlock: _ended);

    private int DecodeOther(Span<char> destination)
    {
        var count = _decoder!.GetChars(Pending, destination, flush: _ended);
        _start = _end;
        if (destination[..count].IndexOf(Invalid) is var invalid and >= 0)
        {
            Fault = $"this is not valid {_encodingName}. {EncodingAdvice}";
            return invalid;
        }

        return count;
    }
}
