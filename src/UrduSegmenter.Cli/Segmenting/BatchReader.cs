using UrduSegmenter.Cli.Formats;
using UrduSegmenter.Cli.IO;

namespace UrduSegmenter.Cli.Segmenting;

/// <summary>
/// A batch's place in the output, and the number of its first line. An unfinished batch is the start of one long line.
/// </summary>
internal readonly record struct Batch(long Number, long FirstLine, bool IsUnfinished);

/// <summary>Cuts the inputs into batches of whole lines. Not thread-safe.</summary>
internal sealed class BatchReader(IEnumerable<InputFile> inputs, Terminal terminal, Stream destination) : IDisposable
{
    /// <summary>A longer line is streamed instead of being held.</summary>
    public const int MaxLineLength = 1 << 18;

    private readonly ReadingProgress _progress = new(terminal, destination);
    private readonly IEnumerator<InputFile> _files = inputs.GetEnumerator();
    private InputFile? _file;
    private long _batches;
    private long _lines;

    /// <summary>
    /// Takes the lines that have arrived, each with its '\n', waiting for one at least. Null at the end.
    /// </summary>
    public Batch? Read(OutputBuffer text)
    {
        terminal.Cancellation.ThrowIfCancellationRequested();
        text.Length = 0;
        while (text.Length <= MaxLineLength)
        {
            if (_file is null)
            {
                if (!_files.MoveNext())
                {
                    return null;
                }

                _file = _files.Current;
            }

            var block = _file.PeekBlock();
            var wholeLines = block.LastIndexOf('\n') + 1;
            var taken = wholeLines > 0 ? block[..wholeLines] : block;
            text.Append(taken);
            Advance(taken.Length);
            if (block.IsEmpty)
            {
                _file = null;
                text.Append(text.Length > 0 ? "\n" : "");
            }

            if (text.Written is [.., '\n'])
            {
                var first = _lines + 1;
                _lines += text.Written.Count('\n');
                return new Batch(_batches++, first, IsUnfinished: false);
            }
        }

        return new Batch(_batches++, ++_lines, IsUnfinished: true);
    }

    /// <summary>Appends more of an unfinished batch's line, without its '\n'. False once the line has ended.</summary>
    public bool ReadMoreOfLine(OutputBuffer text)
    {
        terminal.Cancellation.ThrowIfCancellationRequested();
        var block = _file!.PeekBlock();
        var lineBreak = block.IndexOf('\n');
        text.Append(lineBreak < 0 ? block : block[..lineBreak]);
        Advance(lineBreak < 0 ? block.Length : lineBreak + 1);
        return lineBreak < 0 && !block.IsEmpty;
    }

    public void Dispose() => _files.Dispose();

    private void Advance(int count)
    {
        _file!.Advance(count);
        if (_progress.Add(count))
        {
            _progress.Show(_file.Name, _file.FractionRead);
        }
    }
}
