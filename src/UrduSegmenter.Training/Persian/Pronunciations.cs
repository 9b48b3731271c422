using System.Text;
using System.Text.RegularExpressions;
using UrduSegmenter.Text;
using UrduSegmenter.Training.Engine;
using UrduSegmenter.Transliteration;
using UrduSegmenter.Transliteration.Persian;
using UrduSegmenter.Transliteration.PersoArabic;

namespace UrduSegmenter.Training.Persian;

/// <summary>
/// Turns the pronunciation list, which mixes Iranian, Classical, Dari and Tajik rows without naming
/// them, into Iranian readings. Where a word has no Iranian row, the others' vowels are shifted as Iran's were.
/// </summary>
internal static partial class Pronunciations
{
    private static readonly char[] GlottalLetters =
        [UrduChars.Ain, UrduChars.Hamza, UrduChars.AlefHamza, UrduChars.WawHamza, UrduChars.YeHamza];

    /// <summary>Each word's readings, with those that most rows of any variety agree on first.</summary>
    public static Dictionary<string, List<Morpheme>> Read(TrainingData data)
    {
        var words = new Dictionary<string, List<Morpheme>>();
        foreach (var rows in data.ReadRows("train/phones/persian.tsv", 2).Where(row => IsWord(row[0]))
            .GroupBy(row => PersianSpelling.Normalize(row[0])))
        {
            var readings = rows.Select(row => Ipa.Parse(row[1]))
                .Select(phones => (Variety: VarietyOf(phones),
                Form: new Morpheme(rows.Key, ToDabire(rows.Key, phones))))
                .GroupBy(row => row.Form, row => row.Variety)
                .Where(same => same.Key.Dabire.Any(Morpheme.IsVowel) && SoundModelTrainer.Align(same.Key) is not null)
                .ToList();
            if (readings.Count > 0)
            {
                Variety nearest = readings.Min(same => same.Min());
                IEnumerable<Morpheme> best = readings.Where(same => same.Min() == nearest)
                    .OrderByDescending(same => same.Count()).Select(same => same.Key);
                words.TryAdd(Key(rows.Key), [.. best]);
            }
        }

        return words;
    }

    /// <summary>Whether a text is one word of more than one letter; a lone letter is listed under its name.</summary>
    public static bool IsWord(string text) =>
        text.Length > 1 && PersianSpelling.IsLetter(text[0])
        && text.All(c => PersianSpelling.IsLetter(c) || Marks.IsAttached(c) || c == UrduChars.Zwnj);

    /// <summary>A normalized word's letters alone, by which word lists are matched.</summary>
    public static string Key(string word) =>
        string.Concat(word.Where(c => c is not (UrduChars.Zwnj or UrduChars.Tanween) && !Marks.IsOptional(c)));

    private static Variety VarietyOf(List<Phone> phones)
    {
        bool Has(string symbols) => phones.Exists(phone => symbols.Contains(phone.Symbol));
        bool hasShortHighVowel = phones.Where((phone, i) =>
            phone is { Symbol: 'i' or 'u', IsLong: false } && phones.ElementAtOrDefault(i + 1).Symbol != 'j').Any();
        bool leansEastern = hasShortHighVowel || Has("ɾq") || phones is [.., { Symbol: 'æ' }]
            || phones.Exists(phone => phone is { Symbol: 'o', IsLong: true });
        return Has("ɔɵχ") ? Variety.Tajik
            : Has("aäɑɪʊðβ") || phones.Exists(phone => phone is { Symbol: 'e', IsLong: true }) ? Variety.Eastern
            : Has("ɒɹ") || !leansEastern ? Variety.Iranian
            : Variety.Eastern;
    }

    private static string ToDabire(string word, List<Phone> phones)
    {
        bool isIranian = VarietyOf(phones) == Variety.Iranian;
        var sounds = new StringBuilder();
        foreach (Phone phone in phones)
        {
            string sound = SoundOf(phone, isIranian);
            sounds.Append(sound).Append(phone.IsLong && sound is not "I" && !Morpheme.IsVowel(sound[0]) ? sound : "");
            sounds.Append('h', phone.IsAspirated && Morpheme.IsVowel(sound[0]) ? 1 : 0);
        }

        // The eastern short i, held as I, is Iran's e except before y.
        string text = sounds.Replace("Iy", "iy").Replace('I', 'e').ToString();
        text = Diphthong().Replace(text, match => match.Value[1] == 'w' ? "ow" : "ey");
        text = ConsonantW().Replace(text, "v");
        text = FinalDoubling().Replace(text.TrimStart('\''), "$1");
        text = word.Contains($"{UrduChars.Noon}{UrduChars.Be}", StringComparison.Ordinal)
            ? text.Replace("mb", "nb", StringComparison.Ordinal)
            : text;
        text = word[^1] == UrduChars.ArabicHeh && text.EndsWith('a') && !isIranian ? text[..^1] + 'e' : text;

        // A glottal stop that no letter shows is only the start of a part.
        text = word.AsSpan().ContainsAny(GlottalLetters) ? text : text.Replace("'", "", StringComparison.Ordinal);
        return word[0] == UrduChars.Ain ? '\'' + text : text;
    }

    private static string SoundOf(Phone phone, bool isIranian) => phone.Symbol switch
    {
        'a' or 'ä' or 'æ' or 'ə' => "a",
        'ɑ' or 'ɒ' or 'ɔ' => "â",
        'e' => phone.IsLong ? "i" : "e",
        'o' => !phone.IsLong ? "o" : isIranian ? "ow" : "u",
        'i' => phone.IsLong || isIranian ? "i" : "I",
        'u' => phone.IsLong || isIranian ? "u" : "o",
        'ɪ' => "I",
        'ʊ' or 'ɵ' => phone.IsLong ? "u" : "o",
        Ipa.Ch => "c",
        Ipa.J => "j",
        'j' => "y",
        'ɾ' or 'ɹ' => "r",
        'ɦ' => "h",
        'ʃ' => "š",
        'ʒ' => "ž",
        'ɡ' => "g",
        'ɣ' or 'ʁ' or 'ɢ' => "q",
        'χ' => "x",
        'ð' => "d",
        'β' => "b",
        'ŋ' or 'ɲ' or 'ɴ' or 'ɱ' => "n",
        'ʔ' or 'ʕ' => "'",
        _ => phone.Symbol.ToString(),
    };

    [GeneratedRegex("[ao]w(?![aeoâiuw])|ay(?![aeoâiuy])")]
    private static partial Regex Diphthong();

    [GeneratedRegex("(?<!o)w|w(?=[aeoâiuw])")]
    private static partial Regex ConsonantW();

    [GeneratedRegex(@"([^aeoâiu])\1$")]
    private static partial Regex FinalDoubling();

    /// <summary>By how well a row shows Iran's vowels. Tajik has merged long and short ones.</summary>
    private enum Variety
    {
        Iranian,
        Eastern,
        Tajik,
    }
}
