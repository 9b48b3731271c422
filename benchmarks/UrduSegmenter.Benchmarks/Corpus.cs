using System.IO.Compression;
using System.Text.Json;
using UrduSegmenter.Transliteration;

namespace UrduSegmenter.Benchmarks;

/// <summary>The text that is measured: from the data folder or, without one, a built-in sample repeated.</summary>
internal static class Corpus
{
    public const int NewsLength = 2_000_000;

    private const string NewsFile = "dev/search-news/corpus.jsonl.gz";
    private const int WordsInALine = 10;

    private static readonly Lazy<string[]> LazyNews = new(() => TakeCharacters(Lines(Script.Urdu), NewsLength));

    /// <summary>News summaries as they were typed, one a line.</summary>
    public static string[] News => LazyNews.Value;

    public static string Name => Find(NewsFile) is null ? "a built-in sample, repeated" : "dev/search-news";

    /// <summary>Lines in a script, without end. They repeat only when their source runs out.</summary>
    public static IEnumerable<string> Lines(Script script) => script switch
    {
        // The file is sorted by topic, so every third summary is taken.
        Script.Urdu => Read(NewsFile, script, lines => lines.Where((_, index) => index % 3 == 0).Select(TextOf)),
        Script.Roman => Read("dev/roman-sentences.tsv", script, lines => lines.Select(line => line.Split('\t')[1])),
        Script.Persian => Read("train/phones/persian.tsv", script, DistinctWords),
        Script.Hindi => Read("train/phones/hindi.tsv", script, DistinctWords),
        Script.Turf => Lines(Script.Urdu).Select(Transliterator.Create(Script.Urdu, script).Transliterate),
        Script.Dabire => Lines(Script.Persian).Select(Transliterator.Create(Script.Persian, script).Transliterate),
        _ => throw new ArgumentOutOfRangeException(nameof(script)),
    };

    /// <summary>The first lines, the last of them cut so that they hold exactly so many characters.</summary>
    public static string[] TakeCharacters(IEnumerable<string> lines, int count)
    {
        var taken = new List<string>();
        foreach (string line in lines)
        {
            taken.Add(line[..Math.Min(line.Length, count)]);
            count -= taken[^1].Length;
            if (count == 0)
            {
                break;
            }
        }

        return [.. taken];
    }

    /// <summary>The lines of a file in Samples/, by its script's name.</summary>
    public static IEnumerable<string> Sample(string script) =>
        ReadLines(typeof(Corpus).Assembly.GetManifestResourceStream(script.ToLowerInvariant())!);

    public static string WithoutSpaces(string text) =>
        string.Concat(text.Where(c => !char.IsWhiteSpace(c) && c != '\u200C'));

    private static IEnumerable<string> Read(
        string file, Script script, Func<IEnumerable<string>, IEnumerable<string>> parse)
    {
        string[] lines = [.. Find(file) is { } path ? parse(ReadLines(Open(path))) : Sample(script.ToString())];
        return Enumerable.Range(0, int.MaxValue).Select(index => lines[index % lines.Length]);
    }

    private static Stream Open(string path) => Path.GetExtension(path) == ".gz"
        ? new GZipStream(File.OpenRead(path), CompressionMode.Decompress)
        : File.OpenRead(path);

    private static IEnumerable<string> ReadLines(Stream stream)
    {
        using var reader = new StreamReader(stream);
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    private static string TextOf(string json)
    {
        using var document = JsonDocument.Parse(json);
        return document.RootElement.GetProperty("text").GetString()!.ReplaceLineEndings(" ");
    }

    private static IEnumerable<string> DistinctWords(IEnumerable<string> lines)
    {
        string[] words = [.. lines.Select(line => line.Split('\t')[0]).Distinct()];
        new Random(1).Shuffle(words);
        return words.Chunk(WordsInALine).Select(line => string.Join(' ', line));
    }

    private static string? Find(string file)
    {
        string? folder = Environment.GetEnvironmentVariable("URDUSEG_DATA");
        string? path = string.IsNullOrEmpty(folder) ? null : Path.Combine(folder, file);
        return File.Exists(path) ? path : null;
    }
}
