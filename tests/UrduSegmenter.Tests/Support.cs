using System.Text.RegularExpressions;

namespace UrduSegmenter.Tests;

internal static class Support
{
    public static readonly SegmenterOptions[] EveryMatcher =
    [
        new(),
        new() { IgnoreSpaces = true },
        new() { Algorithm = Algorithm.Fmm },
        new() { Algorithm = Algorithm.Dmm },
        new() { Algorithm = Algorithm.DmmBigram },
    ];

    public static string PathOf(string relative) =>
        Path.Combine(TestData.RepoRoot, "tests", "UrduSegmenter.Tests", relative);

    public static IEnumerable<string[]> Rows(string path) => File.ReadLines(path)
        .Where(line => line.Length > 0 && !line.StartsWith('#'))
        .Select(line => Array.ConvertAll(line.Split('\t'), Regex.Unescape));

    public static TheoryData<string[]> Cases(string name) => new(Rows(PathOf($"Cases/{name}.tsv")));

    /// <summary>Words with a space between them, and | between their parts.</summary>
    public static string Show(this Segmenter segmenter, string text) =>
        string.Join(
            ' ', segmenter.Tokenize(text).Select(token => string.Join('|', token.Parts.Select(part => part.Text))));

    public static string Describe(IEnumerable<Token> tokens) => string.Join('\n', tokens.Select(token =>
        $"{token.Text} {token.Normalized} {token.Kind} {token.Reason} {token.Start} {token.End} "
        + $"{token.StartsSentence} {string.Join(',', token.Parts)}"));

    public static string WithoutSpacing(string text) =>
        string.Concat(text.Where(c => c != '\u200C' && !char.IsWhiteSpace(c)));

    public static UserDictionary Dictionary(string entries) =>
        UserDictionary.Parse(new StringReader(entries), "words.txt");

    /// <summary>Changes, drops or repeats a few bytes.</summary>
    public static byte[] Mutate(byte[] original, Random random)
    {
        List<byte> bytes = [.. original];
        for (int n = random.Next(1, 5); n > 0; n--)
        {
            int at = random.Next(random.Next(3) == 0 ? Math.Min(64, bytes.Count) : bytes.Count);
            switch (random.Next(10))
            {
                case 0:
                    bytes.RemoveRange(at + 1, bytes.Count - at - 1);
                    break;
                case 1:
                    bytes.InsertRange(at, Enumerable.Repeat(bytes[at], 64 * random.Next(1, 10)));
                    break;
                default:
                    bytes[at] = (byte)random.Next(256);
                    break;
            }
        }

        return [.. bytes];
    }
}

/// <summary>Hands out text in pieces of the given sizes, again and again.</summary>
internal sealed class ChunkedReader(string text, params int[] sizes) : TextReader
{
    private int _position;
    private int _calls;

    public override int Read(char[] buffer, int index, int count)
    {
        count = Math.Min(Math.Min(count, sizes[_calls++ % sizes.Length]), text.Length - _position);
        text.CopyTo(_position, buffer, index, count);
        _position += count;
        return count;
    }
}

/// <summary>One line that never ends.</summary>
internal sealed class EndlessReader(string pattern) : TextReader
{
    public long Position { get; private set; }

    public override int Read() => pattern[(int)(Position++ % pattern.Length)];
}
