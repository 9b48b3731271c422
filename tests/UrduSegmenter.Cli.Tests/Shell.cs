using System.Diagnostics;
using System.Text;

namespace UrduSegmenter.Cli.Tests;

/// <summary>Runs a bash script, in which $DLL is the tool.</summary>
internal static class Shell
{
    public static async Task<(string Output, string Error)> Run(string script, string folder)
    {
        var start = new ProcessStartInfo("bash", ["-c", script])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            Environment = { ["DLL"] = typeof(Tool).Assembly.Location, ["LC_ALL"] = "C" },
        };
        using var process = Process.Start(start);
        try
        {
            var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            var streams = await Task.WhenAll(output, error).WaitAsync(TimeSpan.FromMinutes(1));
            return (streams[0], streams[1]);
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }
    }
}
