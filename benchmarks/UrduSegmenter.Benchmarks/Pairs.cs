using System.Diagnostics;
using System.Globalization;
using UrduSegmenter.Benchmarks.Peers;

namespace UrduSegmenter.Benchmarks;

/// <summary>
/// Times one of our systems and its peer in turns of one pass each. A shared machine is slow for seconds at a time,
/// which skews a ratio of two benchmarks but slows both passes of a turn alike.
/// </summary>
internal static class Pairs
{
    private const int Launches = 3;
    private const int WarmUpTurns = 15;
    private const int Turns = 25;

    /// <summary>The quartiles of each system's speed over its peer's. Each pair has processes of its own, so that the JIT tunes for it alone.</summary>
    public static Dictionary<string, double[]> MeasureAll()
    {
        string[] systems = ["Matchers.Fmm", "Analyzers.Urdu", .. MeCabDictionary.Folder is null ? [] : (string[])["Matchers.Lattice"]];
        return systems.ToDictionary(system => system, system =>
        {
            double[] ratios = [.. Enumerable.Range(0, Launches).SelectMany(_ => Launch(system)).Order()];
            return Enumerable.Range(1, 3).Select(quartile => Math.Round(ratios[ratios.Length * quartile / 4], 3)).ToArray();
        });
    }

    /// <summary>Prints the ratio of each turn.</summary>
    public static void Run(string system)
    {
        using var analyzers = new Analyzers();
        using MeCab? mecab = system == "Matchers.Lattice" ? new() : null;
        var matchers = new Matchers();
        Func<long> ours = mecab is not null ? matchers.Lattice : system == "Matchers.Fmm" ? matchers.Fmm : analyzers.Urdu;
        Func<long> peer = mecab is not null ? mecab.Unigram : analyzers.Persian;
        for (int turn = -WarmUpTurns; turn < Turns; turn++)
        {
            double ratio = Time(peer) / Time(ours);
            if (turn >= 0)
            {
                Console.WriteLine(ratio.ToString(CultureInfo.InvariantCulture));
            }
        }
    }

    private static TimeSpan Time(Func<long> pass)
    {
        long start = Stopwatch.GetTimestamp();
        pass();
        return Stopwatch.GetElapsedTime(start);
    }

    private static IEnumerable<double> Launch(string system)
    {
        using Process process = Process.Start(new ProcessStartInfo(Environment.ProcessPath!, ["pair", system]) { RedirectStandardOutput = true })!;
        string[] lines = process.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        process.WaitForExit();
        return process.ExitCode == 0
            ? lines.Select(line => double.Parse(line, CultureInfo.InvariantCulture))
            : throw new InvalidOperationException($"Timing {system} beside its peer failed.");
    }
}
