using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace UrduSegmenter.Cli.Records.Json;

/// <summary>One JSON value. A name such as "user.name" reaches into nested objects, and through any list.</summary>
internal sealed partial class JsonRecord : Record
{
    private const string HalfCharacter = "a \\u escape stands for half a character.";

    private static readonly JsonDocumentOptions Options =
        new() { MaxDepth = RecordLimits.MaxDepth, AllowTrailingCommas = true };

    private readonly string _source;
    private readonly JsonElement _root;

    public JsonRecord(RecordPlace place, string source)
        : base(place)
    {
        _source = source;
        try
        {
            var mayHoldNonNumbers = source.Contains("NaN", StringComparison.Ordinal)
                || source.Contains("Infinity", StringComparison.Ordinal);
            _root = JsonElement.Parse(mayHoldNonNumbers ? MaskNonNumbers(source) : source, Options);
        }
        catch (JsonException error)
        {
            throw (place with { Line = place.Line + (error.LineNumber ?? 0) }).Error(JsonFile.NotValid);
        }
    }

    public bool IsObject => _root.ValueKind == JsonValueKind.Object;

    public override IReadOnlyList<string> Names => IsObject ? [.. _root.EnumerateObject().Select(NameOf)] : [];

    public override string? this[string name] =>
        Find(_root, name).SelectMany(Items).Select(TextOf).OfType<string>().ToList() is [_, ..] texts
            ? string.Join('\n', texts)
            : null;

    /// <summary>
    /// Python writes NaN and Infinity, which JSON lacks. They become empty lists of the same length, so that they hold
    /// no text and every place in the record stays where it is.
    /// </summary>
    public static string MaskNonNumbers(string json) => StringOrNonNumber().Replace(
        json, match => match.ValueSpan[0] == '"' ? match.Value : "[".PadRight(match.Length - 1) + "]");

    public override bool Has(string name) => Find(_root, name).Any();

    /// <summary>The record, with every string in or below the named fields free to change.</summary>
    public IEnumerable<FileFragment> ReadFragments(string[] fields)
    {
        var bytes = Encoding.UTF8.GetBytes(_source);
        var isEscaped = bytes.Length == _source.Length && EscapedLetter().IsMatch(_source);
        Func<string, string> quote = isEscaped ? JsonText.QuoteInAscii : JsonText.Quote;
        var strings = new List<JsonElement>();
        foreach (var value in fields.SelectMany(field => Find(_root, field)))
        {
            AddStrings(value, strings);
        }

        var done = 0;
        foreach (var value in strings.DistinctBy(OffsetOf).OrderBy(OffsetOf))
        {
            var start = OffsetOf(value);
            yield return new FileFragment(Encoding.UTF8.GetString(bytes, done, start - done));
            yield return new FileFragment(value.GetRawText(), TextOf(value), quote);
            done = start + JsonMarshal.GetRawUtf8Value(value).Length;
        }

        yield return new FileFragment(Encoding.UTF8.GetString(bytes.AsSpan(done)));
    }

    private static IEnumerable<JsonElement> Items(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array ? value.EnumerateArray().SelectMany(Items) : [value];

    private static void AddStrings(JsonElement value, List<JsonElement> strings)
    {
        IEnumerable<JsonElement> inner = value.ValueKind switch
        {
            JsonValueKind.Array => value.EnumerateArray(),
            JsonValueKind.Object => value.EnumerateObject().Select(property => property.Value),
            _ => [],
        };
        foreach (var item in inner)
        {
            AddStrings(item, strings);
        }

        if (value.ValueKind == JsonValueKind.String)
        {
            strings.Add(value);
        }
    }

    [GeneratedRegex("""(?>"(?>[^"\\]+|\\.)*"?)|NaN|-?Infinity""")]
    private static partial Regex StringOrNonNumber();

    [GeneratedRegex(@"\\u(?!00[0-7])")]
    private static partial Regex EscapedLetter();

    // A key may itself hold a full stop, so the whole name is tried before it is cut at one.
    private IEnumerable<JsonElement> Find(JsonElement parent, string name) => Items(parent).SelectMany(item =>
    {
        for (var end = name.Length; end > 0 && item.ValueKind == JsonValueKind.Object;)
        {
            if (FindKey(item, name[..end]) is { } value)
            {
                return end == name.Length ? [value] : Find(value, name[(end + 1)..]);
            }

            end = name.LastIndexOf('.', end - 1);
        }

        return [];
    });

    // Of two keys that are the same the last counts, as in other readers of JSON.
    private JsonElement? FindKey(JsonElement item, string key)
    {
        JsonElement? same = null, alike = null;
        foreach (var property in item.EnumerateObject())
        {
            var name = NameOf(property);
            same = name == key ? property.Value : same;
            alike ??= same is null && FieldNames.AreAlike(name, key) ? property.Value : null;
        }

        return same ?? alike;
    }

    private int OffsetOf(JsonElement value)
    {
        JsonMarshal.GetRawUtf8Value(_root).Overlaps(JsonMarshal.GetRawUtf8Value(value), out var offset);
        return offset;
    }

    private string NameOf(JsonProperty property) => Unescape(property, static it => it.Name);

    private string? TextOf(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.String => Unescape(value, static it => it.GetString()!),
        JsonValueKind.Number => value.GetRawText(),
        _ => null,
    };

    private string Unescape<T>(T json, Func<T, string> read)
    {
        try
        {
            return read(json);
        }
        catch (InvalidOperationException)
        {
            throw Error(HalfCharacter);
        }
    }
}
