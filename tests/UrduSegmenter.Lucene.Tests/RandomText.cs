using CsCheck;

namespace UrduSegmenter.Lucene.Tests;

/// <summary>Seeded texts that mix real words with all that trips an analyzer.</summary>
internal static class RandomText
{
    private static readonly Gen<string> Word = Gen.OneOfConst(
        "ضرورت", "مند", "دلفریب", "دل", "فریب", "شہر", "کے", "کی", "لیے", "اور", "لڑکیوں", "کتابیں", "خوش", "حال", "بے",
        "حد", "یونی", "ورسٹی", "اُردُو", "عبد\uFDF2", "\uFDFA", "\uFEFB", "\uFB90\uFE98\uFE8E\uFE8F", "ء",
        "۲۰۲۴", "1,000", "12:30", "mohabbat", "ki", "COVID-19", "C#", "__init__", "İ",
        "https://example.com/a?b=c", "a.b@example.org", "किताब", "\u095B", "中文", "😀", "👩\u200D💻", "\U00010400",
        "پی", "ٹی", "وی", "ایک", "سو", "لاکھ", "سوا", "کرینگے", "لاھور", "گ\u0647ر", "#شہر_city",
        "14.08.1947", "U.S.A");

    private static readonly Gen<string> Gap = Gen.OneOfConst(
        " ", " ", " ", "", "", "\u200C", "\n", "\r\n", "۔", "\u00A0", "\u200F", "\u200B", "\u0650", "\u0640");

    private static readonly Gen<string> Noise =
        Gen.OneOf(Gen.Char['\u0600', '\u06FF'], Gen.Char['\0', '\u007F'], Gen.Char['\uFB50', '\uFEFF'], Gen.Char)
        .Array[1, 6].Select(chars => new string(chars));

    private static readonly Gen<string> Piece = Gen.Frequency((6, Word.Select(Gap, string.Concat)), (1, Noise));

    public static Gen<string> Text { get; } = Gen.Frequency((9, Piece.Array[0, 16]), (1, Piece.Array[150, 400]))
        .Select(pieces => string.Concat(pieces));

    public static Gen<string> Query { get; } = Gen.Frequency(
            (3, Piece),
            (2, Gen.OneOfConst("\"", "\"", "(", ")", " +", " -", " AND ", " OR ", " NOT ", "*", "?", "~", "~1", "body:",
                ":", "\\", "^2", "[", "/")))
        .Array[0, 12].Select(pieces => string.Concat(pieces));

    /// <summary>The same samples on every run.</summary>
    public static List<T> Take<T>(this Gen<T> generator, int count)
    {
        var random = new PCG(1, 2026);
        return [.. Enumerable.Range(0, count).Select(_ => generator.Generate(random, null, out Size _))];
    }
}
