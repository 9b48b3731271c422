using System.Text;
using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Turf;

/// <summary>
/// The symbols of lexicons/turf/letters.tsv and its transducer. Inside transducers a symbol is one character, its
/// number from 1 up, and a doubled consonant is the consonant and then <see cref="Doubling"/>.
/// </summary>
internal static class TurfScheme
{
    /// <summary>Keeps two equal letters apart from one doubled letter. What follows it is read as a new word.</summary>
    public const char Separator = '^';

    private static readonly string[][] Rules = [.. Resources.ReadRows("turf.letters.tsv")];
    private static readonly string[] Names =
        ["0", .. Rules.Select(rule => rule[0]).Where(name => name != "0").Distinct()];
    private static readonly Dictionary<string, char> Symbols =
        Names.Index().ToDictionary(name => name.Item, name => (char)name.Index);
    private static readonly HashSet<char> Consonants =
        [.. Rules.Where(rule => rule[3] == "consonant").Select(rule => Symbols[rule[0]])];

    public static char Doubling { get; } = Symbols[":"];

    /// <summary>
    /// For the ranking of readings: consonants of affixes stand for themselves, T for Indic ones, b for the rest.
    /// </summary>
    public static int[] Shapes { get; } =
    [
        .. Names.Select(name => (int)Symbols[name switch
        {
            "m" or "t" or "n" or "h" or "y" or "v" or "H" or "Y" => name,
            "T" or "D" or "R" or "p" or "c" or "g" => "T",
            _ => IsConsonant(Symbols[name]) ? "b" : name,
        }]),
    ];

    /// <summary>Every letter and mark that the rules read.</summary>
    public static HashSet<char> UrduCharacters { get; } = [.. Rules.SelectMany(rule => rule[1])];

    /// <summary>From fully vowelled Urdu to symbols.</summary>
    public static Transducer Letters { get; } = BuildLetters();

    public static char SymbolOf(string name) => Symbols[name];

    public static string NameOf(char symbol) => Names[symbol];

    public static bool IsConsonant(char symbol) => symbol != Doubling && Consonants.Contains(symbol);

    public static bool IsName(ReadOnlySpan<char> name) =>
        Symbols.GetAlternateLookup<ReadOnlySpan<char>>().ContainsKey(name);

    public static string Format(string symbols)
    {
        var text = new StringBuilder();
        char last = Transducer.Epsilon;
        foreach (char symbol in symbols)
        {
            if (symbol == last && IsConsonant(symbol))
            {
                text.Append(Separator);
            }

            last = symbol == Doubling ? last : symbol;
            text.Append(Names[last]);
        }

        return text.ToString();
    }

    /// <summary>The inverse of <see cref="Format"/>; null where the text holds something that is no symbol.</summary>
    public static string? Parse(ReadOnlySpan<char> text)
    {
        var names = Symbols.GetAlternateLookup<ReadOnlySpan<char>>();
        var symbols = new StringBuilder();
        for (char last = Transducer.Epsilon; !text.IsEmpty;)
        {
            int length = text.Length > 1 && IsName(text[..2]) && !(text.Length > 2 && IsName(text[1..3])) ? 2 : 1;
            if (!names.TryGetValue(text[..length], out char symbol) && text[0] != Separator)
            {
                return null;
            }

            last = symbol == last && IsConsonant(symbol) ? Doubling : symbol;
            symbols.Append(last, last == Transducer.Epsilon ? 0 : 1);
            text = text[length..];
        }

        return symbols.ToString();
    }

    // The contexts do the work of the paper's flag diacritics: they remember what kind of sound came last.
    private static Transducer BuildLetters()
    {
        var builder = new TransducerBuilder();
        var contexts = new Dictionary<string, int>
        {
            ["start"] = TransducerBuilder.Start,
            ["inner"] = builder.AddState(),
        };
        foreach (string context in (string[])["consonant", "closed", "short", "long", "end"])
        {
            contexts[context] = builder.AddState(finalCost: 0);
        }

        foreach (string[] rule in Rules)
        {
            foreach (string context in rule[2].Split(' '))
            {
                // The symbol goes on the last letter, so that rules which begin alike share their states.
                string output = Symbols[rule[0]].ToString().PadLeft(rule[1].Length, Transducer.Epsilon);
                builder.AddPath(contexts[context], rule[1], output, contexts[rule[3]], RuleFields.Cost(rule, 4));
            }
        }

        return builder.Build();
    }
}
