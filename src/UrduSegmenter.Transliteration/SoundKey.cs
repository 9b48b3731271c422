using static UrduSegmenter.Text.UrduChars;

namespace UrduSegmenter.Transliteration;

/// <summary>
/// Consonant skeletons on which an Urdu word and its Roman spellings meet: محبت, mohabbat and Muhabat all give "mbt".
/// Keys are lower-case ASCII, need no model and allocate nothing. Indexes store them, so they never change.
/// </summary>
public static class SoundKey
{
    /// <summary>The length at which keys are cut. A destination of this length always suffices.</summary>
    public const int MaxLength = 32;

    /// <summary>The most keys that a Roman word has.</summary>
    public const int MaxVariants = 8;

    private const char Silent = '\0';

    // Marks a word that starts with a vowel.
    private const char Vowel = 'a';

    // The sounds sh and ch.
    private const char Sh = 'x';
    private const char Ch = 'c';

    private const char ArabicBlock = '\u0600';
    private const int BlockSize = 256;

    // The sound of each letter of the Arabic block, twice: first as a key's first sound, then as a later one.
    private static readonly byte[] UrduSounds = ListUrduSounds();

    private static readonly string[] Letters = [.. Enumerable.Range('a', 26).Select(letter => $"{(char)letter}")];

    /// <summary>Writes the key of an Urdu word, and returns its length: 0 where the word has no Urdu letter.</summary>
    /// <param name="word">A normalized word.</param>
    /// <param name="destination">
    /// Receives the key, or as much of it as fits. The character after the key may be overwritten.
    /// </param>
    public static int FromUrdu(ReadOnlySpan<char> word, Span<char> destination)
    {
        // This runs on every indexed word, so it looks sounds up and writes them without branching.
        Span<char> key = destination[..Math.Min(destination.Length, MaxLength)];
        int length = 0;
        int last = Silent;
        for (int at = 0; at < word.Length && length < key.Length; at++)
        {
            uint letter = (uint)(word[at] - ArabicBlock);
            int sound = letter < BlockSize ? UrduSounds[letter + (uint)(BlockSize & (-length >> 31))] : Silent;
            if (sound == 'p' && at + 1 < word.Length && word[at + 1] == DoChashmiHeh)
            {
                sound = 'f';
            }

            int kept = (-sound & -(sound ^ last)) >>> 31;
            key[length] = (char)sound;
            length += kept;
            last ^= (last ^ sound) & -kept;
        }

        return length;
    }

    /// <summary>
    /// Writes a key of a Roman word, and returns its length: 0 where the word has no such key. Variant 0 is the
    /// likeliest reading. Each later one reads one doubtful place in the other way (d as ڑ, j as ز, a final n as ں),
    /// and may repeat an earlier key.
    /// </summary>
    /// <param name="word">A word in ASCII letters of either case.</param>
    /// <param name="destination">Receives the key, or as much of it as fits.</param>
    /// <param name="variant">Counts from 0. After the first without a key, none has one.</param>
    public static int FromRoman(ReadOnlySpan<char> word, Span<char> destination, int variant = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(variant);
        var key = new KeyWriter(destination);
        int doubts = 0;
        for (int at = 0; at < word.Length && !key.IsFull;)
        {
            LetterSounds sounds = ReadRoman(word, at);
            foreach (char sound in sounds.Other is not null && ++doubts == variant ? sounds.Other : sounds.Usual)
            {
                key.Add(sound);
            }

            at += sounds.Length;
        }

        return variant <= doubts && variant < MaxVariants ? key.Length : 0;
    }

    private static byte[] ListUrduSounds()
    {
        byte[] sounds = new byte[2 * BlockSize];
        for (int letter = 0; letter < BlockSize; letter++)
        {
            char sound = SoundOfUrdu((char)(ArabicBlock + letter));
            (sounds[letter], sounds[BlockSize + letter]) = ((byte)sound, (byte)(IsWeak(sound) ? Silent : sound));
        }

        return sounds;
    }

    // After a word's start, vowels, glides and h are written too freely to compare.
    private static bool IsWeak(char sound) => sound is Vowel or 'h' or 'w' or 'y';

    private static char SoundOfUrdu(char letter) => letter switch
    {
        Alef or AlefMadda or AlefHamza or Ain or Hamza or YeHamza or WawHamza => Vowel,
        Be => 'b',
        Pe => 'p',
        Te or Tte or Toe => 't',
        Se or Seen or Sad => 's',
        Sheen => Sh,
        Jeem => 'j',
        Che => Ch,
        BariHe or Heh or DoChashmiHeh or TehMarbuta => 'h',
        Khe or Qaf or Kaf => 'k',
        Dal or Ddal => 'd',
        Zal or Ze or Zhe or Zad or Zoe => 'z',
        Re or Rre => 'r',
        Ghain or Gaf => 'g',
        Fe => 'f',
        Lam => 'l',
        Meem => 'm',
        Noon => 'n',
        Waw => 'w',
        Ye or BariYe => 'y',
        _ => Silent, // noon ghunna too: many leave it out
    };

    private static LetterSounds ReadRoman(ReadOnlySpan<char> word, int at)
    {
        char before = LetterAt(word, at - 1);
        char letter = LetterAt(word, at);
        char next = LetterAt(word, at + 1);
        ReadOnlySpan<char> rest = word[at..];
        bool isFirst = at == 0;
        bool isLast = at == word.Length - 1;
        bool isSoft = next is 'e' or 'i' or 'y';
        return letter switch
        {
            Silent => new(""),
            'u' when isFirst && next is 'n' or 'r' or 's' && IsVowel(LetterAt(word, 2)) => new("a", "y"), // union
            'e' when isFirst && next == 'u' => new("y", "a"),
            'a' or 'e' or 'i' or 'o' or 'u' => new("a"),
            'c' when Starts(rest, "chh") || Starts(rest, "cch") => new("c", Length: 3),
            'c' when next == 'h' => new("c", "k", 2),
            'c' => isSoft ? new("s", "k") : new("k"),
            'd' when next == 'g' => new("dg", "j", 2),
            'd' when IsVowel(before) && next != 'd' => new("d", "r"),
            'g' when before == 'i' && Starts(rest, "ght") => new("", "g", 2),
            'g' when isSoft => new("g", "j"),
            'j' => new("j", "z", next == 'j' ? 2 : 1),
            'n' when isLast && IsVowel(before) && at > 1 => IsNasalEnding(word) ? new("", "n") : new("n", ""),
            'p' when next == 'h' => new("f", Length: 2),
            'q' => new("k"),
            's' when Starts(rest, "sch") => isFirst ? new("sk", "ask", 3) : new("sc", "x", 3),
            's' when next == 'h' => new("x", isFirst ? null : "s", 2),
            's' when !isFirst && (Starts(rest, "sion") || Starts(rest, "ssion")) => new("x", "z", next == 's' ? 2 : 1),
            's' when isFirst && next is 'c' or 'k' or 'm' or 'n' or 'p' or 't' => new("s", "as"), // station
            's' when !isFirst && before != 's' && (isLast || (IsVowel(before) && next == 'e')) => new("s", "z"),
            't' when !isFirst && Starts(rest, "tion") => new("x", "t"),
            't' when !isFirst && Starts(rest, "ture") => new("c", "t"),
            't' when Starts(rest, "tch") => new("c", "tc", 3),
            'v' => new("w"),
            'x' => new("ks", "z"),
            _ => new(Letters[letter - 'a']),
        };
    }

    // The plural and verb endings -on, -en, -ein and -iyan, as against -an, -een, -oon and English -tion.
    private static bool IsNasalEnding(ReadOnlySpan<char> word) =>
        (LetterAt(word, word.Length - 4), LetterAt(word, word.Length - 3), LetterAt(word, word.Length - 2))
            is not ('t' or 's', 'i', 'o')
            and ((_, not 'o', 'o') or (_, not 'e', 'e') or (_, 'e' or 'a', 'i') or ('i', 'y', 'a'));

    private static bool Starts(ReadOnlySpan<char> text, string letters) =>
        text.StartsWith(letters, StringComparison.OrdinalIgnoreCase);

    private static bool IsVowel(char letter) => letter is 'a' or 'e' or 'i' or 'o' or 'u';

    private static char LetterAt(ReadOnlySpan<char> word, int at) =>
        (uint)at < (uint)word.Length && char.IsAsciiLetter(word[at]) ? (char)(word[at] | 0x20) : Silent;

    /// <summary>The sounds of some Roman letters, and those that they may have instead.</summary>
    private readonly record struct LetterSounds(string Usual, string? Other = null, int Length = 1);

    private ref struct KeyWriter(Span<char> destination)
    {
        private readonly Span<char> _key = destination[..Math.Min(destination.Length, MaxLength)];

        public int Length { get; private set; }

        public readonly bool IsFull => Length == _key.Length;

        // Doubling is written freely too, so a sound never follows itself.
        public void Add(char sound)
        {
            if (sound != Silent && !IsFull && (Length == 0 || (!IsWeak(sound) && sound != _key[Length - 1])))
            {
                _key[Length++] = sound;
            }
        }
    }
}
