using System.Buffers;
using System.Globalization;
using System.Text;

namespace UrduSegmenter.Cli.Unicode;

/// <summary>
/// Unicode's Normalization Form C, as UAX #15 defines it. string.Normalize needs ICU and does nothing without it, and
/// the tool runs without ICU so that it starts quickly on any system.
/// </summary>
internal sealed class Nfc
{
    private const int FirstSyllable = 0xAC00;
    private const int FirstLead = 0x1100;
    private const int FirstVowel = 0x1161;
    private const int BeforeFirstTail = 0x11A7;
    private const int Leads = 19;
    private const int Vowels = 21;
    private const int Tails = 28;

    private static readonly Nfc Tables = new();

    private readonly Dictionary<int, int> _classes = [];
    private readonly Dictionary<int, int[]> _decompositions = [];
    private readonly Dictionary<(int, int), int> _compositions = [];

    // The UTF-16 units that may change, move, or combine with what comes before them. Text without them is in NFC.
    private readonly SearchValues<char> _unstable;

    private Nfc()
    {
        using var table = new StreamReader(typeof(Nfc).Assembly.GetManifestResourceStream("composition.tsv")!);
        var unstable = new HashSet<int>(Enumerable.Range(FirstVowel, BeforeFirstTail + Tails - FirstVowel));
        while (table.ReadLine() is { } line)
        {
            if (line.Split('\t') is [var hex, var combiningClass, var decomposition, var composes])
            {
                var code = ParseHex(hex);
                var parts = Array.ConvertAll(decomposition.Split(' ', StringSplitOptions.RemoveEmptyEntries), ParseHex);
                _classes[code] = int.Parse(combiningClass, CultureInfo.InvariantCulture);
                _decompositions[code] = parts;
                unstable.Add(composes == "1" ? parts[1] : code);
                if (composes == "1")
                {
                    _compositions[(parts[0], parts[1])] = code;
                }
            }
        }

        _unstable = SearchValues.Create([.. unstable.Select(code => char.ConvertFromUtf32(code)[0])]);
    }

    /// <summary>Returns the text itself if nothing in it can change.</summary>
    public static ReadOnlySpan<char> Normalize(ReadOnlySpan<char> text) =>
        text.ContainsAny(Tables._unstable) ? Tables.NormalizeRuns(text) : text;

    private static int ParseHex(string hex) => Convert.ToInt32(hex, 16);

    // Only a run of unstable characters, with the one character before it, needs the work.
    private string NormalizeRuns(ReadOnlySpan<char> text)
    {
        var result = new StringBuilder(text.Length);
        var codes = new List<int>();
        while (text.IndexOfAny(_unstable) is var end and >= 0)
        {
            Rune.DecodeLastFromUtf16(text[..end], out _, out var lengthBefore);
            var start = end - lengthBefore;
            while (end < text.Length && (_unstable.Contains(text[end]) || char.IsLowSurrogate(text[end])))
            {
                end++;
            }

            codes.Clear();
            foreach (var rune in text[start..end].EnumerateRunes())
            {
                Decompose(rune.Value, codes);
            }

            result.Append(text[..start]);
            Compose(SortMarks(codes)).ForEach(code => result.Append(char.ConvertFromUtf32(code)));
            text = text[end..];
        }

        return result.Append(text).ToString();
    }

    private int ClassOf(int code) => _classes.GetValueOrDefault(code);

    private void Decompose(int code, List<int> codes)
    {
        if (_decompositions.GetValueOrDefault(code) is [_, ..] parts)
        {
            Array.ForEach(parts, part => Decompose(part, codes));
        }
        else
        {
            codes.Add(code);
        }
    }

    // A stable sort by combining class, within each run of marks.
    private IEnumerable<int> SortMarks(List<int> codes)
    {
        var starters = 0;
        return codes.Select(code => (Run: ClassOf(code) == 0 ? ++starters : starters, Code: code))
            .OrderBy(mark => (mark.Run, ClassOf(mark.Code)))
            .Select(mark => mark.Code);
    }

    private List<int> Compose(IEnumerable<int> codes)
    {
        var composed = new List<int>();
        var starter = -1;
        foreach (var code in codes)
        {
            var isBlocked = starter < 0 || (starter < composed.Count - 1 && ClassOf(composed[^1]) >= ClassOf(code));
            if (!isBlocked && Combine(composed[starter], code) is var combined and > 0)
            {
                composed[starter] = combined;
                continue;
            }

            starter = ClassOf(code) == 0 ? composed.Count : starter;
            composed.Add(code);
        }

        return composed;
    }

    // 0 if the two do not combine.
    private int Combine(int first, int second)
    {
        var (lead, vowel) = (first - FirstLead, second - FirstVowel);
        var (syllable, tail) = (first - FirstSyllable, second - BeforeFirstTail);
        if (lead is >= 0 and < Leads && vowel is >= 0 and < Vowels)
        {
            return FirstSyllable + (((lead * Vowels) + vowel) * Tails);
        }

        var takesTail = syllable is >= 0 and < Leads * Vowels * Tails && syllable % Tails == 0;
        return takesTail && tail is > 0 and < Tails ? first + tail : _compositions.GetValueOrDefault((first, second));
    }
}
