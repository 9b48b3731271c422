using System.Runtime.ExceptionServices;
using UrduSegmenter.Cli.Formats;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Cli.Records.Tables;
using UrduSegmenter.Cli.Segmenting;

namespace UrduSegmenter.Cli.Records;

/// <summary>Passes the text of inputs through a function, on any number of threads, with the same bytes out.</summary>
/// <param name="createChange">Makes one thread's function, which takes a line without its line break.</param>
/// <param name="threads">How many threads to use.</param>
/// <param name="fields">The fields that hold text.</param>
/// <param name="tables">The format for workbooks and Parquet files, and the header written so far.</param>
internal sealed class Rewriter(
    Func<Func<string, string>> createChange, int threads, string[] fields, TableOutput tables)
{
    // Small enough to share a short file between threads, since transliterating is slow.
    private const int BatchLength = 8192;

    private bool _hasOutput;
    private bool _isLineOpen;

    /// <summary>False reads every input as its lines of text, for output that has no place in the input.</summary>
    public bool InPlace { get; init; } = true;

    /// <summary>The longest line that the function takes.</summary>
    public int MaxLineLength { get; init; } = InputFile.MaxLineLength;

    public void Write(IEnumerable<InputSource> sources, Stream destination, Terminal terminal)
    {
        var batches = ReadBatches(sources, terminal, new ReadingProgress(terminal, destination)).GetEnumerator();
        BatchPipeline.Run(threads, batches, destination, output => new ChangeWorker(batches, createChange(), output));
    }

    /// <summary>Whether the last input left its last line open, which the caller then ends.</summary>
    public bool EndLine()
    {
        var wasOpen = _isLineOpen;
        _isLineOpen = false;
        return wasOpen;
    }

    // The fragments before a fault are a batch too, so that they still reach standard output.
    private IEnumerable<FragmentBatch> ReadBatches(
        IEnumerable<InputSource> sources, Terminal terminal, ReadingProgress progress)
    {
        long number = 0;
        foreach (var source in sources)
        {
            using var fragments = ReadFragments(source).GetEnumerator();
            for (var hasMore = true; hasMore;)
            {
                terminal.Cancellation.ThrowIfCancellationRequested();
                var batch = new FragmentBatch(number++, []);
                ExceptionDispatchInfo? fault = null;
                try
                {
                    hasMore = Fill(batch.Fragments, fragments, source);
                }
                catch (InputFormatException error)
                {
                    fault = ExceptionDispatchInfo.Capture(error);
                }

                if (progress.Add(batch.Fragments.Sum(fragment => fragment.Source.Length)))
                {
                    progress.Show(source.Name, source.FractionRead);
                }

                yield return batch;
                fault?.Throw();
            }
        }
    }

    // Returns false at the input's end. Stops early at a line's end if the sender may be waiting for that line.
    private static bool Fill(List<FileFragment> batch, IEnumerator<FileFragment> fragments, InputSource source)
    {
        var length = 0;
        while (fragments.MoveNext())
        {
            batch.Add(fragments.Current);
            length += fragments.Current.Source.Length + 1;
            if (length >= BatchLength || (fragments.Current.Source.EndsWith('\n') && source.MayWait))
            {
                return true;
            }
        }

        return false;
    }

    private IEnumerable<FileFragment> ReadFragments(InputSource source)
    {
        if (EndLine())
        {
            yield return new FileFragment("\n");
        }

        var inPlace = InPlace && source.IsRewrittenInPlace(fields);
        var (hasText, isEmpty) = (false, true);
        foreach (var fragment in inPlace ? source.ReadFragments(fields, tables) : ReadLines(source.ReadText(fields)))
        {
            if (!_hasOutput && inPlace && source.NeedsByteOrderMark)
            {
                yield return new FileFragment("\uFEFF");
            }

            if (fragment.Text?.Length > MaxLineLength && fragment.Text.Split('\n').Any(IsTooLong))
            {
                throw new InputFormatException(
                    source.Name, 0, $"a field has a line longer than the limit of {MaxLineLength:N0} characters.");
            }

            (_hasOutput, isEmpty) = (true, false);
            _isLineOpen = fragment.Source is [.., var last] ? last is not ('\n' or '\r') : _isLineOpen;
            hasText |= fragment.Text is not null;
            yield return fragment;
        }

        if (!hasText && !isEmpty)
        {
            source.Note(fields.Length > 0 ? "the named fields hold no text." : "found no running text.");
        }
    }

    private bool IsTooLong(string line) => line.Length > MaxLineLength;

    private IEnumerable<FileFragment> ReadLines(InputFile input)
    {
        while (input.ReadLine(MaxLineLength) is { } line)
        {
            yield return new FileFragment(line, line) { IsWholeLine = true };
            yield return new FileFragment("\n");
        }
    }

    private sealed record FragmentBatch(long Number, List<FileFragment> Fragments);

    private sealed class ChangeWorker(
        IEnumerator<FragmentBatch> batches, Func<string, string> change, OrderedOutput output) : IBatchWorker
    {
        private readonly OutputBuffer _written = new();
        private readonly OutputBuffer _changed = new();
        private FragmentBatch? _batch;

        public bool Take() => (_batch = batches.MoveNext() ? batches.Current : null) is not null;

        public void Process()
        {
            _written.Length = 0;
            foreach (var fragment in _batch!.Fragments)
            {
                var text = fragment.Text is null ? null
                    : fragment.IsWholeLine ? change(fragment.Text)
                    : ChangeLines(fragment.Text);
                _written.Append(text == fragment.Text ? fragment.Source : fragment.Escape?.Invoke(text!) ?? text);
            }

            output.Write(_batch.Number, _written.Written, isLast: true);
        }

        // Line breaks and the spacing around each line stay: they part the text from the markup beside it.
        private string ChangeLines(ReadOnlySpan<char> text)
        {
            _changed.Length = 0;
            while (text.TrimStart() is { IsEmpty: false } rest)
            {
                var line = (rest.IndexOfAny('\r', '\n') is var end and >= 0 ? rest[..end] : rest).TrimEnd();
                _changed.Append(text[..^rest.Length]);
                _changed.Append(change(line.ToString()));
                text = rest[line.Length..];
            }

            _changed.Append(text);
            return _changed.Written.ToString();
        }
    }
}
