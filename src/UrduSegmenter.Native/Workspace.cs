using UrduSegmenter.Cli.Formats;

namespace UrduSegmenter.Native;

/// <summary>The buffers that one thread keeps between calls.</summary>
internal sealed class Workspace
{
    // Buffers that grew for a longer text than this are let go.
    private const int MaxKeptLength = 1 << 20;

    [ThreadStatic]
    private static Workspace? _idle;

    private char[] _text = [];

    public TokensFormat Words { get; } = new(new FormatSettings("tokens"), separateAllParts: false);

    public TokensFormat NormalizedWords { get; } =
        new(new FormatSettings("tokens", Normalize: true), separateAllParts: false);

    public TextFormat Corrected { get; } = new(new FormatSettings("text"));

    public TextFormat CorrectedNormalized { get; } = new(new FormatSettings("text", Normalize: true));

    public TokenTable Tokens { get; } = new();

    /// <summary>Runs an engine on one text, with this thread's buffers.</summary>
    public static void Run(IEngine engine, Operation operation, ReadOnlySpan<byte> text, ref ResultBuffer result)
    {
        // An exception leaves buffers half written, so the thread gets them back only after a success.
        Workspace workspace = _idle ?? new();
        _idle = null;
        if (workspace._text.Length < text.Length)
        {
            workspace._text = new char[text.Length];
        }

        engine.Run(operation, Utf8Input.Decode(text, workspace._text, "text"), workspace, ref result);
        _idle = text.Length <= MaxKeptLength ? workspace : null;
    }
}
