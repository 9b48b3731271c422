using System.Text;
using UrduSegmenter.Cli.IO;

namespace UrduSegmenter.Cli.Records.Json;

/// <summary>
/// Streams the records of JSON Lines, of a JSON array, or of an array inside one object, as in {"data": [...]}. It only
/// finds where each record ends, and keeps the text between records; System.Text.Json parses the records.
/// </summary>
internal sealed class JsonFile(InputFile input, InputFormat format, string[] expected)
{
    public const string NotValid = """this is not valid JSON. A record looks like {"id": "1", "text": "..."}.""";

    private readonly StringBuilder _value = new();
    private long _line = 1;
    private long _records;

    public IEnumerable<Record> ReadRecords()
    {
        foreach (var (_, record) in ReadFile())
        {
            if (record is not null)
            {
                yield return record.IsObject ? record : throw record.Error("this record is not an object.");
            }
        }
    }

    public IEnumerable<FileFragment> ReadFragments()
    {
        var check = new FieldCheck(input.Name, expected);
        foreach (var (source, record) in ReadFile())
        {
            if (record is not null)
            {
                check.Add(record);
            }

            foreach (var fragment in record?.ReadFragments(expected) ?? [new FileFragment(source)])
            {
                yield return fragment;
            }
        }

        check.ThrowIfMissing();
    }

    private IEnumerable<Stretch> ReadFile()
    {
        var isFirst = true;
        while (input.Peek() is var next and >= 0)
        {
            IEnumerable<Stretch> stretches = next switch
            {
                _ when IsSpacing(next) => [ReadSpacing()],
                '[' => ReadList(']', () => [ReadRecord()]),
                '{' when isFirst && format == InputFormat.Json && RecordList.FindKey(input, expected) is { } key =>
                    ReadList('}', () => ReadProperty(key)),
                _ => [ReadRecord()],
            };
            isFirst &= IsSpacing(next);
            foreach (var stretch in stretches)
            {
                yield return stretch;
            }
        }
    }

    // An array's items or an object's properties, with the commas between them.
    private IEnumerable<Stretch> ReadList(char closer, Func<IEnumerable<Stretch>> readItem)
    {
        yield return ReadCharacter();
        var needsComma = false;
        while (input.Peek() is var next && next != closer)
        {
            IEnumerable<Stretch> stretches = IsSpacing(next) ? [ReadSpacing()]
                : next < 0 ? throw Error("the JSON ends before its closing bracket. It may have been cut short.")
                : needsComma != (next == ',') ? throw Error(NotValid)
                : needsComma ? [ReadCharacter()]
                : readItem();
            needsComma ^= !IsSpacing(next);
            foreach (var stretch in stretches)
            {
                yield return stretch;
            }
        }

        yield return ReadCharacter();
    }

    private IEnumerable<Stretch> ReadProperty(string keyOfRecords)
    {
        var key = input.Peek() == '"' ? ReadOtherValue() : throw Error(NotValid);
        yield return key;
        for (var hasColon = false; !hasColon || IsSpacing(input.Peek());)
        {
            var next = input.Peek();
            hasColon |= next == ':';
            yield return IsSpacing(next) ? ReadSpacing() : next == ':' ? ReadCharacter() : throw Error(NotValid);
        }

        var holdsRecords = key.Source[1..^1] == keyOfRecords && input.Peek() == '[';
        foreach (var stretch in holdsRecords ? ReadList(']', () => [ReadRecord()]) : [ReadOtherValue()])
        {
            yield return stretch;
        }
    }

    // Files that were joined end to end keep their byte-order marks, so a mark counts as spacing.
    private static bool IsSpacing(int c) => c == '\uFEFF' || (c >= 0 && char.IsWhiteSpace((char)c));

    // Stops after a line break, since reading on could wait for a program that is waiting for us.
    private Stretch ReadSpacing()
    {
        var block = input.PeekBlock();
        var length = 1;
        while (length < block.Length && block[length - 1] != '\n' && IsSpacing(block[length]))
        {
            length++;
        }

        _line += block[length - 1] == '\n' ? 1 : 0;
        input.Advance(length);
        return new Stretch(block[..length].ToString());
    }

    private Stretch ReadCharacter() => new($"{(char)input.Read()}");

    private Stretch ReadRecord() => ReadValue(++_records);

    private Stretch ReadOtherValue() => ReadValue(0) with { Record = null };

    private Stretch ReadValue(long number)
    {
        var place = new RecordPlace(input.Name, number, _line);
        var end = new ValueEnd();
        _value.Clear();
        while (!end.IsFound && input.PeekBlock() is { IsEmpty: false } block)
        {
            var taken = block[..end.Advance(block)];
            if (end.IsTooDeep || _value.Length + taken.Length > RecordLimits.MaxLength)
            {
                throw place.Error(end.IsTooDeep
                    ? RecordLimits.TooDeep("the record")
                    : RecordLimits.TooLong("the record") + " A closing quote or bracket may be missing.");
            }

            _value.Append(taken);
            _line += taken.Count('\n');
            input.Advance(taken.Length);
        }

        var source = _value.ToString();
        return new Stretch(source, new JsonRecord(place, source));
    }

    private InputFormatException Error(string cause) => new(input.Name, _line, cause);

    /// <summary>A record, or some of the text between records.</summary>
    private readonly record struct Stretch(string Source, JsonRecord? Record = null);
}
