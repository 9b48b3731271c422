using UrduSegmenter.Text;

namespace UrduSegmenter.Tests;

public class NormalizedTextTests
{
    [Fact]
    public void The_fast_path_writes_what_the_plain_one_does()
    {
        // The buffers are reused, so each text also meets what longer ones left behind.
        NormalizedText fast = new(), plain = new();
        Seeded.Check(Seeded.Text, 2000, source =>
        {
            fast.Load(source);
            plain.LoadPlainly(source);

            int length = plain.Length;
            Assert.Equal((length, plain.HasLineBreak), (fast.Length, fast.HasLineBreak));
            Assert.Equal(plain.Chars[..length], fast.Chars[..length]);
            Assert.Equal(plain.Codes[..(length + 1)], fast.Codes[..(length + 1)]);
            Assert.Equal(plain.Gaps[..(length + 1)], fast.Gaps[..(length + 1)]);
            Assert.Equal(plain.Offsets[..(length + 1)], fast.Offsets[..(length + 1)]);
        });
    }

    [Fact]
    public void The_vector_scan_for_spacing_agrees_with_a_loop()
    {
        var text = new NormalizedText();
        var random = new Random(1);
        Seeded.Check(Seeded.Text, 300, source =>
        {
            text.Load(source + source);
            for (int start = 0; start < text.Length; start++)
            {
                int end = random.Next(start, text.Length) + 1;
                ulong expected = 0;
                for (int at = start; at < Math.Min(end, start + NormalizedText.BlockLength); at++)
                {
                    expected |= (text.Gaps[at] & Gap.Spacing) != 0 ? 1UL << (at - start) : 0;
                }

                Assert.Equal(expected, text.SpacedBits(start, end));
            }
        });
    }

    [Fact]
    public void The_letter_codes_are_those_of_model_format_1()
    {
        const string Letters1 = "اآبپتٹثجچحخدڈذرڑزژسشصضطظعغفقکگلمنںوؤہۃھءیئے";

        Assert.Equal(Enumerable.Range(1, 43).Select(code => (byte)code), Letters.Encode(Letters1));
        Assert.Equal(string.Concat(Letters1.Order()), Letters.InUnicodeOrder);
        Assert.Equal(
            Letters1.Order(), Enumerable.Range(0, 0x10000).Select(c => (char)c).Where(Letters.IsInAlphabet));
    }
}
