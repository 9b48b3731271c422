using System.Globalization;
using System.Runtime.CompilerServices;

namespace UrduSegmenter.Text;

/// <summary>What the normalizer does with a character.</summary>
internal enum Treatment : byte
{
    /// <summary>Written, in its folded form.</summary>
    Keep,
    Space,
    Zwnj,
    LineBreak,

    /// <summary>A vowel sign, hamza, madda or honorific that sits on the letter before it.</summary>
    Diacritic,

    /// <summary>Tatweel, or a bidi or zero-width mark.</summary>
    Invisible,

    /// <summary>Stands for other characters.</summary>
    Expand,
}

/// <summary>A character's folded form, its letter code and its treatment.</summary>
internal readonly record struct CharacterInfo(char Folded, byte Code, Treatment Treatment);

/// <summary>Classifies characters and folds other keyboards' letters to Urdu's, without ICU.</summary>
internal static class CharacterTable
{
    /// <summary>To the end of the Arabic block. Later characters are rare, and are classified when met.</summary>
    public const int TableSize = 0x700;

    private static readonly CharacterInfo[] Table = BuildTable();

    /// <summary>The entries up to the end of the Arabic block, for loops that index it themselves.</summary>
    public static ReadOnlySpan<CharacterInfo> Common => Table;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CharacterInfo Lookup(char c) => c < TableSize ? Table[c] : Classify(c);

    /// <summary>Urdu's form of an Arabic or Sindhi letter, and ASCII's of a digit. Others stay.</summary>
    public static char Fold(char c) => c < TableSize ? Table[c].Folded : c;

    /// <summary>The one letter that a letter and a following madda or hamza make; NUL if they make none.</summary>
    public static char Compose(char letter, char mark) => (Fold(letter), mark) switch
    {
        (UrduChars.Alef, UrduChars.Madda) => UrduChars.AlefMadda,
        (UrduChars.Alef, UrduChars.HamzaAbove) => UrduChars.AlefHamza,
        (UrduChars.Waw, UrduChars.HamzaAbove) => UrduChars.WawHamza,
        (UrduChars.Ye, UrduChars.HamzaAbove) => UrduChars.YeHamza,
        (UrduChars.Heh, UrduChars.HamzaAbove) => UrduChars.HehHamza,
        (UrduChars.BariYe, UrduChars.HamzaAbove) => UrduChars.BariYeHamza,
        _ => '\0',
    };

    /// <summary>Whether the segmenter may add or remove this character.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSpacing(char c) =>
        c is not (>= '\u0600' and <= '\u06FF') && (c == UrduChars.Zwnj || char.IsWhiteSpace(c));

    /// <summary>Whether a normalized letter has Unicode's joining type D.</summary>
    public static bool JoinsNext(char letter) => Lookup(letter).Code switch
    {
        Letters.None => false,
        Letters.Other => letter is not ((>= '\u0671' and <= '\u0677') or (>= '\u0688' and <= '\u0699')
            or (>= '\u06C3' and <= '\u06CB') or '\u06CD' or '\u06CF' or '\u06EE' or '\u06EF'
            or (>= '\u0759' and <= '\u075B') or '\u076B' or '\u076C' or '\u0771' or '\u0773' or '\u0774'
            or '\u0778' or '\u0779' or (>= '\u08AA' and <= '\u08AE') or '\u08B1' or '\u08B2' or '\u08B9'),
        byte code => Letters.Joins(code),
    };

    private static CharacterInfo[] BuildTable()
    {
        var table = new CharacterInfo[TableSize];
        for (int c = 0; c < table.Length; c++)
        {
            table[c] = Classify((char)c);
        }

        for (byte code = 1; code < Letters.Other; code++)
        {
            table[Letters.ToChar(code)] = new(Letters.ToChar(code), code, Treatment.Keep);
        }

        FoldTo(UrduChars.Alef, "\u0623\u0625\u0671\u0672\u0673"); // With a hamza above or below, or a wasla.
        FoldTo(UrduChars.Kaf, "\u0643\u06AA"); // Arabic's, and Sindhi's swash kaf.
        FoldTo(UrduChars.Ye, "\u064A\u0649"); // Arabic's, and alef maksura.
        FoldTo(UrduChars.YeHamza, "\u0678"); // Kazakh's high hamza yeh, which some Urdu keyboards send.
        FoldTo(UrduChars.Heh, "\u0647\u06D5"); // Arabic's, and ae.
        FoldTo(UrduChars.TehMarbuta, "\u0629"); // Arabic's.
        for (int digit = 0; digit < 10; digit++)
        {
            table[0x660 + digit] = table[0x6F0 + digit] = table['0' + digit];
        }

        return table;

        void FoldTo(char letter, string variants)
        {
            foreach (char variant in variants)
            {
                table[variant] = table[letter];
            }
        }
    }

    private static CharacterInfo Classify(char c)
    {
        bool arabic = c
            is (>= '\u0600' and <= '\u06FF') or (>= '\u0750' and <= '\u077F') or (>= '\u08A0' and <= '\u08FF');
        UnicodeCategory category = char.GetUnicodeCategory(c);
        bool isMark = category is UnicodeCategory.NonSpacingMark or UnicodeCategory.ModifierLetter;
        Treatment treatment = c switch
        {
            UrduChars.Zwnj => Treatment.Zwnj,
            (>= '\n' and <= '\r') or '\u0085' or '\u2028' or '\u2029' => Treatment.LineBreak,
            _ when char.IsWhiteSpace(c) => Treatment.Space,

            // With the combining grapheme joiner and the tail fragment, which Unicode does not class as format.
            UrduChars.Tatweel or '\u034F' or '\uFE73' => Treatment.Invisible,

            // The number, year and page signs are format characters, but they show.
            (>= '\u0600' and <= '\u0605') or '\u06DD' => Treatment.Keep,
            _ when category == UnicodeCategory.Format => Treatment.Invisible,
            _ when arabic && isMark => Treatment.Diacritic,
            _ when Ligatures.Expand(c) is not null => Treatment.Expand,
            _ => Treatment.Keep,
        };
        bool letter = treatment == Treatment.Keep && arabic && category == UnicodeCategory.OtherLetter;
        return new(c, letter ? Letters.Other : Letters.None, treatment);
    }
}
