namespace UrduSegmenter.Cli.Search;

/// <summary>Shows a bar on the terminal's line of progress, a few times a second.</summary>
internal sealed class ProgressBar(Terminal terminal)
{
    private const int Width = 24;
    private const int Milliseconds = 100;

    private long _next;

    public bool IsDue => Environment.TickCount64 >= _next;

    /// <summary>Draws the bar, or only the status where the share that is done is unknown.</summary>
    public void Show(double? fraction, string status)
    {
        _next = Environment.TickCount64 + Milliseconds;
        terminal.ShowProgress(fraction is double done
            ? $"[{new string('#', (int)(Math.Clamp(done, 0, 1) * Width)),-Width}] {(int)(done * 100),3}%  {status}"
            : status);
    }
}
