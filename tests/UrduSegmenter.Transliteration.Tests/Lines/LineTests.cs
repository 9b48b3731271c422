using UrduSegmenter.Transliteration.Engine.Lines;

namespace UrduSegmenter.Transliteration.Tests.Lines;

public class LineTests
{
    [Theory]
    [InlineData("ek, do!", "ek do")]
    [InlineData("dekho https://a.pk/b?c=d aur (www.x.org).", "dekho aur")]
    [InlineData("likho ali@mail.com ya @ali #khabar", "likho ya")]
    [InlineData("dawn.com/news par", "par")]
    [InlineData("Daraz.PK se ASP.NET tak", "se tak")]
    [InlineData("dekho,dawn.com aur amazon.in/dp", "dekho aur")]
    [InlineData("aya.in logon", "aya in logon")]
    [InlineData("4G mp3 14 µm Straße 12 baje", "baje")]
    [InlineData("aya.me gaya", "aya me gaya")]
    [InlineData("", "")]
    public void Addresses_and_codes_are_not_words(string text, string words)
    {
        List<TextRun> runs = TextRuns.Split(text, (t, i) => char.IsAsciiLetter(t[i]));
        Assert.Equal(words, string.Join(' ', runs.Where(run => run.IsWord).Select(run => run.Text)));
        Assert.Equal(text, string.Concat(runs.Select(run => run.Text)));
    }

    [Fact]
    public void The_best_lines_are_those_of_the_full_product()
    {
        var random = new Random(3);
        for (int trial = 0; trial < 50; trial++)
        {
            Candidate[][] slots =
            [
                .. Enumerable.Range(0, 5).Select(_ =>
                    Enumerable.Range(0, random.Next(1, 4)).Select(i => new Candidate($"{i}", random.NextDouble()))
                        .OrderBy(c => c.Cost).ToArray()),
            ];
            IEnumerable<Candidate> all = slots.Aggregate(
                Enumerable.Repeat(new Candidate("", 0), 1),
                (lines, slot) => lines.SelectMany(line =>
                    slot.Select(c => new Candidate(line.Text + c.Text, line.Cost + c.Cost))));
            Assert.Equal(
                all.OrderBy(c => c.Cost).Take(7).Select(c => c.Text),
                LineCandidates.Combine(slots, 7).Select(c => c.Text));
        }
    }
}
