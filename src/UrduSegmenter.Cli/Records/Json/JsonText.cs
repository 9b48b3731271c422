using System.Globalization;
using System.Text;

namespace UrduSegmenter.Cli.Records.Json;

/// <summary>Writes JSON strings as Python does. System.Text.Json would escape ZWNJs and emoji in any mode.</summary>
internal static class JsonText
{
    public static string Quote(string text) => Quote(text, char.MaxValue);

    public static string QuoteInAscii(string text) => Quote(text, '\u007F');

    private static string Quote(string text, char lastPlain)
    {
        var json = new StringBuilder(text.Length + 2).Append('"');
        foreach (var c in text)
        {
            _ = c switch
            {
                '"' or '\\' => json.Append('\\').Append(c),
                '\n' => json.Append("\\n"),
                '\r' => json.Append("\\r"),
                '\t' => json.Append("\\t"),
                _ when c < ' ' || c > lastPlain => json.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:x4}"),
                _ => json.Append(c),
            };
        }

        return json.Append('"').ToString();
    }
}
