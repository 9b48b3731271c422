using System.Diagnostics;

namespace UrduSegmenter.Cli.Tests.Web;

public sealed class StartUpTests
{
    [LinuxFact]
    public async Task Only_serve_loads_ASP_NET_Core()
    {
        var segment = await MappedFiles(process => process.StandardOutput, "segment");
        var serve = await MappedFiles(process => process.StandardError, "serve", "--urls", "http://127.0.0.1:0");
        Assert.DoesNotContain("Microsoft.AspNetCore", segment, StringComparison.Ordinal);
        Assert.Contains("Microsoft.AspNetCore", serve, StringComparison.Ordinal);
    }

    /// <summary>What a command has loaded by the time that it writes its first line.</summary>
    private static async Task<string> MappedFiles(Func<Process, StreamReader> stream, params string[] args)
    {
        using var process = Process.Start(new ProcessStartInfo("dotnet", [typeof(Tool).Assembly.Location, .. args])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        try
        {
            await process.StandardInput.WriteLineAsync("اس نے کہاکہ چلو");
            Assert.NotNull(await stream(process).ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1)));
            return await File.ReadAllTextAsync($"/proc/{process.Id}/maps");
        }
        finally
        {
            process.Kill();
        }
    }
}
