using System.Globalization;

namespace UrduSegmenter.Training.Engine;

/// <summary>A phone without its fine detail. An affricate's symbol is that of its second half, in upper case.</summary>
internal readonly record struct Phone(char Symbol, bool IsLong, bool IsNasalized, bool IsAspirated);

/// <summary>Reads the IPA of the pronunciation lists, whose phones are separated by spaces.</summary>
internal static class Ipa
{
    public const char Ch = 'C';
    public const char J = 'J';

    /// <summary>The phones of the first pronunciation; a tilde introduces another.</summary>
    public static List<Phone> Parse(string phones) =>
    [
        .. from phone in phones.Split(' ').TakeWhile(phone => phone != "~")
           where phone.Length > 0 && char.IsLetter(phone[0])
               && char.GetUnicodeCategory(phone[0]) != UnicodeCategory.ModifierLetter
           let isNasalized = phone.Any("\u0303ãẽĩõũ".Contains)
           select new Phone(SymbolOf(phone), phone.Contains('ː'), isNasalized, phone.AsSpan().ContainsAny('ʰ', 'ʱ')),
    ];

    private static char SymbolOf(string phone) => phone[0] switch
    {
        't' when phone.Contains('ʃ') => Ch,
        'd' when phone.Contains('ʒ') => J,
        'a' when phone.Contains('\u0308') => 'ä',
        'á' or 'ã' => 'a',
        'ǽ' => 'æ',
        'é' or 'ẽ' => 'e',
        'í' or 'ĩ' => 'i',
        'ó' or 'õ' => 'o',
        'ú' or 'ũ' => 'u',
        _ => phone[0],
    };
}
