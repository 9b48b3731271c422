using System.IO.Compression;

namespace UrduSegmenter.Training;

/// <summary>The folder of training data, and where to report progress.</summary>
internal sealed class TrainingData(string folder, Action<string> progress)
{
    public void Report(string message) => progress(message);

    public string PathOf(string relative) => Path.Combine(folder, relative);

    /// <summary>The lines of a file below the folder, which may be in gzip.</summary>
    public IEnumerable<string> ReadLines(string relative)
    {
        string path = PathOf(relative);
        using Stream file = File.Exists(path)
            ? File.OpenRead(path)
            : throw new InputFormatException(path, 0, "there is no such file.");
        bool isGzip = path.EndsWith(".gz", StringComparison.Ordinal);
        using var reader = new StreamReader(isGzip ? new GZipStream(file, CompressionMode.Decompress) : file);
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    /// <summary>The fields of each line that is not blank. A line with too few is an error.</summary>
    public IEnumerable<string[]> ReadRows(string relative, int fields, char separator = '\t') =>
        NumberRows(relative, fields, separator).Select(row => row.Fields);

    /// <summary>Rows of <paramref name="fields"/> texts and then a count.</summary>
    public IEnumerable<(string[] Fields, int Count)> ReadCounts(string relative, int fields) =>
        NumberRows(relative, fields + 1, '\t').Select(row =>
            int.TryParse(row.Fields[fields], out int count) && count >= 0
                ? (row.Fields, count)
                : throw new InputFormatException(
                    PathOf(relative), row.Line, $"'{row.Fields[fields]}' is not a count."));

    private IEnumerable<(int Line, string[] Fields)> NumberRows(string relative, int fields, char separator)
    {
        foreach ((int index, string line) in ReadLines(relative).Index().Where(line => line.Item.Length > 0))
        {
            string[] row = line.Split(separator);
            yield return row.Length >= fields
                ? (index + 1, row)
                : throw new InputFormatException(
                    PathOf(relative), index + 1, $"expected {fields} fields, but found {row.Length}.");
        }
    }
}
