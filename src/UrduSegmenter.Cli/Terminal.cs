using System.Text;
using UrduSegmenter.Cli.IO;

namespace UrduSegmenter.Cli;

/// <summary>
/// A command's standard streams. Commands use these and not Console, so tests can run them in process.
/// </summary>
internal sealed class Terminal : IDisposable
{
    private Stream? _input;
    private TextWriter? _error;
    private bool? _showsProgress;
    private Encoding? _consoleInputEncoding;
    private Encoding? _consoleOutputEncoding;
    private int _progressLength;

    public Terminal(
        Stream input,
        Stream output,
        TextWriter error,
        bool showsProgress = false,
        CancellationToken cancellation = default)
    {
        _input = input;
        _error = error;
        _showsProgress = showsProgress;
        Output = output;
        Cancellation = cancellation;
    }

    private Terminal(Stream output) => Output = output;

    /// <summary>Standard input. Read it through <see cref="InputFile"/>.</summary>
    public Stream Input => _input ??= StandardInput.Open();

    /// <summary>Standard output. Write it through <see cref="OutputFile"/>.</summary>
    public Stream Output { get; }

    public TextWriter Error =>
        _error ??= new StreamWriter(Console.OpenStandardError(), OutputFile.Utf8) { AutoFlush = true };

    /// <summary>Lets a test stop a command. In a real process, Ctrl-C ends the process instead.</summary>
    public CancellationToken Cancellation { get; }

    /// <summary>Whether standard output is a screen, where colour is welcome.</summary>
    public bool OutputIsScreen => Output is not MemoryStream && !Console.IsOutputRedirected;

    public static Terminal OfProcess() =>
        OperatingSystem.IsWindows() ? OfWindowsProcess() : new Terminal(new UnixStandardOutput());

    /// <summary>Writes one line to standard error, after the tool's name.</summary>
    public void Note(string message)
    {
        ClearProgress();
        Error.WriteLine($"urduseg: {message}");
    }

    /// <summary>Replaces the line of progress, if standard error is a screen.</summary>
    public void ShowProgress(string status)
    {
        if (_showsProgress ??= !Console.IsErrorRedirected)
        {
            Error.Write($"\r{status.PadRight(_progressLength)}");
            _progressLength = status.Length;
        }
    }

    /// <summary>Removes the line of progress. Call it before writing results.</summary>
    public void ClearProgress()
    {
        if (_progressLength > 0)
        {
            Error.Write($"\r{new string(' ', _progressLength)}\r");
            _progressLength = 0;
        }
    }

    public void Dispose()
    {
        ClearProgress();
        if (_consoleInputEncoding is not null || _consoleOutputEncoding is not null)
        {
            RestoreCodePages();
        }
    }

    private static Terminal OfWindowsProcess()
    {
        var terminal = new Terminal(Console.OpenStandardOutput());
        if (!Console.IsOutputRedirected || !Console.IsErrorRedirected)
        {
            terminal._consoleOutputEncoding = Console.OutputEncoding;
            Console.OutputEncoding = OutputFile.Utf8;
        }

        if (!Console.IsInputRedirected)
        {
            // Older consoles turn typed Urdu into zeros under the UTF-8 code page. The reader recognizes UTF-16.
            terminal._consoleInputEncoding = Console.InputEncoding;
            Console.InputEncoding = Encoding.Unicode;
        }

        return terminal;
    }

    // A Windows console keeps its code pages after the process has ended.
    private void RestoreCodePages()
    {
        if (_consoleInputEncoding is not null)
        {
            Console.InputEncoding = _consoleInputEncoding;
        }

        if (_consoleOutputEncoding is not null)
        {
            Console.OutputEncoding = _consoleOutputEncoding;
        }
    }
}
