using CsCheck;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Matching;
using UrduSegmenter.Model;
using UrduSegmenter.Text;
using TypedChunk = UrduSegmenter.Matching.TypedChunk;

namespace UrduSegmenter.Tests;

/// <summary>Holds each shortcut for typed text to the plain code that it stands for.</summary>
public class ShortcutTests
{
    private static readonly Vocabulary Vocabulary = Segmenter.Default.Vocabulary;
    private static readonly SegmenterModel Model = SegmenterModel.Default;

    private static readonly string[] Words =
        [.. Model.Trie.ListWords().OrderBy(entry => entry.Node.Word).Take(5000).Select(entry => entry.Word)];

    // Words, some of them with a stray space, and long chunks that start alike.
    private static readonly Gen<string> Line = Gen.OneOf(
        Seeded.Text,
        Gen.OneOfConst(Words).Select(Gen.Int[0, 12], (word, at) => word.Insert(Math.Min(at, word.Length), " "))
            .Array[1, 60].Select(words => string.Join(' ', words)),
        Gen.OneOfConst(2, 16, 17, 130, 258).Select(length => new string('\u0628', length)).Array[4]
            .Select(chunks => string.Join(' ', chunks)));

    private readonly NormalizedText _text = new();

    [Fact]
    public void A_chunks_word_is_the_tries_whether_or_not_it_is_remembered()
    {
        var closed = new Vocabulary(Model, Lexicon.Parse(new StringReader(string.Join('\n', Words[..50])), ""), null);
        Seeded.Check(Line, 500, line => Assert.All(
            [Vocabulary, closed, Vocabulary],
            vocabulary => ForEachChunk(vocabulary, line, (chunk, _) =>
                Assert.Equal(vocabulary.Words.Find(_text.Codes.AsSpan(chunk.Start..chunk.End)), chunk.Word))));
    }

    [Fact]
    public void A_sure_chunk_has_no_stray_space_after_it()
    {
        int sure = 0, stray = 0;
        Seeded.Check(Line, 1500, line => ForEachChunk(Vocabulary, line, (chunk, next) =>
        {
            bool isStray =
                next.Word != TrieNode.Edge && TypedTextMatcher.MayBeStraySpace(Vocabulary, _text, chunk, next);
            Assert.False(chunk.IsSureBefore(next) && (isStray || !chunk.Word.IsCertain));
            sure += chunk.IsSureBefore(next) ? 1 : 0;
            stray += isStray && chunk.Word.IsCertain && next.Word.IsCertain ? 1 : 0;
        }));

        Assert.True(sure > 1000 && stray > 20, $"{sure} sure, {stray} stray");
    }

    [Fact]
    public void Spaces_are_counted_as_a_loop_counts_them() => Seeded.Check(Line, 1000, line =>
    {
        _text.Load(line);
        byte[] codes = _text.Codes;
        int[] spaces = [.. Enumerable.Range(0, _text.Length).Skip(1).Where(at => (_text.Gaps[at] & Gap.Spacing) != 0)];
        Assert.Equal(
            new SpaceCounts(
                spaces.Length,
                spaces.Count(at => Letters.Joins(codes[at - 1])),
                spaces.Count(at => !Letters.Joins(codes[at - 1]) && codes[at] != Letters.None),
                spaces.Prepend(0).Count(at => codes[at] != Letters.None)),
            SpaceCounts.Of(_text));
    });

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_number_is_measured_as_any_other_token_is(bool keepsV1Tokens) => Seeded.Check(
        Gen.Char["0123\u06F5  .,-@a\u0621\u0628\u0650\u200C\u200B\u20E3\u2028"].Array[0, 6], 3000, rest =>
        {
            _text.KeepsV1Tokens = keepsV1Tokens;
            _text.Load(['1', .. rest]);
            Assert.Equal(RunCutter.Classify(new(_text, 0)), RunCutter.Next(_text, 0));
        });

    [Fact]
    public void The_screens_sums_give_the_score_of_its_features()
    {
        (var matcher, var parts, var screen) = (new LineMatcher(), new PartList(), new GapScreen(Model));
        var features = new uint[GapFeatures.ScreenCount];
        Seeded.Check(Line, 300, line =>
        {
            _text.Load(line);
            TypingStyle style = TypingStyle.Of(_text);
            matcher.Match(Vocabulary, Algorithm.Lattice, style, _text, parts);
            for (int i = 1; i < parts.Count; i++)
            {
                if (GapClassifier.IsBetweenLetters(_text, parts.Span, i))
                {
                    (MatchedPart left, MatchedPart right) = (parts[i - 1], parts[i]);
                    Bigram bigram = Model.Bigrams.Find(left.Word, right.Word);
                    GapFeatures.ExtractScreen(Model, _text, style, left, right, bigram, features);
                    Assert.Equal(Model.Gaps.Score(features), screen.Score(_text, style, left, right, bigram));
                }
            }
        });
    }

    private void ForEachChunk(Vocabulary vocabulary, string line, Action<TypedChunk, TypedChunk> checkWithNext)
    {
        _text.Load(line);
        var runs = new TypedRuns();
        for (int start = 0; start < _text.Length;)
        {
            foreach (TypedRun run in runs.Read(vocabulary, _text, start))
            {
                for (int i = 1; i <= run.ChunkCount; i++)
                {
                    checkWithNext(runs.ChunksOf(run)[i], runs.ChunksOf(run)[i + 1]);
                }

                start = run.End;
            }
        }
    }
}
