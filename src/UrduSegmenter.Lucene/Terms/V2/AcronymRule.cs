namespace UrduSegmenter.Lucene.Terms;

/// <summary>Reads a row of English letter names in Urdu script as the Latin letters that it spells.</summary>
internal sealed class AcronymRule : RunRule
{
    // The name of K is spelled like the commonest postposition, so at a row's edge it may be either.
    private const char K = 'k';
    private const int LongestWithEdgeK = 4;

    // A full stop and a space.
    private const int WideGap = 2;

    private static readonly Dictionary<char, string[]> Names = CoreInternals.ReadList("letter-names.v2.txt")
        .Select(line => line.Split(' ')).ToDictionary(row => row[0][0], row => row[1..]);

    private static readonly Dictionary<string, char> Letters = Names
        .SelectMany(letter => letter.Value, (letter, name) => KeyValuePair.Create(name, letter.Key))
        .ToDictionary(StringComparer.Ordinal);

    public static AcronymRule Instance { get; } = new();

    /// <summary>The names of each letter of a word; empty unless it could be an acronym.</summary>
    public static string[][] Spell(string word) => word.Length is > 1 and <= MostWords && word.All(Names.ContainsKey)
        ? [.. word.Select(letter => Names[letter])]
        : [];

    public override bool TryRead(ReadOnlySpan<char> word, out RunWord read)
    {
        bool found = Letters.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out char letter);
        read = new(0, letter);
        return found;
    }

    public override int Match(ReadOnlySpan<RunWord> row, List<RunTerm> terms)
    {
        int length = MeasureRun(row);
        Add(row[..length], terms);
        if (row[length - 1].Kind == K)
        {
            Add(row[..(length - 1)], terms);
        }

        return row[0].Kind == K ? 1 : length;
    }

    // One acronym has the same gap between all its letters, which tells it from the next one in a list.
    private static int MeasureRun(ReadOnlySpan<RunWord> row)
    {
        bool isWide = row.Length > 1 && GapBefore(row, 1) == WideGap;
        int length = 1;
        while (length < row.Length && (isWide ? GapBefore(row, length) == WideGap : GapBefore(row, length) < WideGap))
        {
            length++;
        }

        bool lastStartsAnother = isWide && length < row.Length && GapBefore(row, length) < WideGap
            && row[length].Kind != K;
        return lastStartsAnother ? length - 1 : length;
    }

    private static void Add(ReadOnlySpan<RunWord> run, List<RunTerm> terms)
    {
        if (run.Length < 2 || (run.Length > LongestWithEdgeK && (run[0].Kind == K || run[^1].Kind == K)))
        {
            return;
        }

        Span<char> letters = stackalloc char[run.Length];
        for (int i = 0; i < run.Length; i++)
        {
            letters[i] = (char)run[i].Kind;
        }

        // Roman Urdu's ka, ki and ko would otherwise find these rare rows first.
        if (!WordStack.FunctionWords.Contains(letters))
        {
            terms.Add(new(new(letters), run.Length));
        }
    }
}
