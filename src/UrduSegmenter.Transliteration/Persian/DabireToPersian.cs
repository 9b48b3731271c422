using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.Engine.Models;
using UrduSegmenter.Transliteration.PersoArabic;

namespace UrduSegmenter.Transliteration.Persian;

/// <summary>Dabire to Persian: the morphology run backwards, and the letter rules for words that it lacks.</summary>
internal sealed class DabireToPersian(PersianMethod method) : CascadeTransliterator
{
    private const string DabireLetters = "aâbcdefghijklmnopqrsštuvwxyzž'";

    // Costs in nats: of a guessed spelling, of a double consonant typed single, and of a single one typed double.
    private const float UnknownWord = 4;
    private const float Undoubled = 1;
    private const float Doubled = 2.5f;

    // A variant that costs this much changes a vowel, and is tried only for words that are not known as typed.
    private const float ChangesAVowel = 4;

    private static readonly Transducer Notations = BuildVariants(below: ChangesAVowel);
    private static readonly Transducer Variants = BuildVariants(below: Transducer.Never);

    protected override bool IsLetter(string text, int index) => Fold(text[index]) switch
    {
        '\'' => IsSound(text, index - 1) && (IsSound(text, index + 1) || !ClosesAQuotation(text, index)),
        '-' => IsSound(text, index - 1) && EzafeLength(text, index) > 0,
        '\u0302' or '\u0304' or '\u030C' => IsSound(text, index - 1),
        _ => IsSound(text, index),
    };

    protected override string Normalize(string word) => string.Concat(string.Concat(word.Select(Fold))
        .Replace("a\u0302", "â", StringComparison.Ordinal).Replace("a\u0304", "â", StringComparison.Ordinal)
        .Replace("s\u030C", "š", StringComparison.Ordinal).Replace("z\u030C", "ž", StringComparison.Ordinal)
        .Where(c => c == '-' || DabireLetters.Contains(c)));

    protected override IEnumerable<WeightedText> Read(string word, int count)
    {
        int hyphen = word.IndexOf('-', StringComparison.Ordinal);
        bool writesEzafe = word.EndsWith("-ye", StringComparison.Ordinal);
        word = hyphen >= 0 ? word[..hyphen] : word;
        if (word.Length == 0)
        {
            return [];
        }

        List<WeightedText> spellings = Generate(word, Notations, count);
        spellings = spellings.Exists(IsKnown) ? spellings : Generate(word, Variants, count);
        if (method == PersianMethod.Combined && !spellings.Exists(IsKnown))
        {
            spellings.AddRange(Guess(word, count).Concat(Morpheme.IsVowel(word[0]) ? Guess('\'' + word, count) : []));
        }

        return spellings.Select(spelling => writesEzafe && !spelling.Text.EndsWith(UrduChars.Ye)
            ? spelling with { Text = spelling.Text + ZwnjAfter(spelling.Text) + UrduChars.Ye }
            : spelling).Cheapest(count);
    }

    private static string ZwnjAfter(string text) =>
        text is [.., char last] && PersianSpelling.Joins(last) ? $"{UrduChars.Zwnj}" : "";

    private static bool IsKnown(WeightedText spelling) => spelling.Cost <= Analyses.KnownWord;

    private static List<WeightedText> Generate(string word, Transducer variants, int count)
    {
        List<WeightedText> Spell(string text) => Transducer.Of(text).Compose(variants)
            .Compose(PersianModel.Default.Generator).Compose(PersianSpelling.Writer).Best(count);

        return Analyses.WithReduplication(word, Spell, text => text + ZwnjAfter(text) + text).Cheapest(count);
    }

    private static IEnumerable<WeightedText> Guess(string word, int count) =>
        PersianModel.Default.Sounds.Spellings(Transducer.Of(word)).Best(count)
            .Select(guess => guess with { Cost = guess.Cost + UnknownWord });

    private static char Fold(char c) => char.ToLowerInvariant(c) switch
    {
        '\u2018' or '\u2019' or '\u02BC' or '\u02BE' or '\u02BF' => '\'',
        'ā' => 'â',
        'č' => 'c',
        char other => other,
    };

    private static bool IsSound(string text, int index) =>
        (uint)index < text.Length && Fold(text[index]) is not '\'' and char c && DabireLetters.Contains(c);

    private static int EzafeLength(string text, int hyphen)
    {
        ReadOnlySpan<char> rest = text.AsSpan(hyphen + 1);
        int length = rest.StartsWith("e") ? 1 : rest.StartsWith("ye") ? 2 : 0;
        return IsSound(text, hyphen + 1 + length) ? 0 : length;
    }

    // An apostrophe after a word is a glottal stop (šoru'), unless one before a nearby word opened a quotation.
    private static bool ClosesAQuotation(string text, int index)
    {
        const int LongestQuotation = 200;
        for (int at = index - 1; at >= Math.Max(0, index - LongestQuotation); at--)
        {
            if (Fold(text[at]) == '\'' && IsSound(text, at - 1) != IsSound(text, at + 1))
            {
                return IsSound(text, at + 1);
            }
        }

        return false;
    }

    private static Transducer BuildVariants(float below)
    {
        const int Only = TransducerBuilder.Start;
        var builder = new TransducerBuilder();
        builder.SetFinal(Only);
        foreach (char sound in DabireLetters)
        {
            builder.AddArc(Only, sound, sound, Only);
            if (!Morpheme.IsVowel(sound))
            {
                builder.AddPath(Only, [sound], [sound, sound], Only, Undoubled);
                builder.AddPath(Only, [sound, sound], [sound], Only, Doubled);
            }
        }

        foreach (string[] row in Resources.ReadRows("persian.variants.tsv")
            .Where(row => RuleFields.Cost(row, 2) < below))
        {
            builder.AddPath(Only, RuleFields.Text(row[0]), RuleFields.Text(row[1]), Only, RuleFields.Cost(row, 2));
        }

        return builder.Build();
    }
}
