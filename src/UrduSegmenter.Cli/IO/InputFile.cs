using System.Text;

namespace UrduSegmenter.Cli.IO;

/// <summary>
/// The one reader of users' text. Whatever the file's compression, encoding and line ends, it gives characters with
/// '\n' between lines, in bounded memory. A fault is an <see cref="InputFormatException"/> with the file and line.
/// </summary>
internal sealed class InputFile : TextReader
{
    /// <summary>The longest line that is read whole, in characters. Reading by blocks has no limit.</summary>
    public const int MaxLineLength = 16 << 20;

    private readonly Stream? _owned;
    private readonly TextDecoder _decoder;
    private char[] _buffer = GC.AllocateUninitializedArray<char>(TextDecoder.BlockLength);
    private int _start;
    private int _end;
    private long _lineBreaksDecoded;
    private bool _afterCarriageReturn;

    public InputFile(Stream stream, string name, Encoding? encoding, Action<string> note, bool leaveOpen = false)
    {
        Name = name;
        _owned = leaveOpen ? null : stream;
        _decoder = new TextDecoder(stream, name, encoding, note);
    }

    /// <summary>The path as the user gave it, "standard input" or "--text".</summary>
    public string Name { get; }

    /// <summary>Leaves CR and CRLF as they are, for a file that is written back. Set before the first read.</summary>
    public bool KeepsLineBreaks { get; set; }

    /// <summary>Whether the file began with a byte-order mark. Known after the first read.</summary>
    public bool HasByteOrderMark => _decoder.HasByteOrderMark;

    /// <summary>Whether the next read may wait for another program, which may be waiting for our answer.</summary>
    public bool MayWait => _start == _end && _owned is not { CanSeek: true };

    /// <summary>The number of the line that ReadLine last returned, from 1.</summary>
    public long LineNumber { get; private set; }

    /// <summary>The share of the file that has been read, from 0 to 1; null for a pipe.</summary>
    public double? FractionRead =>
        _owned is { CanSeek: true, Length: > 0 } ? (double)_owned.Position / _owned.Length : null;

    /// <summary>Opens a file, or standard input for "-". A null encoding is recognized from the bytes.</summary>
    public static InputFile Open(string path, Terminal terminal, Encoding? encoding = null) => path == "-"
        ? new InputFile(terminal.Input, NameOf(path), encoding, terminal.Note, leaveOpen: true)
        : new InputFile(OpenBytes(path), path, encoding, terminal.Note);

    /// <summary>Refuses a missing file at once, and not after the work on those before it.</summary>
    public static string[] CheckExist(string[] paths) =>
        Array.Find(paths, path => path != "-" && !Path.Exists(path)) is { } missing
            ? throw new InputFormatException(missing, 0, "no such file.")
            : paths;

    /// <summary>What messages call a path.</summary>
    public static string NameOf(string path) => path == "-" ? "standard input" : path;

    public static InputFile FromText(string text)
    {
        var bytes = OutputFile.Utf8.GetBytes(text.Length == 0 ? "\n" : text);
        return new InputFile(new MemoryStream(bytes), "--text", OutputFile.Utf8, _ => { });
    }

    /// <summary>Text that is made as it is read, such as a column of a table.</summary>
    public static InputFile FromChunks(string name, IEnumerable<string> chunks) =>
        new(new ChunkStream(chunks), name, OutputFile.Utf8, _ => { });

    /// <summary>A file's lines. The file is opened when they are first asked for, and closed after the last.</summary>
    public static IEnumerable<string> ReadLines(
        string path, Terminal terminal, Encoding? encoding = null, int maxLength = MaxLineLength)
    {
        using var input = Open(path, terminal, encoding);
        while (input.ReadLine(maxLength) is { } line)
        {
            yield return line;
        }
    }

    /// <summary>Opens a file that is not text, such as a model, with the same errors.</summary>
    public static FileStream OpenBytes(string path)
    {
        try
        {
            const FileShare Share = FileShare.ReadWrite | FileShare.Delete;
            return new FileStream(
                path, FileMode.Open, FileAccess.Read, Share, bufferSize: 0, FileOptions.SequentialScan);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new InputFormatException(path, 0, "no such file.");
        }
        catch (UnauthorizedAccessException)
        {
            var cause = Directory.Exists(path) ? "this is a folder, not a file." : "permission denied.";
            throw new InputFormatException(path, 0, cause);
        }
    }

    /// <summary>An error about the line that ReadLine last returned, for the caller to throw.</summary>
    public InputFormatException Error(string cause) => new(Name, LineNumber, cause);

    public override int Peek() => HasMore() ? _buffer[_start] : -1;

    public override int Read() => HasMore() ? _buffer[_start++] : -1;

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> destination)
    {
        var block = PeekBlock();
        var count = Math.Min(block.Length, destination.Length);
        block[..count].CopyTo(destination);
        _start += count;
        return count;
    }

    /// <summary>The buffered characters, after a read if there were none. Empty at the end. Not consumed.</summary>
    public ReadOnlySpan<char> PeekBlock() => HasMore() ? _buffer.AsSpan(_start, _end - _start) : default;

    /// <summary>The start of the file, as far as it has arrived. Not consumed.</summary>
    public ReadOnlySpan<char> PeekSample()
    {
        // The decoder stops before the first letter that is not ASCII. A fault after that is reported in its turn.
        if (HasMore() && _decoder.IsBeforeFirstLetter)
        {
            DecodeBlock();
        }

        return PeekBlock();
    }

    /// <summary>The next so many characters, or fewer at the end. Not consumed.</summary>
    public ReadOnlySpan<char> PeekBlock(int length)
    {
        while (_end - _start < length && Decode())
        {
        }

        return _buffer.AsSpan(_start, Math.Min(length, _end - _start));
    }

    /// <summary>Passes over characters that <see cref="PeekBlock()"/> gave.</summary>
    public void Advance(int count) => _start += count;

    public override string? ReadLine() => ReadLine(MaxLineLength);

    /// <summary>
    /// The next line, or null at the end. A longer line than <paramref name="maxLength"/> is refused.
    /// </summary>
    public string? ReadLine(int maxLength)
    {
        if (!HasMore())
        {
            return null;
        }

        LineNumber++;
        StringBuilder? earlier = null;
        while (true)
        {
            var block = PeekBlock();
            var lineBreak = block.IndexOf('\n');
            var piece = lineBreak < 0 ? block : block[..lineBreak];
            if ((earlier?.Length ?? 0) + piece.Length > maxLength)
            {
                throw Error($"the line is longer than the limit of {maxLength:N0} characters.");
            }

            _start += lineBreak < 0 ? piece.Length : piece.Length + 1;
            if (lineBreak >= 0 || block.IsEmpty)
            {
                return earlier is null ? piece.ToString() : earlier.Append(piece).ToString();
            }

            (earlier ??= new StringBuilder()).Append(piece);
        }
    }

    protected override void Dispose(bool disposing)
    {
        _owned?.Dispose();
        base.Dispose(disposing);
    }

    private bool HasMore()
    {
        while (_start == _end && Decode())
        {
        }

        return _start < _end;
    }

    // Returns false at the end.
    private bool Decode() => DecodeBlock()
        || (_decoder.Fault is { } fault ? throw new InputFormatException(Name, _lineBreaksDecoded + 1, fault) : false);

    // Adds a block after the characters not yet consumed. Returns false at the end or at a fault.
    private bool DecodeBlock()
    {
        var kept = _buffer.AsSpan(_start, _end - _start);
        if (_buffer.Length - kept.Length < TextDecoder.BlockLength)
        {
            _buffer = GC.AllocateUninitializedArray<char>(kept.Length + (kept.Length / 2) + TextDecoder.BlockLength);
        }

        kept.CopyTo(_buffer);
        (_start, _end) = (0, kept.Length);
        var block = _buffer.AsSpan(_end, _decoder.Read(_buffer.AsSpan(_end)));
        if (block.IsEmpty)
        {
            return false;
        }

        block = KeepsLineBreaks ? block : block[..UnifyLineBreaks(block)];
        _end += block.Length;
        _lineBreaksDecoded += block.Count('\n');
        return true;
    }

    // Rewrites CRLF and CR as LF in place, and returns the new length.
    private int UnifyLineBreaks(Span<char> block)
    {
        var rest = block;
        var length = 0;
        while (!rest.IsEmpty)
        {
            if (_afterCarriageReturn && rest[0] == '\n')
            {
                rest = rest[1..];
            }

            var carriageReturn = rest.IndexOf('\r');
            _afterCarriageReturn = carriageReturn >= 0;
            var piece = _afterCarriageReturn ? rest[..(carriageReturn + 1)] : rest;
            piece.CopyTo(block[length..]);
            length += piece.Length;
            rest = rest[piece.Length..];
            if (_afterCarriageReturn)
            {
                block[length - 1] = '\n';
            }
        }

        return length;
    }
}
