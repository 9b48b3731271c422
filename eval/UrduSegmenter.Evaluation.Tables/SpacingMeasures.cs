namespace UrduSegmenter.Evaluation.Tables;

/// <summary>What the segmenter does to text as people typed it: the good, and the harm.</summary>
internal static class SpacingMeasures
{
    private const double PerWords = 10_000;

    // Both ways of writing a future are right: solid, and with its ending apart.
    private static readonly string[] FutureEndings = ["گا", "گی", "گے"];

    /// <summary>Damage to verse that was rightly spaced.</summary>
    public static Measurement Harm(Subject subject)
    {
        var verse = subject.Lines("dev/verse.txt");
        var damage = new List<string>();
        foreach (var (typed, found) in Parse(verse).Zip(Parse(subject.Filter(verse, "segment", "--format", "parts"))))
        {
            RequireSameText(typed, found);
            foreach (var (at, left, right) in UrduCuts(typed, found))
            {
                if (found.Gaps[at] == Gap.None)
                {
                    damage.Add($"{left}+{right}");
                }
                else if (found.Gaps[at] == Gap.Word && typed.Gaps[at] == Gap.None && !FutureEndings.Contains(right))
                {
                    damage.Add($"{left} {right}");
                }
            }
        }

        var rate = PerWords * damage.Count / Parse(verse).Sum(line => line.WordCount);
        return new([new("harm", rate, "Words cut or fused, per 10,000 words of rightly spaced verse")], damage);
    }

    /// <summary>Spaces restored to web articles, and words cut that should have stayed whole.</summary>
    public static Measurement Typed(Subject subject)
    {
        var input = subject.Lines("dev/web.typed.txt");
        var output = subject.Filter(input, "segment", "--format", "parts", "--skip", "names");
        var usage = CountPartsAndPairs(subject);
        var (scores, falseCuts) = (new Scores(), new List<string>());
        foreach (var (gold, typed, found) in Parse(subject.Lines("dev/web.txt")).Zip(Parse(input), Parse(output)))
        {
            RequireSameText(gold, found);
            scores.Add(gold, found, typed);

            // This gold leaves many pairs glued. Cutting one is no error if the training gold mostly writes it apart.
            falseCuts.AddRange(
                from cut in UrduCuts(found, found)
                where (gold.Gaps[cut.At], typed.Gaps[cut.At], found.Gaps[cut.At]) is (Gap.None, Gap.None, Gap.Word)
                let apart = $"{cut.Left} {cut.Right}"
                where usage.GetValueOrDefault(apart) <= usage.GetValueOrDefault(cut.Left + cut.Right)
                select apart);
        }

        var repair = scores.Repair.GetValueOrDefault();
        Figure[] figures =
        [
            new("restored", repair.RestoredPercent, "Omitted spaces put back in web articles, in percent"),
            new("false-cuts", PerWords * falseCuts.Count / repair.Words, "Words cut wrongly there, per 10,000 words"),
        ];
        return new(figures, falseCuts);
    }

    private static IEnumerable<SegmentedLine> Parse(string[] lines) =>
        lines.Select((line, index) => SegmentedLine.Parse(line, index + 1));

    private static void RequireSameText(SegmentedLine given, SegmentedLine found)
    {
        if (given.Text != found.Text)
        {
            throw new InvalidDataException($"segment changed more than the spacing of line {given.LineNumber}.");
        }
    }

    /// <summary>The places where either line cuts between two pieces of Urdu, and those pieces.</summary>
    private static IEnumerable<(int At, string Left, string Right)> UrduCuts(SegmentedLine one, SegmentedLine other)
    {
        var either = one with { Gaps = [.. one.Gaps.Zip(other.Gaps, (a, b) => a > b ? a : b)] };
        var (at, left) = (0, "");
        foreach (var (piece, _) in either.Parts())
        {
            var right = PlainSpelling.Of(piece);
            if (PlainSpelling.IsUrduWord(left) && PlainSpelling.IsUrduWord(right))
            {
                yield return (at, left, right);
            }

            (at, left) = (at + piece.Length, right);
        }
    }

    /// <summary>How often the training gold has each part, and each two parts with a space between them.</summary>
    private static Dictionary<string, int> CountPartsAndPairs(Subject subject) =>
        subject.Lines("train/zia.txt").Concat(subject.Lines("train/cle.txt"))
            .Select(line => SegmentedLine.Parse(PlainSpelling.Of(line)).Parts().Select(part => part.Text).ToList())
            .SelectMany(parts => parts.Concat(parts.Zip(parts.Skip(1), (left, right) => $"{left} {right}")))
            .CountBy(entry => entry)
            .ToDictionary();
}
