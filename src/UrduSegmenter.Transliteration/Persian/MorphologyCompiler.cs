using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.PersoArabic;
using static UrduSegmenter.Text.UrduChars;
using static UrduSegmenter.Transliteration.Persian.PersianSpelling;

namespace UrduSegmenter.Transliteration.Persian;

internal enum StemKind : byte
{
    Noun,
    Particle,
    Past,
    Present,
}

/// <summary>A primitive of the lexicon. Its cost is in nats.</summary>
internal readonly record struct Stem(StemKind Kind, Morpheme Form, float Cost);

/// <summary>
/// Compiles the lexicon and lexicons/persian/affixes.tsv into one transducer from underlying spelling to Dabire.
/// A state is a class of the table together with the <see cref="Ending"/> of what has been read.
/// </summary>
internal sealed class MorphologyCompiler
{
    // Costs in nats: of a link's rarer spelling, and of each letter or short vowel in a stem that is not listed.
    private const float RareSpelling = 1.5f;
    private const float UnknownLetter = 2.5f;
    private const float UnknownVowel = 1;

    // Letters that Persian keeps for Arabic loans, whose sounds have a commoner letter.
    private static readonly char[] ArabicLetters =
        [Se, BariHe, Zal, Sad, Zad, Toe, Zoe, '\u0629', Hamza, AlefHamza, WawHamza, YeHamza];

    private static readonly Morpheme Nothing = new("", "");
    private static readonly Morpheme Glide = new($"{Ye}", "y");

    private readonly TransducerBuilder _builder = new();
    private readonly Dictionary<(string Class, Ending Ending), int> _states =
        new() { [("Word", Ending.Consonant)] = TransducerBuilder.Start };
    private readonly Dictionary<(string Kind, string Onset, string To), int> _tries = [];
    private readonly ILookup<StemKind, Stem> _stems;

    private MorphologyCompiler(IEnumerable<Stem> stems) => _stems = stems.ToLookup(stem => stem.Kind);

    /// <param name="stems">The lexicon.</param>
    /// <param name="affixes">The rows of the table of affixes.</param>
    public static Transducer Compile(IEnumerable<Stem> stems, IEnumerable<string[]> affixes)
    {
        var compiler = new MorphologyCompiler(stems);
        foreach (string[] row in affixes)
        {
            foreach (string from in row[0].Split(' '))
            {
                foreach (Ending ending in Enum.GetValues<Ending>())
                {
                    compiler.AddRow(from, ending, row);
                }
            }
        }

        int end = compiler._builder.AddState(finalCost: 0);
        foreach (Ending ending in Enum.GetValues<Ending>())
        {
            compiler.AddPath(compiler.StateOf("End", ending), HeldBack(ending), end, 0);
        }

        return compiler._builder.Build();
    }

    /// <summary>The part of an ending that is written only once the next morpheme is known.</summary>
    private static Morpheme HeldBack(Ending ending) => ending switch
    {
        Ending.SilentHe => new($"{ArabicHeh}", ""),
        Ending.W => new("", "w"),
        _ => Nothing,
    };

    /// <summary>
    /// Epenthesis and spelling alternations: what may stand between an ending and an affix, at what cost.
    /// </summary>
    private static (Morpheme Link, float Cost)[] Links(Ending end, string joint, Morpheme affix) => (joint, end) switch
    {
        ("apart", _) or ("join" or "vowel", Ending.SilentHe) => [(HeldBack(end) + new Morpheme($"{Apart}", ""), 0)],
        ("join", _) => [(HeldBack(end) + new Morpheme($"{Joint}", ""), 0)],
        ("vowel", Ending.Vowel) => [(Nothing, 0)],
        ("vowel", _) => [],
        ("glide", Ending.SilentHe) => [(new($"{Gaf}", "g"), 0)],
        ("clitic", Ending.SilentHe) => [(new($"{ArabicHeh}{Apart}{Alef}", ""), 0)],
        ("clitic", Ending.I) when affix.Dabire[0] == 'i' => [(new($"{Apart}{Alef}", "y"), 0)],
        ("clitic", Ending.I) => [(new($"{Apart}{Alef}", "y"), 0), (new("", "y"), RareSpelling)],
        (_, Ending.I) => affix.Dabire[0] == 'i' ? [] : [(new("", "y"), 0)],
        (_, Ending.Vowel) when affix.Dabire[0] == 'i' => [(Glide, 0), (new($"{YeHamza}", "'"), RareSpelling)],
        (_, Ending.Vowel) => [(Glide, 0)],
        (_, Ending.W) => [(new("", "v"), 0)],
        _ => [(Nothing, 0)],
    };

    /// <summary>
    /// A stem's shapes after a verb's prefix: after its y, an alef loses its madda, or mostly drops out.
    /// </summary>
    private static (Morpheme Form, float Cost)[] Shapes(Morpheme stem, string onset) => (onset, stem.Dabire[0]) switch
    {
        ("vowel", 'â') => [(stem with { Persian = Alef + stem.Persian[1..] }, 0)],
        ("vowel", 'a' or 'e' or 'o') => [(stem with { Persian = stem.Persian[1..] }, 0), (stem, RareSpelling)],
        ("vowel", _) or ("consonant", 'â' or 'a' or 'e' or 'o') => [],
        ("consonant", 'i') => [(stem with { Dabire = 'y' + stem.Dabire }, 0)],
        _ => [(stem, 0)],
    };

    private void AddRow(string from, Ending ending, string[] row)
    {
        (string to, string joint, float cost) = (row[1], row[4], RuleFields.Cost(row, 5));
        int source = StateOf(from, ending);
        var affix = new Morpheme(row[2] == "EZAFE" ? $"{Ezafe}" : RuleFields.Text(row[2]), RuleFields.Text(row[3]));
        if (row[2][0] == '@')
        {
            AddPath(source, HeldBack(ending), TrieOf(row[2][1..], row[3], to), cost);
        }
        else if (affix == Nothing && joint == "join")
        {
            AddPath(source, Nothing, StateOf(to, ending), cost);
        }
        else if (row[2] != "EZAFE" || ending == Ending.Consonant)
        {
            // A prefix is written straight onto whatever is before it.
            bool isPrefix = from is "Word" or "Verb";
            foreach ((Morpheme link, float extra) in isPrefix ? [(Nothing, 0)] : Links(ending, joint, affix))
            {
                AddMorpheme(source, link, affix, to, cost + extra);
            }
        }
    }

    private int TrieOf(string kind, string onset, string to)
    {
        if (!_tries.TryGetValue((kind, onset, to), out int root))
        {
            _tries[(kind, onset, to)] = root = _builder.AddState();
            if (kind == "unknown")
            {
                AddUnknownStems(root, StateOf(to, Ending.Consonant));
                return root;
            }

            foreach (Stem stem in _stems[Enum.Parse<StemKind>(kind, ignoreCase: true)])
            {
                foreach ((Morpheme form, float extra) in Shapes(stem.Form, onset))
                {
                    AddMorpheme(root, Nothing, form, to, stem.Cost + extra);
                }
            }
        }

        return root;
    }

    // One or two syllables that begin and end with a consonant.
    private void AddUnknownStems(int root, int target)
    {
        int[] states = [root, .. Enumerable.Range(0, 7).Select(_ => _builder.AddState())];
        (int From, int To)[] consonants = [(0, 1), (2, 3), (3, 4), (5, 6), (6, 7)], vowels = [(1, 2), (3, 5), (4, 5)];
        foreach (int end in (int[])[3, 4, 6, 7])
        {
            AddPath(states[end], Nothing, target, 0);
        }

        IEnumerable<LetterRule> plainRules = LetterRules.All.Where(rule => rule
            is { Letters.Length: 1, Cost: 0, Sound: not LetterRules.Doubling, Role: not SoundRole.Silent });
        foreach (LetterRule rule in plainRules)
        {
            float cost = Marks.IsVowel(rule.Letters[0])
                ? UnknownVowel
                : UnknownLetter + (ArabicLetters.Contains(rule.Letters[0]) ? UnknownLetter : 0);
            foreach ((int from, int to) in rule.Role == SoundRole.Vowel ? vowels : consonants)
            {
                _builder.AddPath(states[from], rule.Letters, rule.Sound, states[to], cost);
            }
        }
    }

    private void AddMorpheme(int source, Morpheme link, Morpheme morpheme, string to, float cost)
    {
        Morpheme held = HeldBack(morpheme.Ending);
        var written = new Morpheme(morpheme.Persian[..^held.Persian.Length], morpheme.Dabire[..^held.Dabire.Length]);
        AddPath(source, link + written, StateOf(to, morpheme.Ending), cost);
    }

    private void AddPath(int source, Morpheme morpheme, int target, float cost)
    {
        (string letters, string sounds) = morpheme.Vowelled();
        _builder.AddPath(source, letters, sounds, target, cost);
    }

    private int StateOf(string wordClass, Ending ending)
    {
        if (!_states.TryGetValue((wordClass, ending), out int state))
        {
            _states[(wordClass, ending)] = state = _builder.AddState();
        }

        return state;
    }
}
