namespace UrduSegmenter.Training.Segmentation;

/// <summary>Counts the rows of a source that were used and skipped. Blank rows are neither.</summary>
/// <param name="source">The source.</param>
/// <param name="expected">What a usable row holds.</param>
internal sealed class RowReport(TrainingSource source, string expected)
{
    private long _used, _skipped, _firstSkipped;

    /// <summary>The source's rows that are not blank, each with its line number.</summary>
    public IEnumerable<(long Line, string Text)> ReadRows(CancellationToken cancellation)
    {
        long line = 0;
        foreach (string text in source.Lines)
        {
            cancellation.ThrowIfCancellationRequested();
            line++;
            if (!string.IsNullOrWhiteSpace(text))
            {
                yield return (line, text);
            }
        }
    }

    public void Add(long line, bool wasUsed)
    {
        if (wasUsed)
        {
            _used++;
        }
        else if (_skipped++ == 0)
        {
            _firstSkipped = line;
        }
    }

    /// <summary>
    /// Sums up, or refuses a source that is mostly unusable, as that is nearly always the wrong file.
    /// </summary>
    public string Close()
    {
        if (_used == 0 || _skipped > _used)
        {
            throw new InputFormatException(
                source.Name,
                _firstSkipped,
                _skipped == 0
                    ? "there is no Urdu text in it."
                    : $"expected {expected}. {_skipped} of the {_used + _skipped} rows are unusable.");
        }

        return $"{source.Name}: {_used} rows used, {_skipped} skipped"
            + (_skipped > 0 ? $" (the first is line {_firstSkipped}: expected {expected})." : ".");
    }
}
