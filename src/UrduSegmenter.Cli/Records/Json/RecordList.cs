using System.Text;
using System.Text.Json;
using UrduSegmenter.Cli.IO;

namespace UrduSegmenter.Cli.Records.Json;

/// <summary>Tells whether a file's one object is a record, or wraps a list of them as in {"data": [...]}.</summary>
internal static class RecordList
{
    private const int SampleLength = 1 << 20;

    /// <summary>The key of the list as the file spells it, or null if the object is itself a record.</summary>
    public static string? FindKey(InputFile input, string[] expected)
    {
        // What has arrived is tried first, so that a program that sends a record and waits gets its answer.
        var (key, ownMatches) = Examine(input.PeekSample(), expected);
        var isRecord = key is null && ownMatches > 0 && ownMatches >= expected.Length;
        return isRecord ? null : Examine(input.PeekBlock(SampleLength), expected).Key;
    }

    // A list wins if its first object has more of the expected keys than the outer object, or if that has none.
    private static (string? Key, int OwnMatches) Examine(ReadOnlySpan<char> sample, string[] expected)
    {
        var bytes = Encoding.UTF8.GetBytes(JsonRecord.MaskNonNumbers(sample.ToString()));
        var options = new JsonReaderOptions { MaxDepth = RecordLimits.MaxDepth, AllowMultipleValues = true };
        var reader = new Utf8JsonReader(bytes, isFinalBlock: false, new JsonReaderState(options));
        var (key, bestKey, ownMatches, matches, bestMatches, items) = ("", (string?)null, 0, 0, -1, 0);
        try
        {
            reader.Read();
            while (reader.Read())
            {
                switch (reader.CurrentDepth, reader.TokenType)
                {
                    case (0, JsonTokenType.StartObject):
                        // Another object follows, so this is JSON Lines.
                        return (null, ownMatches);
                    case (1, JsonTokenType.PropertyName):
                        (key, matches, items) = (Encoding.UTF8.GetString(reader.ValueSpan), 0, -1);
                        ownMatches += CountMatches(reader.GetString()!, expected);
                        break;
                    case (1, JsonTokenType.StartArray):
                        items = 0;
                        break;
                    case (2, JsonTokenType.StartObject) when items >= 0:
                        items++;
                        break;
                    case (3, JsonTokenType.PropertyName) when items == 1:
                        matches += CountMatches(reader.GetString()!, expected);
                        (bestKey, bestMatches) = matches > bestMatches ? (key, matches) : (bestKey, bestMatches);
                        break;
                }
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            // What was read so far decides. The fault is reported, with its line, when the records are read.
        }

        return (ownMatches == 0 || bestMatches > ownMatches ? bestKey : null, ownMatches);
    }

    private static int CountMatches(string key, string[] expected) =>
        expected.Count(name => FieldNames.AreAlike(key, name) || FieldNames.AreAlike(key, name.Split('.')[0]));
}
