using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene.Tests;

public class PieceCutterTests
{
    private static readonly List<string> Texts =
    [
        .. RandomText.Text.Take(300),
        "شہر، ضرورت مند لوگ (دل) شہرکےلوگ۔شہر 12ویں کتاب،ء کے",
        "،شہر پی۔ٹی۔وی، اے۔ حمید۔",
    ];

    [Theory]
    [InlineData(UrduTermRules.V1)]
    [InlineData(UrduTermRules.V2)]
    public void The_fast_path_cuts_the_plain_pieces(UrduTermRules rules) =>
        Assert.All(Texts, text => Assert.Equal(Cut(text, rules, fast: false), Cut(text, rules, fast: true)));

    [Fact]
    public void A_rare_word_is_remembered_as_whole_by_all_of_its_letters()
    {
        const string Word = "ژژڑڑظظغغثثضضذذطط";
        RecentStacks.RememberWhole(Word);
        RecentStacks.RememberWhole(Word + Word);
        Assert.Equal(
            [true, false, false, false],
            new[] { Word, Word[..^1], Word + Word[0], Word + Word }.Select(part => RecentStacks.IsWhole(part)));
    }

    // A piece that goes on with a word or a chunk comes with the text from the piece before, since units read that.
    private static List<(Piece, string)> Cut(string text, UrduTermRules rules, bool fast)
    {
        (var lines, var buffer) = (new SegmentedLines(Segmenter.Default, rules), new PieceBuffer());
        var cutter = new PieceCutter(Segmenter.Default, rules, buffer);
        for (lines.Reset(new StringReader(text)); lines.MoveNext();)
        {
            cutter.Add(lines.Current, fast);
        }

        Piece[] pieces = buffer.Pieces.ToArray();
        return [.. pieces.Select((piece, i) => (piece with { TextStart = 0, TextEnd = 0 }, TextOf(i)))];

        string TextOf(int i) =>
            new(buffer.Text[pieces[i == 0 || pieces[i].Starts == Starts.All ? i : i - 1].TextStart..pieces[i].TextEnd]);
    }
}
