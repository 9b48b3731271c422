using UrduSegmenter.Text;

namespace UrduSegmenter.Lexicons;

/// <summary>The editable lists of lexicons/segmenter, parsed once.</summary>
internal sealed class ShippedLists
{
    private static ShippedLists? _instance;

    private readonly Func<string, TextReader> _open;

    public ShippedLists(Func<string, TextReader> open)
    {
        _open = open;
        ReadRoles("prefixes.txt", Roles.Prefix, Roles.PossiblePrefix);
        ReadRoles("suffixes.txt", Roles.Suffix, Roles.PossibleSuffix);
        ReadRoles("names.txt", Roles.Name, Roles.PossibleName);
        ReadRoles("letters.txt", Roles.Letter, Roles.PossibleLetter);
        ReadRoles("function-words.txt", Roles.FunctionWord, Roles.FunctionWord);
        ReadRoles("shortenings.txt", Roles.Shortened, Roles.Shortened);
        ReadRoles("endings.txt", Roles.Ending, Roles.Ending);
        ReadRoles("number-suffixes.txt", Roles.NumberSuffix, Roles.NumberSuffix);
        ReadRoles("homographs.txt", Roles.Homograph, Roles.Homograph);
        LatinShortenings = EmbeddedLists.ReadLines("shortenings-latin.txt");
        using TextReader reader = open("compounds.txt");
        Compounds = PhraseTable.Read(new ListReader(reader, "compounds.txt"));
    }

    public static ShippedLists Instance => _instance ??= new(name => new StreamReader(EmbeddedLists.Open(name)));

    public List<ListedWord> Words { get; } = [];

    public PhraseTable Compounds { get; }

    public List<string> LatinShortenings { get; }

    private void ReadRoles(string name, Roles certain, Roles possible)
    {
        using TextReader reader = _open(name);
        var list = new ListReader(reader, name);
        while (list.ReadLine() is { } line)
        {
            foreach (string entry in line.Split(' ', '\t'))
            {
                if (entry.Length > 0)
                {
                    Words.Add(list.ParseParts(entry.Trim('?')) is [byte[] word]
                        ? new ListedWord(word, entry.Contains('?', StringComparison.Ordinal) ? possible : certain)
                        : throw list.Error($"\"{entry}\" must be a single part."));
                }
            }
        }
    }
}

/// <summary>A part's letter codes, and the role that one list gives it.</summary>
internal sealed record ListedWord(byte[] Codes, Roles Role);
