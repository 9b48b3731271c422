using CsCheck;
using UrduSegmenter.Matching;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Tests;

public class SpacedPairsTests
{
    private static readonly SegmenterModel Model = SegmenterModel.Default;

    private static readonly Dictionary<int, string> Words = Model.Trie.ListWords()
        .Where(entry => entry.Node.Word > WordInfo.Edge).ToDictionary(entry => entry.Node.Word, entry => entry.Word);

    private static readonly ILookup<bool, (int First, int Second)> PairsByAttestation = Model.Bigrams.List()
        .Where(pair => Words.ContainsKey(pair.First) && Words.ContainsKey(pair.Second))
        .ToLookup(pair => pair.Bigram.IsAttestedJoin, pair => (pair.First, pair.Second));

    [Fact]
    public void The_filter_holds_every_attested_join_and_few_other_pairs()
    {
        var joins = new AttestedJoins(Model.Bigrams);

        Assert.NotEmpty(PairsByAttestation[true]);
        Assert.DoesNotContain(PairsByAttestation[true], pair => !joins.MayHold(pair.First, pair.Second));
        Assert.InRange(
            PairsByAttestation[false].Average(pair => joins.MayHold(pair.First, pair.Second) ? 1 : 0), 0, 0.03);
    }

    [Fact]
    public void The_filter_and_the_remembered_decisions_change_no_decision()
    {
        (var text, var matcher, var parts) = (new NormalizedText(), new LineMatcher(), new PartList());
        var pairs = new SpacedPairs(Model);
        var kinds = new List<GapKind>();

        // Few pairs, so that each comes again with another mark at its space, or with a bari ye inside.
        (int First, int Second)[] some =
            [.. PairsByAttestation.SelectMany(group => group.Where((_, index) => index % 97 == 0).Take(150))];
        Gen<string> pair = Gen.Select(
            Gen.OneOfConst(some),
            Gen.OneOfConst(" ", " ", "\u0650 ", "\u064B "),
            Gen.OneOfConst(UrduChars.Ye, UrduChars.BariYe),
            (ids, space, ye) => Words[ids.First] + space + Words[ids.Second].Replace(UrduChars.Ye, ye));
        Seeded.Check(pair.Array[1, 10], 600, line =>
        {
            text.Load(string.Join(' ', line));
            matcher.Match(Segmenter.Default.Vocabulary, Algorithm.Lattice, TypingStyle.Usual, text, parts);
            PartRoles.Assign(Model.Lists, text, parts.Span);
            int[] gaps = [.. Enumerable.Range(1, parts.Count - 1)
                .Where(i => SpacedPairs.Covers(text.Gaps[parts[i].Start], parts[i - 1], parts[i]))];
            int[] kept = [.. pairs.KeepPossibleJoins(text, parts.Span, gaps.ToArray())];
            foreach (int i in gaps)
            {
                GapKind kind = pairs.Judge(text, parts[i - 1], parts[i]);
                Assert.Equal(kind, pairs.Decide(text, parts[i - 1], parts[i]));
                Assert.True(kind == GapKind.Word || kept.Contains(i));
                kinds.Add(kind);
            }
        });

        Assert.InRange(kinds.Count(kind => kind != GapKind.Word), 200, kinds.Count - 200);
    }
}
