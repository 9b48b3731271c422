using System.Text;

namespace UrduSegmenter.Cli.Tests;

/// <summary>What one command line did, run in this process.</summary>
internal sealed record ToolRun(int ExitCode, string Output, string Error)
{
    /// <summary>The output's lines, without their line breaks.</summary>
    public string[] Lines => Output.Split('\n')[..^1];

    public static ToolRun Of(params string[] args) => WithInput([], args);

    public static ToolRun WithInput(string input, params string[] args) =>
        WithInput(Encoding.UTF8.GetBytes(input), args);

    public static ToolRun WithInput(byte[] input, params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter { NewLine = "\n" };
        using var terminal = new Terminal(new MemoryStream(input), output, error);
        var code = Tool.Run(args, terminal);
        return new ToolRun(
            code, new UTF8Encoding(false, throwOnInvalidBytes: true).GetString(output.ToArray()), error.ToString());
    }

    /// <summary>Asserts exit code 0.</summary>
    public ToolRun Succeeds()
    {
        Assert.True(ExitCode == 0, $"Exit code {ExitCode}: {Error}");
        return this;
    }

    /// <summary>Asserts the exit code, and a message of the tool's own that holds each of the pieces.</summary>
    public ToolRun Fails(int exitCode, params string[] pieces)
    {
        Assert.True(ExitCode == exitCode, $"Exit code {ExitCode}: {Error}");
        Assert.DoesNotContain("internal error", Error, StringComparison.Ordinal);
        Assert.All(pieces, piece => Assert.Contains(piece, Error, StringComparison.Ordinal));
        return this;
    }
}
