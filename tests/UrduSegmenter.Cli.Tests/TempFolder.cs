using System.Text;

namespace UrduSegmenter.Cli.Tests;

/// <summary>A folder for one test's files. Its name has Urdu and a space in it, as users' folders do.</summary>
internal sealed class TempFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("urduseg اردو ").FullName;

    public string PathOf(string name) => Path.Combine(Root, name);

    /// <summary>Writes a file in UTF-8, and returns its path.</summary>
    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        var path = PathOf(name);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllBytes(path, bytes);
        return path;
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
