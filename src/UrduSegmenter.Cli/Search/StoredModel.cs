using System.Security.Cryptography;

namespace UrduSegmenter.Cli.Search;

/// <summary>A segmenter model that an index keeps a copy of, so that searches need no other file.</summary>
internal sealed class StoredModel
{
    private const string Prefix = "segmenter-";
    private const string Extension = ".model";
    private const int HashDigits = 16;

    private readonly byte[] _bytes;

    private StoredModel(byte[] bytes, string suffix)
    {
        _bytes = bytes;
        FileName = bytes.Length == 0
            ? ""
            : $"{Prefix}{Convert.ToHexStringLower(SHA256.HashData(bytes))[..HashDigits]}{Extension}{suffix}";
    }

    /// <summary>The copy's name, which tells models apart by their content; empty for the shipped model.</summary>
    public string FileName { get; }

    /// <summary>Reads and checks the model that <c>--model</c> names.</summary>
    public static StoredModel Read(string path)
    {
        SegmenterFlags.LoadModel(path);
        bool isShipped = !File.Exists(path);
        return new(
            isShipped ? [] : File.ReadAllBytes(path),
            path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? ".gz" : "");
    }

    public static bool IsCopy(string fileName) => fileName.StartsWith(Prefix, StringComparison.Ordinal)
        && fileName.Contains(Extension, StringComparison.Ordinal);

    public static SegmenterModel Load(string folder, string fileName)
    {
        string path = Path.Combine(folder, Path.GetFileName(fileName));
        return File.Exists(path)
            ? SegmenterFlags.LoadModel(path)
            : throw new InputFormatException(
                folder, 0, $"the index's model, {fileName}, is missing. Copy the model's file back under that name.");
    }

    /// <summary>Writes the copy through to the disk, since a commit will refer to it.</summary>
    public void CopyTo(string folder)
    {
        using var file = new FileStream(Path.Combine(folder, FileName), FileMode.Create);
        file.Write(_bytes);
        file.Flush(flushToDisk: true);
    }
}
