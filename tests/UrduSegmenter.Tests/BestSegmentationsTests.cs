using UrduSegmenter.Matching;
using UrduSegmenter.Text;

namespace UrduSegmenter.Tests;

public class BestSegmentationsTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void They_start_with_the_segmenters_choice_and_are_distinct_ordered_and_whole(bool ignoreSpaces)
    {
        var segmenter = new Segmenter(new() { IgnoreSpaces = ignoreSpaces });
        Seeded.Check(Seeded.Text, 200, text =>
        {
            string line = text.Replace('\n', ' ').Replace('\r', ' ');

            IReadOnlyList<Segmentation> best = segmenter.BestSegmentations(line, 5);

            Assert.InRange(best.Count, 1, 5);
            Assert.Equal(Support.Describe(segmenter.Tokenize(line)), Support.Describe(best[0].Tokens));
            Assert.Equal(best.Select(one => one.Cost).Order(), best.Select(one => one.Cost));
            Assert.Distinct(best.Select(one => string.Join(' ', one.Tokens)));
            Assert.All(best, one =>
                Assert.Equal(Support.WithoutSpacing(line), Support.WithoutSpacing(string.Concat(one.Tokens))));
        });
    }

    [Fact]
    public void Both_readings_of_ambiguous_letters_are_there()
    {
        IReadOnlyList<Segmentation> best = new Segmenter(new() { IgnoreSpaces = true }).BestSegmentations("ہوتاکہ", 3);

        Assert.Superset(
            new HashSet<string> { "ہوتا کہ", "ہو تاکہ" }, best.Select(one => string.Join(' ', one.Tokens)).ToHashSet());
    }

    [Fact]
    public void The_paths_are_distinct_and_the_first_is_the_lattices()
    {
        var (text, parts) = (new NormalizedText(), new PartList());
        text.Load("ہمنےکلایکنئیکتابپڑھی");
        new LineMatcher().Match(Segmenter.Default.Vocabulary, Algorithm.Lattice, TypingStyle.Ignored, text, parts);

        var paths = new NBestLattice(Segmenter.Default.Vocabulary, text, TypingStyle.Ignored).ListPaths().Take(200)
            .Select(path => string.Join(',', path.Parts.Select(part => part.End))).ToList();

        Assert.Equal(string.Join(',', parts.Span.ToArray().Select(part => part.End)), paths[0]);
        Assert.Equal(200, paths.Distinct().Count());
    }

    [Fact]
    public void Bad_arguments_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => Segmenter.Default.BestSegmentations("a", 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => Segmenter.Default.BestSegmentations("a", 101));
        Assert.Throws<ArgumentException>(() => Segmenter.Default.BestSegmentations("a\nb", 2));
        Assert.Throws<ArgumentException>(() => Segmenter.Default.BestSegmentations(new string('a', 16_385), 2));
        Assert.Throws<NotSupportedException>(
            () => new Segmenter(new() { Algorithm = Algorithm.Fmm }).BestSegmentations("a", 2));
    }
}
