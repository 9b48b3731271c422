using System.Runtime.Versioning;
using UrduSegmenter.Cli.IO;

namespace UrduSegmenter.Cli.Tests;

public sealed class OutputFileTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly Terminal _terminal = new(Stream.Null, Stream.Null, TextWriter.Null);

    public void Dispose()
    {
        _folder.Dispose();
        _terminal.Dispose();
    }

    [Fact]
    public void A_file_changes_only_on_commit()
    {
        var path = _folder.Write("out.txt", "old");
        using (var output = OutputFile.Open(path, _terminal))
        {
            output.Stream.Write("new"u8);
        }

        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(_folder.Root));
        Write(path, "کتاب");
        Assert.Equal("کتاب\n"u8.ToArray(), File.ReadAllBytes(path));
        Assert.Equal([path], Directory.GetFiles(_folder.Root));
    }

    [Fact]
    public void A_name_in_gz_gets_gzip()
    {
        var path = _folder.PathOf("out.txt.gz");
        Write(path, "کتاب");
        Assert.True(FileSniffer.IsGzip(File.ReadAllBytes(path)));
        Assert.Equal(["کتاب"], InputFile.ReadLines(path, _terminal));
    }

    [Fact]
    public void A_path_that_cannot_be_written_is_refused_with_the_cause()
    {
        ToolRun.Of("segment", "--text", "a", "-o", _folder.PathOf("absent/out.txt"))
            .Fails(1, "out.txt", "folder does not exist");
        ToolRun.Of("segment", "--text", "a", "-o", _folder.Root).Fails(1, "it is a folder");
    }

    [LinuxFact]
    [SupportedOSPlatform("linux")]
    public void Links_and_permissions_survive()
    {
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        var target = _folder.Write("target.txt", "old");
        File.SetUnixFileMode(target, Private);
        var link = File.CreateSymbolicLink(_folder.PathOf("link.txt"), "target.txt").FullName;
        Write(link, "new");
        Assert.Equal("target.txt", new FileInfo(link).LinkTarget);
        Assert.Equal(("new\n", Private), (File.ReadAllText(target), File.GetUnixFileMode(target)));
    }

    private void Write(string path, string line)
    {
        using var output = OutputFile.Open(path, _terminal);
        output.Writer.WriteLine(line);
        output.Commit();
    }
}
