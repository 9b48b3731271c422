using System.Security.Cryptography;
using System.Text;

namespace UrduSegmenter.Transliteration.Tests.Roman;

/// <summary>
/// Indexes store these keys: a failure here is a break in compatibility, and is not mended by changing the test.
/// </summary>
public class SoundKeyTests
{
    private static string UrduKey(string word)
    {
        Span<char> key = stackalloc char[SoundKey.MaxLength];
        return key[..SoundKey.FromUrdu(word, key)].ToString();
    }

    private static List<string> RomanKeys(string word)
    {
        Span<char> key = stackalloc char[SoundKey.MaxLength];
        var keys = new List<string>();
        while (SoundKey.FromRoman(word, key, keys.Count) is > 0 and int length)
        {
            keys.Add(key[..length].ToString());
        }

        return keys;
    }

    [Theory]
    [InlineData("محبت", "mbt", "mohabbat Muhabat")]
    [InlineData("نہیں", "n", "nahin nahi nhi")]
    [InlineData("لڑکیاں", "lrk", "larkiyan ladkiyan larkiya")]
    [InlineData("پھول", "fl", "phool fool")]
    [InlineData("اسٹیشن", "astxn", "station isteshan")]
    [InlineData("زیادہ", "zd", "zyada jyada ziyadah")]
    [InlineData("وقت", "wkt", "waqt vakt")]
    [InlineData("عزت", "azt", "izzat ijjat")]
    public void Spellings_meet_their_word(string urdu, string key, string spellings)
    {
        Assert.Equal(key, UrduKey(urdu));
        Assert.All(spellings.Split(' '), roman => Assert.Contains(key, RomanKeys(roman)));
    }

    [Fact]
    public void The_keys_of_all_short_words_are_frozen()
    {
        static IEnumerable<string> Words(string letters) =>
            from a in letters from b in letters from c in letters select $"{a}{b}{c}";
        string urduLetters = string.Concat(Enumerable.Range(0x621, 0xB3).Select(c => (char)c)
            .Where(c => c < 0x64B || "ٹپچڈڑژکگںھہۃیے".Contains(c)));
        string[] endings = ["", "n", "tion", "sion", "ture", "ght", "sch"];
        IEnumerable<string> keys = Words(urduLetters).Select(UrduKey)
            .Concat(Words("abcdefghijklmnopqrstuvwxyz")
                .SelectMany(word => endings.Select(ending => string.Join(',', RomanKeys(word + ending)))));
        Assert.Equal("30636ABFDB1965CC",
            Convert.ToHexString(SHA256.HashData(Encoding.ASCII.GetBytes(string.Join(' ', keys))))[..16]);
    }

    [Fact]
    public void Keys_are_bounded_and_allocate_nothing()
    {
        string roman = string.Concat(Enumerable.Repeat("jad", 1000));
        string urdu = string.Concat(Enumerable.Repeat("جد", 1000));
        Assert.Equal(SoundKey.MaxVariants, RomanKeys(roman).Count);
        Assert.Equal(UrduKey(urdu), RomanKeys(roman)[0]);
        Assert.Empty(UrduKey("abc"));
        Assert.Empty(RomanKeys("۱۲"));

        Span<char> key = stackalloc char[100];
        long before = GC.GetAllocatedBytesForCurrentThread();
        int lengths =
            SoundKey.FromRoman(roman, key, 1) + SoundKey.FromUrdu(urdu, key) + SoundKey.FromUrdu(urdu, key[..2]);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal((2 * SoundKey.MaxLength) + 2, lengths);
    }

    [DataFact]
    public void Most_held_out_spellings_meet_their_word()
    {
        (string Key, List<string> Keys)[] pairs =
        [
            .. File.ReadLines(TestData.PathOf("dev/roman-words.tsv")).Select(line => line.Split('\t'))
                .Select(row => (UrduKey(UrduNormalizer.Normalize(row[0])), RomanKeys(row[1]))),
        ];
        Assert.InRange(pairs.Average(pair => pair.Keys[0] == pair.Key ? 100 : 0), 87.5, 88.5);
        Assert.InRange(pairs.Average(pair => pair.Keys.Contains(pair.Key) ? 100 : 0), 95.5, 96.5);
    }
}
