using System.Text;
using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.PersoArabic;
using static UrduSegmenter.Text.UrduChars;
using static UrduSegmenter.Transliteration.Persian.PersianSpelling;

namespace UrduSegmenter.Transliteration.Persian;

/// <summary>How a morpheme ends, which decides the shape of the next.</summary>
internal enum Ending
{
    Consonant,
    Vowel,
    I,

    /// <summary>The e that is written with a he, which a suffix may replace.</summary>
    SilentHe,

    /// <summary>The w of ow, which becomes v before a vowel.</summary>
    W,
}

/// <summary>A prefix, stem or suffix in both scripts.</summary>
internal readonly record struct Morpheme(string Persian, string Dabire)
{
    public Ending Ending => Dabire switch
    {
        [.., 'e'] when Persian.EndsWith(ArabicHeh) => Ending.SilentHe,
        [.., 'i'] => Ending.I,
        [.., 'w'] => Ending.W,
        [.., char last] when IsVowel(last) => Ending.Vowel,
        _ => Ending.Consonant,
    };

    public static bool IsVowel(char sound) => sound is 'a' or 'e' or 'o' or 'â' or 'i' or 'u';

    public static Morpheme operator +(Morpheme first, Morpheme second) =>
        new(first.Persian + second.Persian, first.Dabire + second.Dabire);

    /// <summary>
    /// Pairs the letters with their sounds, and gives unwritten sounds their marks. The two results have one length.
    /// </summary>
    public Morpheme Vowelled()
    {
        StringBuilder letters = new(), sounds = new();
        for (int i = 0, j = 0; i < Persian.Length || j < Dabire.Length;)
        {
            char letter = At(Persian, i), sound = At(Dabire, j);
            bool opens = i == 0 || Persian[i - 1] is Zwnj or Apart;
            bool carriesVowel = letter == Alef && opens && IsVowel(sound) && sound != 'â';
            if (letter is Zwnj or Apart or Joint || carriesVowel || IsSilent(i, j))
            {
                letters.Append(letter == Zwnj ? Apart : letter);
                sounds.Append(Transducer.Epsilon);
                i++;
            }
            else
            {
                char? unwritten = Unwritten(i, j);
                letters.Append(unwritten ?? letter);
                sounds.Append(sound);
                i += unwritten is null ? 1 : 0;
                j++;
            }
        }

        return new Morpheme(letters.ToString(), sounds.ToString());
    }

    private static char At(string text, int index) =>
        index >= 0 && index < text.Length ? text[index] : Transducer.Epsilon;

    private bool IsSilent(int i, int j) => At(Persian, i) switch
    {
        Waw => At(Persian, i - 1) == Khe && At(Dabire, j - 1) == 'x' && At(Dabire, j) is 'â' or 'i',
        ArabicHeh => At(Dabire, j) != 'h' && (At(Dabire, j - 1) is 'e' or 'a' || i == 0 && Persian is [_, Apart, ..]),
        _ => false,
    };

    private char? Unwritten(int i, int j) => (At(Dabire, j), At(Persian, i)) switch
    {
        (Transducer.Epsilon, _) or (_, Ezafe) => null,
        ('a', Alef) when At(Persian, i + 1) == Tanween => null,
        ('a', _) => Zabar,
        ('e', _) => Zer,
        ('o', Waw) when At(Dabire, j + 1) != 'v' || At(Persian, i + 1) == Waw => null,
        ('o', _) => Pesh,
        var (sound, letter) when sound == At(Dabire, j - 1) && !IsVowel(sound) && letter != At(Persian, i - 1) =>
            Tashdid,
        ('w', _) or ('y', not (Ye or YeHamza)) or (_, Transducer.Epsilon) => Transducer.Epsilon,
        _ => null,
    };
}
