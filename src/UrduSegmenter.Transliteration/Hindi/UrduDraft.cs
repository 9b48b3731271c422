using System.Text;
using UrduSegmenter.Text;

namespace UrduSegmenter.Transliteration.Hindi;

/// <summary>
/// Spells sounds in Urdu by rule, as native words are spelled. Among the letters of a draft stand ASCII hints for what
/// Urdu leaves unwritten, so that a model can learn where real spellings depart from the rules.
/// </summary>
internal static class UrduDraft
{
    // The hint for a doubled consonant, which Urdu writes once.
    private const string Doubled = "2";

    private static readonly string Alef = $"{UrduChars.Alef}";
    private static readonly string AlefMadda = $"{UrduChars.AlefMadda}";
    private static readonly string Ain = $"{UrduChars.Ain}";
    private static readonly string Waw = $"{UrduChars.Waw}";
    private static readonly string WawHamza = $"{UrduChars.WawHamza}";
    private static readonly string Ye = $"{UrduChars.Ye}";
    private static readonly string BariYe = $"{UrduChars.BariYe}";
    private static readonly string YeHamza = $"{UrduChars.YeHamza}";
    private static readonly string Heh = $"{UrduChars.Heh}";
    private static readonly string Meem = $"{UrduChars.Meem}";
    private static readonly string NoonGhunna = $"{UrduChars.NoonGhunna}";

    /// <summary>Gives the draft for a Devanagari word. Urdu writes no inherent vowel, so none needs deciding.</summary>
    public static string Of(string word)
    {
        string sounds = Sounds.AsSpoken(Devanagari.Read(word));
        sounds = sounds.Length > 2 && sounds[^1] == Sounds.Inherent ? sounds[..^1] : sounds;

        // Hindi writes a final nasal glide as a sign and व (पाँव), Urdu as a vowel and its sign.
        sounds = sounds is [.., 'आ', Sounds.Anusvara or Sounds.Candrabindu, 'व']
            ? $"{sounds[..^2]}ओ{Sounds.Anusvara}"
            : sounds;
        var draft = new StringBuilder();
        for (int at = 0; at < sounds.Length; at++)
        {
            draft.Append(Sounds.IsVowel(sounds[at]) ? Vowel(sounds, at) : Consonant(sounds, at));
        }

        return draft.ToString();
    }

    public static string WithoutHints(string draft) => string.Concat(draft.Where(letter => !char.IsAscii(letter)));

    private static string Consonant(string sounds, int at)
    {
        (char before, char sound, char next) = (sounds.At(at - 1), sounds[at], sounds.At(at + 1));
        string letters = SoundSpellings.Of(sound).Urdu;
        bool isDoubled = Sounds.IsConsonant(sound) && Sounds.IsConsonant(next)
            && SoundSpellings.Of(next).Urdu.StartsWith(letters, StringComparison.Ordinal);
        return sound switch
        {
            Sounds.Anusvara or Sounds.Candrabindu when next == Sounds.Edge =>
                before == Sounds.Inherent ? Meem : NoonGhunna,
            Sounds.Anusvara or Sounds.Candrabindu when next is 'प' or 'ब' or 'भ' => "n" + Meem,
            _ when isDoubled => Doubled,
            Sounds.Visarga when Sounds.IsConsonant(next) => Doubled,
            'य' when next == Sounds.Edge && Sounds.IsConsonant(before) => Ye + Heh,
            'य' when IsSilentGlide(sounds, at) => "",
            'य' when before == 'आ' && next == Sounds.Edge => YeHamza + BariYe,
            _ => letters,
        };
    }

    // गये and गए are one word, and so are लिये and लिए.
    private static bool IsSilentGlide(string sounds, int at) =>
        sounds.At(at) == 'य' && Sounds.IsVowel(sounds.At(at - 1))
        && sounds.At(at + 1) is 'ए' or 'ई' && (sounds.At(at + 2) == Sounds.Edge || Sounds.IsNasalSign(sounds[at + 2]));

    private static string Vowel(string sounds, int at)
    {
        char before = sounds.At(IsSilentGlide(sounds, at - 1) ? at - 2 : at - 1);
        char next = sounds.At(at + 1);
        bool isFinal = next == Sounds.Edge;
        bool isOpen = isFinal || (Sounds.IsVowel(next) && next != 'अ') || IsSilentGlide(sounds, at + 1);
        string letters = sounds[at] switch
        {
            'आ' => Alef,
            'ऑ' => "o" + Alef,
            'इ' => isFinal || ((isOpen || next == 'अ') && !Sounds.IsVowel(before)) ? Ye : "i",
            'ई' => next == 'य' && !isOpen && before != Sounds.Edge ? "I" : Ye,
            'उ' => isOpen ? Waw : "u",
            'ऊ' => Waw,
            'ए' or 'ऎ' => isFinal ? BariYe : "e" + Ye,
            'ऐ' or 'ऍ' => isFinal ? BariYe : "E" + Ye,
            'ओ' or 'ऒ' => "o" + Waw,
            'औ' => "O" + Waw,
            _ => "a",
        };

        if (before == Sounds.Edge)
        {
            return sounds[at] is 'आ' or 'ऑ' ? AlefMadda : Alef + letters;
        }

        return Sounds.IsConsonant(before) ? letters : AfterVowel(before, sounds[at], letters);
    }

    // Between two vowels Urdu writes a hamza, unless the first one glides into the second.
    private static string AfterVowel(char before, char vowel, string letters) => vowel switch
    {
        'आ' or 'ऑ' => before is Sounds.Inherent or 'आ' or 'ओ' ? AlefMadda : letters,
        'उ' or 'ऊ' or 'ओ' or 'ऒ' or 'औ' => before is 'इ' or 'ई' or 'ए' ? Waw : WawHamza,
        'अ' when before is not ('इ' or 'ई' or 'ए') => Ain,
        'ए' when before == 'इ' && letters == BariYe => letters,
        _ => YeHamza + letters,
    };
}
