using System.Net;
using System.Text.Json;
using static System.FormattableString;

namespace UrduSegmenter.Cli.Web;

/// <summary>The fields of a request's JSON object. A bad one is refused with its name and what it takes.</summary>
internal sealed class RequestFields
{
    private const int MaxQuotedLength = 40;

    private readonly Dictionary<string, JsonElement> _fields = [];

    public RequestFields(JsonElement body, params string[] known)
    {
        if (body.ValueKind != JsonValueKind.Object)
        {
            throw new RefusalException($"The body must be a JSON object, with the fields {string.Join(", ", known)}.");
        }

        foreach (var field in body.EnumerateObject())
        {
            var name = Decode("A field's name", () => field.Name);
            if (!known.Contains(name))
            {
                throw new RefusalException(
                    $"There is no field {Quote(name)}. The fields are {string.Join(", ", known)}.");
            }

            if (field.Value.ValueKind != JsonValueKind.Null && !_fields.TryAdd(name, field.Value))
            {
                throw new RefusalException($"'{name}' is given twice.");
            }
        }
    }

    public bool Has(string name) => _fields.ContainsKey(name);

    /// <summary>A required string.</summary>
    public string Text(string name, int maxLength)
    {
        var text = _fields.TryGetValue(name, out var value) ? StringOf(name, value) : throw Missing(name);
        return text.Length <= maxLength
            ? text
            : throw new RefusalException(
                Invariant($"'{name}' has {text.Length:N0} characters, and the limit is {maxLength:N0}."),
                HttpStatusCode.RequestEntityTooLarge);
    }

    public int Count(string name, int defaultValue, int max, int min = 1) =>
        !_fields.TryGetValue(name, out var value) ? defaultValue
        : value.ValueKind == JsonValueKind.Number && value.TryGetInt32(out var count)
            && count >= min && count <= max ? count
        : throw new RefusalException(Invariant($"'{name}' takes a whole number from {min} to {max}."));

    public bool Flag(string name) => _fields.TryGetValue(name, out var value) && value.ValueKind switch
    {
        JsonValueKind.True => true,
        JsonValueKind.False => false,
        _ => throw new RefusalException($"'{name}' takes true or false."),
    };

    /// <summary>The value of a required choice.</summary>
    public T Choice<T>(string name, IReadOnlyDictionary<string, T> choices) =>
        _fields.TryGetValue(name, out var value) ? Choose(name, value, choices) : throw Missing(name);

    public T Choice<T>(string name, IReadOnlyDictionary<string, T> choices, T defaultValue) =>
        _fields.TryGetValue(name, out var value) ? Choose(name, value, choices) : defaultValue;

    /// <summary>The values of a list of choices; null where the field is absent.</summary>
    public T[]? Choices<T>(string name, IReadOnlyDictionary<string, T> choices) =>
        !_fields.TryGetValue(name, out var value) ? null
        : value.ValueKind == JsonValueKind.Array
            ? [.. value.EnumerateArray().Select(item => Choose(name, item, choices))]
        : throw new RefusalException($"'{name}' takes a list of {string.Join(", ", choices.Keys)}.");

    private static T Choose<T>(string name, JsonElement value, IReadOnlyDictionary<string, T> choices) =>
        StringOf(name, value) is var text && choices.TryGetValue(text, out var choice)
            ? choice
            : throw new RefusalException($"'{name}' takes {string.Join(", ", choices.Keys)}; not {Quote(text)}.");

    private static string StringOf(string name, JsonElement value) =>
        value.ValueKind == JsonValueKind.String
            ? Decode($"'{name}'", () => value.GetString()!)
            : throw new RefusalException($"'{name}' takes a string.");

    // The parser checks a string's encoding only when the string is asked for.
    private static string Decode(string what, Func<string> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            throw new RefusalException($"{what} is not valid Unicode. Send UTF-8, with no half of a surrogate pair.");
        }
    }

    private static RefusalException Missing(string name) => new($"'{name}' is missing.");

    private static string Quote(string text) => $"'{string.Concat(text.EnumerateRunes().Take(MaxQuotedLength))}'";
}
