using System.Text;

namespace UrduSegmenter.Transliteration.Hindi;

/// <summary>
/// Spells sounds in Urdu by rule, as native words are spelled. Among the letters of a draft stand ASCII hints for what
/// Urdu leaves unwritten, so that a model can learn where real spellings depart from the rules.
/// </summary>
internal static class UrduDraft
{
    private const string Alif = "\u0627";
    private const string AlifMadda = "\u0622";
    private const string Ain = "\u0639";
    private const string Wao = "\u0648";
    private const string WaoHamza = "\u0624";
    private const string Ye = "\u06CC";
    private const string BariYe = "\u06D2";
    private const string Hamza = "\u0626";
    private const string Heh = "\u06C1";
    private const string Mim = "\u0645";
    private const string NunGhunna = "\u06BA";
    private const string Doubled = "2";

    /// <summary>Gives the draft for a Devanagari word. Urdu writes no inherent vowel, so none needs deciding.</summary>
    public static string Of(string word)
    {
        string sounds = Sounds.AsSpoken(Devanagari.Read(word));
        sounds = sounds.Length > 2 && sounds[^1] == Sounds.Inherent ? sounds[..^1] : sounds;

        // Hindi writes a final nasal glide as a sign and व (पाँव), Urdu as a vowel and its sign.
        sounds = sounds is [.., 'आ', Sounds.Anusvara or Sounds.Candrabindu, 'व'] ? $"{sounds[..^2]}ओ{Sounds.Anusvara}" : sounds;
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
        string letters = Letter.Of(sound).Urdu;
        bool isDoubled = Sounds.IsConsonant(sound) && Sounds.IsConsonant(next)
            && Letter.Of(next).Urdu.StartsWith(letters, StringComparison.Ordinal);
        return sound switch
        {
            Sounds.Anusvara or Sounds.Candrabindu when next == Sounds.Edge => before == Sounds.Inherent ? Mim : NunGhunna,
            Sounds.Anusvara or Sounds.Candrabindu when next is 'प' or 'ब' or 'भ' => "n" + Mim,
            _ when isDoubled => Doubled,
            Sounds.Visarga when Sounds.IsConsonant(next) => Doubled,
            'य' when next == Sounds.Edge && Sounds.IsConsonant(before) => Ye + Heh,
            'य' when IsSilentGlide(sounds, at) => "",
            'य' when before == 'आ' && next == Sounds.Edge => Hamza + BariYe,
            _ => letters,
        };
    }

    // गये and गए are one word, and so are लिये and लिए.
    private static bool IsSilentGlide(string sounds, int at) => sounds.At(at) == 'य' && Sounds.IsVowel(sounds.At(at - 1))
        && sounds.At(at + 1) is 'ए' or 'ई' && (sounds.At(at + 2) == Sounds.Edge || Sounds.IsNasalSign(sounds[at + 2]));

    private static string Vowel(string sounds, int at)
    {
        char before = sounds.At(IsSilentGlide(sounds, at - 1) ? at - 2 : at - 1);
        char next = sounds.At(at + 1);
        bool isFinal = next == Sounds.Edge;
        bool isOpen = isFinal || (Sounds.IsVowel(next) && next != 'अ') || IsSilentGlide(sounds, at + 1);
        string letters = sounds[at] switch
        {
            'आ' => Alif,
            'ऑ' => "o" + Alif,
            'इ' => isFinal || ((isOpen || next == 'अ') && !Sounds.IsVowel(before)) ? Ye : "i",
            'ई' => next == 'य' && !isOpen && before != Sounds.Edge ? "I" : Ye,
            'उ' => isOpen ? Wao : "u",
            'ऊ' => Wao,
            'ए' or 'ऎ' => isFinal ? BariYe : "e" + Ye,
            'ऐ' or 'ऍ' => isFinal ? BariYe : "E" + Ye,
            'ओ' or 'ऒ' => "o" + Wao,
            'औ' => "O" + Wao,
            _ => "a",
        };

        if (before == Sounds.Edge)
        {
            return sounds[at] is 'आ' or 'ऑ' ? AlifMadda : Alif + letters;
        }

        return Sounds.IsConsonant(before) ? letters : AfterVowel(before, sounds[at], letters);
    }

    // Between two vowels Urdu writes a hamza, unless the first one glides into the second.
    private static string AfterVowel(char before, char vowel, string letters) => vowel switch
    {
        'आ' or 'ऑ' => before is Sounds.Inherent or 'आ' or 'ओ' ? AlifMadda : letters,
        'उ' or 'ऊ' or 'ओ' or 'ऒ' or 'औ' => before is 'इ' or 'ई' or 'ए' ? Wao : WaoHamza,
        'अ' when before is not ('इ' or 'ई' or 'ए') => Ain,
        'ए' when before == 'इ' && letters == BariYe => letters,
        _ => Hamza + letters,
    };
}
