using System.Runtime.InteropServices;

namespace UrduSegmenter.Native;

/// <summary>The header's <c>urduseg_option</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct NativeOption
{
    public byte* Name;
    public byte* Value;
    public nuint Length;
}

/// <summary>A call's options, by name. Of two with one name the later wins.</summary>
internal sealed class OptionList
{
    private readonly Dictionary<string, byte[]> _values = [];

    /// <summary>Copies the options, and refuses any whose name is not known.</summary>
    public unsafe OptionList(NativeOption* options, nuint count, params string[] known)
    {
        if (options is null && count > 0)
        {
            throw new ArgumentException("options is null, but has a count.");
        }

        for (nuint i = 0; i < count; i++)
        {
            string name = Marshal.PtrToStringUTF8((nint)options[i].Name) ?? "";
            if (!known.Contains(name))
            {
                throw new ArgumentException($"There is no option '{name}'. The options: {string.Join(", ", known)}.");
            }

            _values[name] = Utf8Input.Bytes(options[i].Value, options[i].Length, name).ToArray();
        }
    }

    /// <summary>The value that a name stands for among some choices.</summary>
    public static T Choose<T>(string option, string name, params (string Name, T Value)[] choices)
    {
        int index = Array.FindIndex(choices, choice => choice.Name == name);
        return index >= 0 ? choices[index].Value : throw new ArgumentException(
            $"{option} takes {string.Join(", ", choices.Select(choice => choice.Name))}; not '{name}'.");
    }

    /// <summary>The options that hold these files' bytes, and those that name the files for error messages.</summary>
    public static IEnumerable<string> ForFiles(params string[] names) =>
        names.SelectMany(name => (string[])[name, $"{name}-name"]);

    public string GetFileName(string name) => GetText($"{name}-name") ?? name;

    /// <summary>Parses a text file, which is UTF-8 unless a byte-order mark says otherwise.</summary>
    public T? ParseFile<T>(string name, Func<TextReader, string, T> parse)
        where T : class => GetBytes(name) switch
        {
            null => null,
            ([0xFF, 0xFE, ..] or [0xFE, 0xFF, ..]) and var bytes =>
                parse(new StreamReader(new MemoryStream(bytes)), GetFileName(name)),
            var bytes => parse(
                new StringReader(Utf8Input.Decode(bytes, GetFileName(name)).TrimStart('\uFEFF')), GetFileName(name)),
        };

    public byte[]? GetBytes(string name) => _values.GetValueOrDefault(name);

    public string? GetText(string name) => GetBytes(name) is { } bytes ? Utf8Input.Decode(bytes, name) : null;

    public string GetRequiredText(string name) =>
        GetText(name) ?? throw new ArgumentException($"The option '{name}' is required.");

    /// <summary>The first choice is the default.</summary>
    public T GetChoice<T>(string name, params (string Name, T Value)[] choices) =>
        Choose(name, GetText(name) ?? choices[0].Name, choices);

    public bool GetFlag(string name) => GetChoice(name, ("false", false), ("true", true));
}
