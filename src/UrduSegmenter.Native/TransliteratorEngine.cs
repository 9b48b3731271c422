using UrduSegmenter.Transliteration;

namespace UrduSegmenter.Native;

/// <summary>A transliterator behind a handle.</summary>
internal sealed class TransliteratorEngine(OptionList options) : IEngine
{
    public static readonly string[] OptionNames = ["from", "to", "method", "keep-english"];

    private readonly Transliterator _transliterator = Transliterator.CreateWith(
        GetScript(options, "from"),
        GetScript(options, "to"),
        new() { Method = options.GetText("method"), KeepEnglish = options.GetFlag("keep-english") });

    public void Run(Operation operation, ReadOnlySpan<char> text, Workspace workspace, ref ResultBuffer result)
    {
        if (operation != Operation.Transliterate)
        {
            throw new ArgumentException($"A transliterator has no operation {(int)operation}.");
        }

        // A line at a time, as the tool does: context must not reach across a line break.
        while (text.IndexOfAny('\n', '\r') is >= 0 and int length)
        {
            result.Append(_transliterator.Transliterate(text[..length].ToString()));
            result.Append(text.Slice(length, 1));
            text = text[(length + 1)..];
        }

        result.Append(_transliterator.Transliterate(text.ToString()));
    }

    private static Script GetScript(OptionList options, string name) => OptionList.Choose(
        name,
        options.GetRequiredText(name),
        [.. Enum.GetValues<Script>().Select(script => (script.ToString().ToLowerInvariant(), script))]);
}
