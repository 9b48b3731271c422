using System.Text;
using UrduSegmenter.Text;

namespace UrduSegmenter.Transliteration.Hindi;

/// <summary>Reads Devanagari, composed or decomposed, into <see cref="Sounds"/>.</summary>
internal static class Devanagari
{
    public const char Nukta = '\u093C';

    private const char Virama = '\u094D';

    // Each string is matched, place for place, with the one after it.
    private const string VowelSigns = "\u093E\u093F\u0940\u0941\u0942\u0945\u0946\u0947\u0948\u0949\u094A\u094B\u094C";
    private const string SignedVowels = "आइईउऊऍऎएऐऑऒओऔ";
    private const string TakeNukta = "कखगजडढफझ";
    private const string WithNukta = "\u0958\u0959\u095A\u095B\u095C\u095D\u095Eॹ";

    /// <summary>Whether the character at an index belongs to a word. A joiner does so only between letters.</summary>
    public static bool IsInWord(string text, int index) => IsLetter(text[index])
        || (text[index] is UrduChars.Zwnj or UrduChars.Zwj
            && IsLetter(text.At(index - 1)) && IsLetter(text.At(index + 1)));

    public static bool IsDigit(char c) => c is >= '०' and <= '९';

    public static char ToAsciiDigit(char c) => IsDigit(c) ? (char)(c - '०' + '0') : c;

    /// <summary>
    /// Gives a word's sounds, with every inherent vowel still in place. Accents and stray marks give none.
    /// </summary>
    public static string Read(ReadOnlySpan<char> word)
    {
        var sounds = new StringBuilder(2 * word.Length);
        int lastConsonant = -1;
        foreach (char written in word)
        {
            char letter = Fold(written);
            if (Sounds.IsConsonant(letter))
            {
                lastConsonant = sounds.Length;
                sounds.Append(letter).Append(Sounds.Inherent);
            }
            else if (letter == Nukta)
            {
                if (lastConsonant >= 0 && TakeNukta.IndexOf(sounds[lastConsonant]) is >= 0 and int plain)
                {
                    sounds[lastConsonant] = WithNukta[plain];
                }
            }
            else if (VowelSigns.IndexOf(letter) is >= 0 and int sign)
            {
                AddVowelSign(sounds, SignedVowels[sign]);
            }
            else
            {
                AddOther(sounds, letter);
            }
        }

        return sounds.ToString();
    }

    /// <summary>The plain consonant under one that has a nukta built in. Other characters stay.</summary>
    public static char WithoutNukta(char letter) =>
        WithNukta.IndexOf(letter) is >= 0 and int dotted ? TakeNukta[dotted] : letter;

    public static bool IsLetter(char c) => c is (>= '\u0900' and <= '\u0963') or (>= '\u0971' and <= '\u097F');

    // Other languages' letters are read as the nearest that Hindi has.
    private static char Fold(char letter) => letter switch
    {
        '\u0929' => 'न',
        '\u0931' => 'र',
        '\u0934' => 'ळ',
        '\u095F' or 'ॺ' => 'य',
        'ॻ' => 'ग',
        'ॼ' => 'ज',
        'ॸ' or 'ॾ' => 'ड',
        'ॿ' => 'ब',
        'ऄ' or 'ऽ' => 'अ',
        'ॲ' => 'ऍ',
        'ॳ' or 'ॴ' or 'ॵ' => 'औ',
        'ॶ' or 'ॷ' => 'उ',
        '\u0900' => Sounds.Candrabindu,
        _ => letter,
    };

    private static void AddVowelSign(StringBuilder sounds, char vowel)
    {
        // Typists build some vowels from two pieces that look the same together, and strike a sign twice.
        char last = sounds.Length > 0 ? sounds[^1] : Sounds.Edge;
        char? merged = (last, vowel) switch
        {
            (Sounds.Inherent or 'अ', _) => vowel,
            ('आ', 'ए') => 'ओ',
            ('आ', 'ऐ') => 'औ',
            ('आ', 'ऍ') => 'ऑ',
            _ => last == vowel ? vowel : null,
        };
        sounds.Length -= merged is null ? 0 : 1;
        sounds.Append(merged ?? vowel);
    }

    private static void AddOther(StringBuilder sounds, char letter)
    {
        bool replacesInherent = letter is Virama or '\u0943' or '\u0944' or '\u0962' or '\u0963';
        if (replacesInherent && sounds.Length > 0 && sounds[^1] == Sounds.Inherent)
        {
            sounds.Length--;
        }

        _ = letter switch
        {
            'ऋ' or '\u0943' => sounds.Append("रइ"),
            '\u0944' => sounds.Append("रई"),
            'ॠ' => sounds.Append("ररइ"),
            'ऌ' or 'ॡ' or '\u0962' or '\u0963' => sounds.Append("लरइ"),
            'ॐ' => sounds.Append("ओम"),
            (>= 'अ' and <= 'औ') or Sounds.Anusvara or Sounds.Candrabindu or Sounds.Visarga => sounds.Append(letter),
            _ => sounds,
        };
    }
}
