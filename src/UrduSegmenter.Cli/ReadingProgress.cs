namespace UrduSegmenter.Cli;

/// <summary>Shows how much of a long input has been read. Not thread-safe.</summary>
internal sealed class ReadingProgress(Terminal terminal, Stream destination)
{
    private const int Step = 4_000_000;

    private long _characters;

    /// <summary>Counts characters, and returns whether it is time to call <see cref="Show"/>.</summary>
    public bool Add(int count)
    {
        _characters += count;

        // Progress would garble results that go to the same screen.
        return _characters % Step < count && (destination != terminal.Output || !terminal.OutputIsScreen);
    }

    public void Show(string fileName, double? fractionRead)
    {
        var share = fractionRead is { } fraction ? $", {100 * fraction:F0}% of {Path.GetFileName(fileName)}" : "";
        terminal.ShowProgress($"{_characters / 1_000_000:N0} million characters{share}");
    }
}
