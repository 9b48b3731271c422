using CsCheck;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Matching;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Tests;

/// <summary>Holds the fast lattice and its cache to <see cref="PlainViterbi"/>.</summary>
public class LatticeTests
{
    private static readonly UserDictionary Dictionary =
        UserDictionary.Load(Support.PathOf("Fixtures/user-dictionary-v1.txt"));

    private static readonly Vocabulary[] Vocabularies =
        [Segmenter.Default.Vocabulary, new(SegmenterModel.Default, null, Dictionary)];

    [Theory]
    [InlineData(0, true)]
    [InlineData(0, false)]
    [InlineData(1, true)]
    [InlineData(1, false)]
    public void The_lattice_finds_the_plain_path(int vocabulary, bool readsSpaces)
    {
        var lattice = new Lattice();
        Seeded.Check(Seeded.Text, 200, line => Compare(lattice, Vocabularies[vocabulary], line, readsSpaces));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void So_it_does_where_the_sums_wrap_and_the_arcs_fill_several_batches(bool readsSpaces) =>
        Seeded.Check(Seeded.LongLine, 1, line =>
        {
            string run = string.Concat(line.Where(c => UrduNormalizer.IsUrduLetter(c) || c is ' ' or '\u200C'));
            Compare(new(), Vocabularies[0], run[..4000], readsSpaces);
        });

    [Fact]
    public void A_remembered_chunk_has_the_plain_path_beside_any_neighbours()
    {
        string[] words = [.. SegmenterModel.Default.Trie.ListWords().OrderBy(entry => entry.Node.Word).Take(25)
            .Select(entry => entry.Word)];
        Gen<string> word = Gen.OneOfConst(words);
        (var lattice, var runs, var text, var parts) =
            (new Lattice(), new TypedRuns(), new NormalizedText(), new PartList());
        var vocabulary = new Vocabulary(SegmenterModel.Default, null, null);
        int hits = 0;
        Seeded.Check(word.Array[4], 1500, four =>
        {
            TrieNode NodeOf(string neighbour) => SegmenterModel.Default.Trie.Find(Letters.Encode(neighbour));
            text.Load(four[1] + four[2]);
            parts.Reset(text.Length);
            var stretch = new Stretch(0, text.Length, NodeOf(four[0]), NodeOf(four[3]));
            TypingStyle style = TypingStyle.Usual with { CareLevel = (byte)(four[0].Length % 4) };
            ulong key = RecentCuts.KeyOf(text, runs.ChunksOf(runs.Read(vocabulary, text, 0)[0])[1], style);
            if (RecentCuts.TryAdd(key, 0, text.Length, parts, out _))
            {
                hits++;
                Assert.Equal(new PlainViterbi(vocabulary, text, stretch, style).BestPath(), PathOf(parts));
            }
            else if (lattice.Match(vocabulary, text, stretch, style, parts))
            {
                RecentCuts.Remember(key, parts.Span);
            }
        });

        Assert.InRange(hits, 200, 1500);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void A_packed_beam_gives_the_plain_path_beside_other_neighbours(int index)
    {
        (Vocabulary vocabulary, var lattice, var text, var parts) =
            (Vocabularies[index], new Lattice(), new NormalizedText(), new PartList());
        (string Word, TrieNode Node)[] words =
            [.. SegmenterModel.Default.Trie.ListWords().OrderBy(entry => entry.Node.Word).Take(3000)];
        int packed = 0, changed = 0;
        Seeded.Check(Gen.OneOfConst(words).Array[4].Select(Gen.Byte[0, 3]), 2500, input =>
        {
            ((string Word, TrieNode Node)[] four, byte care) = input;
            TypingStyle style = TypingStyle.Usual with { CareLevel = care };
            text.Load(four[1].Word + four[2].Word);
            parts.Reset(text.Length);
            var stretch = Stretch.OfRun(0, text.Length);
            if (text.Length <= Vocabulary.MaxPartLength && !lattice.Match(vocabulary, text, stretch, style, parts)
                && lattice.TryGetBeam(vocabulary, text, stretch, out Beam beam))
            {
                var alone = PathOf(parts);
                parts.Reset(text.Length);
                stretch = new(0, text.Length, four[0].Node, four[3].Node);
                new Lattice().MatchAgain(vocabulary, text, stretch, style, beam, parts);
                Assert.Equal(new PlainViterbi(vocabulary, text, stretch, style).BestPath(), PathOf(parts));
                packed++;
                changed += alone.SequenceEqual(PathOf(parts)) ? 0 : 1;
            }
        });

        Assert.True(packed > 200 && changed > 5, $"{packed} packed, {changed} changed");
    }

    [Theory]
    [InlineData(16)]
    [InlineData(15, 1)]
    [InlineData(1, 14, 1)]
    [InlineData(3, 4, 5)]
    public void Remembered_cuts_come_back_whole(params int[] lengths)
    {
        (var parts, var found) = (new PartList(), new PartList());
        parts.Reset(20);
        found.Reset(20);
        int end = 2;
        foreach (int length in lengths)
        {
            parts.Add(end, end += length, TrieNode.MaxWord - parts.Count);
        }

        ulong key = MemoTable.NewSeed();
        RecentCuts.Remember(key, parts.Span);
        Assert.True(RecentCuts.TryAdd(key, 2, end, found, out _));
        Assert.Equal(PathOf(parts), PathOf(found));
    }

    [Fact]
    public void A_worker_that_has_read_other_text_gives_a_new_workers_parts()
    {
        (var used, var text, var parts) = (new LineMatcher(), new NormalizedText(), new PartList());
        Seeded.Check(Gen.Select(Seeded.Text, Gen.Int[0, 1]), 300, input =>
        {
            // Nothing is remembered for a new vocabulary.
            var unused = new Vocabulary(SegmenterModel.Default, null, input.Item2 == 0 ? null : Dictionary);
            text.Load(input.Item1);
            new LineMatcher().Match(unused, Algorithm.Lattice, TypingStyle.Usual, text, parts);
            var expected = PathOf(parts);
            for (int again = 0; again < 2; again++)
            {
                used.Match(Vocabularies[input.Item2], Algorithm.Lattice, TypingStyle.Usual, text, parts);
                Assert.Equal(expected, PathOf(parts));
            }
        });
    }

    private static void Compare(Lattice lattice, Vocabulary vocabulary, string line, bool readsSpaces)
    {
        (var text, var parts) = (new NormalizedText(), new PartList());
        text.Load(line);
        TypingStyle style = readsSpaces ? TypingStyle.Of(text) : TypingStyle.Ignored;
        for (int start = 0, end; start < text.Length; start = end)
        {
            (TokenKind kind, end) = RunCutter.Next(text, start);
            if (kind == TokenKind.Urdu)
            {
                parts.Reset(text.Length);
                lattice.Match(vocabulary, text, Stretch.OfRun(start, end), style, parts);
                Assert.Equal(
                    new PlainViterbi(vocabulary, text, Stretch.OfRun(start, end), style).BestPath(), PathOf(parts));
            }
        }
    }

    private static List<(int, int, int)> PathOf(PartList parts) =>
        [.. parts.Span.ToArray().Select(part => (part.Start, part.End, part.Word))];
}
