using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Tests.Models;

public class ShortSearchTests
{
    [Fact]
    public void Finds_what_a_plain_search_finds_in_any_range()
    {
        var random = new Random(4);
        ushort[] sorted = [.. Enumerable.Range(0, 300).Where(_ => random.Next(2) == 0).Select(value => (ushort)value)];
        ushort[] padded = ShortSearch.Pad(sorted.Length);
        sorted.CopyTo(padded, 0);
        for (int i = 0; i < 20_000; i++)
        {
            int start = random.Next(sorted.Length + 1), end = random.Next(start, sorted.Length + 1);
            ushort value = (ushort)random.Next(300);
            int expected = Array.IndexOf(sorted, value, start, end - start);
            Assert.Equal(expected, ShortSearch.IndexOf(padded, start, end, value));
            Assert.Equal(expected, ShortSearch.IndexOfSorted(padded, start, end, value));
        }
    }
}
