using UrduSegmenter.Cli.Formats;
using UrduSegmenter.Cli.IO;

namespace UrduSegmenter.Cli.Segmenting;

/// <summary>A batch's place in the output, and the number of its first line. An unfinished batch is the start of one long line.</summary>
internal readonly record struct Batch(long Number, long FirstLine, bool IsUnfinished);

/// <summary>Cuts the inputs into batches of whole lines. Not thread-safe.</summary>
internal sealed class BatchReader(IEnumerable<InputFile> inputs, Terminal terminal, bool writesToFile) : IDisposable
{
    /// <summary>A longer line is streamed instead of being held.</summary>
    public const int MaxLineLength = 1 << 18;

    private const int ProgressStep = 4_000_000;

    private readonly IEnumerator<InputFile> files = inputs.GetEnumerator();
    private InputFile? file;
    private long batches;
    private long lines;
    private long characters;

    /// <summary>Takes the lines that have arrived, each with its '\n', waiting for one at least. Null at the end.</summary>
    public Batch? Read(OutputBuffer text)
    {
        terminal.Cancellation.ThrowIfCancellationRequested();
        text.Length = 0;
        while (text.Length <= MaxLineLength)
        {
            if (file is null)
            {
                if (!files.MoveNext())
                {
                    return null;
                }

                file = files.Current;
            }

            var block = file.PeekBlock();
            var wholeLines = block.LastIndexOf('\n') + 1;
            var taken = wholeLines > 0 ? block[..wholeLines] : block;
            text.Append(taken);
            Advance(taken.Length);
            if (block.IsEmpty)
            {
                file = null;
                text.Append(text.Length > 0 ? "\n" : "");
            }

            if (text.Written is [.., '\n'])
            {
                var first = lines + 1;
                lines += text.Written.Count('\n');
                return new Batch(batches++, first, IsUnfinished: false);
            }
        }

        return new Batch(batches++, ++lines, IsUnfinished: true);
    }

    /// <summary>Appends more of an unfinished batch's line. Returns false once the line has ended; its '\n' is left out.</summary>
    public bool ReadMoreOfLine(OutputBuffer text)
    {
        terminal.Cancellation.ThrowIfCancellationRequested();
        var block = file!.PeekBlock();
        var lineBreak = block.IndexOf('\n');
        text.Append(lineBreak < 0 ? block : block[..lineBreak]);
        Advance(lineBreak < 0 ? block.Length : lineBreak + 1);
        return lineBreak < 0 && !block.IsEmpty;
    }

    public void Dispose() => files.Dispose();

    private void Advance(int count)
    {
        file!.Advance(count);
        characters += count;

        // Progress would garble results that go to the same screen.
        if (characters % ProgressStep < count && (writesToFile || !terminal.OutputIsScreen))
        {
            ShowProgress(file);
        }
    }

    private void ShowProgress(InputFile input)
    {
        var share = input.FractionRead is { } fraction ? $", {100 * fraction:F0}% of {Path.GetFileName(input.Name)}" : "";
        terminal.ShowProgress($"{characters / 1_000_000:N0} million characters{share}");
    }
}
