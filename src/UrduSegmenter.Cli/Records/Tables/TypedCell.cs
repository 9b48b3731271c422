using System.Globalization;
using UrduSegmenter.Cli.Records.Json;

namespace UrduSegmenter.Cli.Records.Tables;

/// <summary>A cell of a workbook or a Parquet file.</summary>
/// <param name="Text">Null for an empty cell.</param>
/// <param name="IsJson">Whether the text is JSON and not a string: a number, true, false, a list or an object.</param>
internal readonly record struct TypedCell(string? Text, bool IsJson = false)
{
    /// <summary>Dates and times are written in ISO 8601, and bytes in base 64.</summary>
    public static TypedCell Of(object? value) => value switch
    {
        null or DBNull => default,
        string or ReadOnlyMemory<char> or Guid => new(value.ToString()),
        bool truth => new(truth ? "true" : "false", IsJson: true),
        DateTime { Kind: DateTimeKind.Utc } time => Formatted(time, "yyyy-MM-ddTHH:mm:ss.FFFFFFFK"),
        DateTime time => Formatted(time, "yyyy-MM-ddTHH:mm:ss.FFFFFFF"),
        DateOnly day => Formatted(day, "yyyy-MM-dd"),
        TimeOnly time => Formatted(time, "HH:mm:ss.FFFFFFF"),
        TimeSpan span => Formatted(span, "c"),
        ReadOnlyMemory<byte> bytes => new(Convert.ToBase64String(bytes.Span)),
        _ => OfNumber(Convert.ToString(value, CultureInfo.InvariantCulture)!),
    };

    public string ToJson() => Text is null ? "null" : IsJson ? Text : JsonText.Quote(Text);

    private static TypedCell Formatted(IFormattable value, string format) =>
        new(value.ToString(format, CultureInfo.InvariantCulture));

    // NaN is how pandas says "missing". JSON has no Infinity, so that stays a string.
    private static TypedCell OfNumber(string text) => text == "NaN"
        ? default
        : new(text, text is [.., >= '0' and <= '9'] && double.TryParse(text, CultureInfo.InvariantCulture, out _));
}
