using System.Globalization;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>Reads a number in Urdu words, or in digits and words, as its digits.</summary>
internal sealed class NumberRule : RunRule
{
    // Times the greatest scale, a longer one would overflow.
    private const int LongestDigits = 15;

    private static readonly Dictionary<string, RunWord> Words = CoreInternals.ReadList("numbers.v2.txt")
        .Select(line => line.Split(' '))
        .SelectMany(row => row[2..], (row, word) => KeyValuePair.Create(word, new RunWord(
            decimal.Parse(row[1], CultureInfo.InvariantCulture), (int)Enum.Parse<NumberKind>(row[0], true))))
        .ToDictionary(StringComparer.Ordinal);

    private enum NumberKind
    {
        Amount,

        /// <summary>
        /// An amount whose word more often means something else, so it counts only in a longer number.
        /// </summary>
        Doubtful,
        Digits,

        /// <summary>It multiplies the amount before it.</summary>
        Scale,

        /// <summary>It adds a fraction to the amount after it.</summary>
        Fraction,
    }

    public static NumberRule Instance { get; } = new();

    /// <summary>The words for a hundred, a thousand and so on.</summary>
    public static string[] Scales { get; } =
        [.. Words.Where(word => KindOf(word.Value) == NumberKind.Scale).Select(word => word.Key)];

    /// <summary>The single words on which these digits are stacked.</summary>
    public static IEnumerable<string> WordsFor(string digits) => Words
        .Where(word => IsNumberAlone(word.Value) && Format(word.Value.Value) == digits)
        .Select(word => word.Key);

    /// <summary>Whether a word gets digits even where no other word of a number follows it.</summary>
    public static bool HasDigitsAlone(ReadOnlySpan<char> word) =>
        Words.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out RunWord read) && IsNumberAlone(read);

    public override bool TryRead(ReadOnlySpan<char> word, out RunWord read)
    {
        if (word is not [>= '0' and <= '9', ..])
        {
            return Words.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out read);
        }

        decimal value = 0;
        bool parsed = word.Length <= LongestDigits
            && decimal.TryParse(word, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out value);
        read = new(value, (int)NumberKind.Digits);
        return parsed;
    }

    public override int Match(ReadOnlySpan<RunWord> row, List<RunTerm> terms)
    {
        // Punctuation ends a number.
        int end = 1;
        while (end < row.Length && GapBefore(row, end) <= 1)
        {
            end++;
        }

        int length = ReadNumber(row[..end], out decimal value);
        if (length > 1 || (length == 1 && IsNumberAlone(row[0])))
        {
            terms.Add(new(Format(value), length));
        }

        return Math.Max(length, 1);
    }

    private static NumberKind KindOf(RunWord word) => (NumberKind)word.Kind;

    private static bool IsNumberAlone(RunWord word) => KindOf(word) is NumberKind.Amount or NumberKind.Scale;

    private static string Format(decimal value) => decimal.IsInteger(value) && value < int.MaxValue
        ? ((int)value).ToString(CultureInfo.InvariantCulture)
        : value.ToString("0.##########", CultureInfo.InvariantCulture);

    // A number is a sum of groups with falling scales, and perhaps a last amount: 2 lakh, 5 thousand, 20.
    private static int ReadNumber(ReadOnlySpan<RunWord> row, out decimal total)
    {
        Span<(decimal Value, decimal Scale)> groups = stackalloc (decimal, decimal)[MostWords];
        int count = 0, length = 0;
        total = 0;
        while (length < row.Length)
        {
            int at = length + ReadAmount(row[length..], out decimal amount);
            if (at == row.Length || KindOf(row[at]) != NumberKind.Scale)
            {
                bool fits = count == 0 || amount < groups[count - 1].Scale;
                total += fits ? amount : 0;
                return fits ? at : length;
            }

            // A scale takes in the lower groups before it: (2 hundred 50) thousand.
            decimal scale = row[at].Value, lower = 0;
            while (count > 0 && groups[count - 1].Scale < scale && groups[count - 1].Value < scale)
            {
                lower += groups[--count].Value;
            }

            decimal value = (at == 0 ? 1 : lower + amount) * scale;
            if (value == 0 || (count > 0 && value >= groups[count - 1].Scale))
            {
                return length;
            }

            groups[count++] = (value, scale);
            total += value - lower;
            length = at + 1;
        }

        return length;
    }

    // Returns how many words the amount has: none, one, or a fraction and one.
    private static int ReadAmount(ReadOnlySpan<RunWord> row, out decimal amount)
    {
        (amount, int length) = KindOf(row[0]) switch
        {
            NumberKind.Scale => (0, 0),
            not NumberKind.Fraction => (row[0].Value, 1),
            _ when row.Length == 1 || KindOf(row[1]) == NumberKind.Fraction => (0, 0),
            _ when KindOf(row[1]) == NumberKind.Scale => (1 + row[0].Value, 1),
            _ => (row[1].Value + row[0].Value, 2),
        };
        return length;
    }
}
