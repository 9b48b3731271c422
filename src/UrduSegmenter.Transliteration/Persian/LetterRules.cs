using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Persian;

internal enum SoundRole
{
    Silent,
    Consonant,
    Vowel,
}

/// <summary>
/// One way to sound some letters. Inside transducers a rule is one character: its index in the table.
/// </summary>
internal sealed record LetterRule(string Letters, string Sound, SoundRole Role, string After, float Cost);

/// <summary>The rules of lexicons/persian/letters.tsv, which give every reading that a word's letters allow.</summary>
internal static class LetterRules
{
    public const string Doubling = ":";

    /// <summary>The rules from index 1 up; index 0 is an empty one that stands for "no letter".</summary>
    public static LetterRule[] All { get; } =
    [
        new("", "", SoundRole.Silent, "", 0),
        .. Resources.ReadRows("persian.letters.tsv").Select(row => new LetterRule(
            RuleFields.Text(row[0]),
            RuleFields.Text(row[1]),
            row[2] switch { "C" => SoundRole.Consonant, "V" => SoundRole.Vowel, _ => SoundRole.Silent },
            row[3],
            RuleFields.Cost(row, 4))),
    ];

    /// <summary>
    /// For the ranking of readings: the first rule, a b, stands for every consonant that is in no Arabic affix.
    /// </summary>
    public static int[] Shapes { get; } =
        [.. All.Select((rule, index) =>
            rule.Role == SoundRole.Consonant && rule.Sound is not ("m" or "t" or "v" or "y" or Doubling) ? 1 : index)];

    /// <summary>From underlying spelling to rules.</summary>
    public static Transducer FromSpelling { get; } = BuildFromSpelling();

    /// <summary>From rules to Dabire.</summary>
    public static Transducer ToDabire { get; } = BuildToDabire();

    private static Transducer BuildFromSpelling()
    {
        var builder = new TransducerBuilder();
        int consonant =
            builder.AddState(0), vowel = builder.AddState(0), i = builder.AddState(0), glide = builder.AddState();
        foreach ((int index, LetterRule rule) in All.Index())
        {
            // An unwritten glide leads on to a vowel, at once or after its doubling.
            bool mayFollowGlide = rule.Role == SoundRole.Vowel || rule.Sound == Doubling;
            IEnumerable<int> sources = rule.After.SelectMany<char, int>(context => context switch
            {
                'S' => [TransducerBuilder.Start],
                'C' => mayFollowGlide ? [consonant, glide] : [consonant],
                'V' => [vowel, i],
                _ => [i],
            });
            foreach (int source in sources)
            {
                int target = rule.Role switch
                {
                    SoundRole.Consonant => rule.Letters.Length == 0 ? glide : consonant,
                    SoundRole.Vowel => rule.Sound == "i" ? i : vowel,
                    _ => rule.Letters[0] == PersianSpelling.Apart ? TransducerBuilder.Start : source,
                };
                builder.AddPath(source, rule.Letters, [(char)index], target, rule.Cost);
            }
        }

        return builder.Build();
    }

    private static Transducer BuildToDabire()
    {
        var builder = new TransducerBuilder();
        builder.SetFinal(TransducerBuilder.Start);
        char doubling = (char)Array.FindIndex(All, rule => rule.Sound == Doubling);
        foreach ((int index, LetterRule rule) in All.Index().Skip(1).Where(rule => rule.Index != doubling))
        {
            builder.AddPath(TransducerBuilder.Start, [(char)index], rule.Sound, TransducerBuilder.Start);
            if (rule.Role == SoundRole.Consonant)
            {
                builder.AddPath(
                    TransducerBuilder.Start, [(char)index, doubling], rule.Sound + rule.Sound, TransducerBuilder.Start);
            }
        }

        return builder.Build();
    }
}
