using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using UrduSegmenter.Benchmarks.Peers;

namespace UrduSegmenter.Benchmarks;

/// <summary>
/// Times two benchmarks in turns of one pass each. A shared machine is slow for seconds at a time, which skews the
/// ratio of two separate runs but slows both passes of a turn alike. A pair is written as
/// <c>Class.Method/Class.Method</c>, and its ratio is the speed of the first over that of the second.
/// </summary>
internal static class Pairs
{
    private const int Launches = 3;
    private const int WarmUpTurns = 15;
    private const int Turns = 25;

    private static readonly string[] ReportedPairs =
    [
        "Matchers.Lattice/MeCab.Unigram",
        "Matchers.Lemmas/Matchers.LatticeTyped",
        "Matchers.Fmm/Analyzers.Persian",
        "Analyzers.Urdu/Analyzers.Persian",
    ];

    /// <summary>The pairs that the docs report, less those that need MeCab where it is not installed.</summary>
    public static string[] Reported =>
        [.. ReportedPairs.Where(pair => MeCabDictionary.Folder is not null || !pair.Contains(nameof(MeCab)))];

    /// <summary>
    /// The quartiles of each pair's ratio. A pair has processes of its own, so that the JIT tunes for it alone. A quick
    /// run has one process, and counts CPU time.
    /// </summary>
    public static Dictionary<string, double[]> Measure(IEnumerable<string> pairs, bool quick) => pairs.ToDictionary(
        pair => pair,
        pair => Quartiles(Enumerable.Range(0, quick ? 1 : Launches).SelectMany(_ => Launch(pair, quick))));

    /// <summary>Prints the ratio of each turn. This is what a launched process does.</summary>
    public static void PrintTurns(string pair, bool countCpuTime)
    {
        if (pair.Split('/') is not [string firstName, string secondName])
        {
            throw new ArgumentException($"'{pair}' is no pair. Write one as {ReportedPairs[0]}.");
        }

        long started = Stopwatch.GetTimestamp();
        Func<TimeSpan> clock = countCpuTime
            ? () => Environment.CpuUsage.TotalTime
            : () => Stopwatch.GetElapsedTime(started);
        Action first = FindBenchmark(firstName);
        Action second = FindBenchmark(secondName);
        for (int turn = -WarmUpTurns; turn < Turns; turn++)
        {
            double ratio = Time(second, clock) / Time(first, clock);
            if (turn >= 0)
            {
                Console.WriteLine(ratio.ToString(CultureInfo.InvariantCulture));
            }
        }
    }

    private static Action FindBenchmark(string name)
    {
        MethodInfo method = typeof(Pairs).Assembly.GetExportedTypes()
            .SelectMany(type => type.GetMethods())
            .FirstOrDefault(method => $"{method.ReflectedType!.Name}.{method.Name}" == name)
            ?? throw new ArgumentException($"There is no benchmark {name}.");
        object? instance = Activator.CreateInstance(method.ReflectedType!);
        return () => method.Invoke(instance, null);
    }

    private static TimeSpan Time(Action pass, Func<TimeSpan> clock)
    {
        TimeSpan start = clock();
        pass();
        return clock() - start;
    }

    private static IEnumerable<double> Launch(string pair, bool quick)
    {
        var start = new ProcessStartInfo(Environment.ProcessPath!, ["turns", quick ? "quick" : "full", pair])
        {
            RedirectStandardOutput = true,
        };
        using Process process = Process.Start(start)!;
        string[] lines = process.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        process.WaitForExit();
        return process.ExitCode == 0
            ? lines.Select(line => double.Parse(line, CultureInfo.InvariantCulture))
            : throw new InvalidOperationException($"Timing {pair} failed.");
    }

    private static double[] Quartiles(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return [.. Enumerable.Range(1, 3).Select(quartile => Math.Round(sorted[sorted.Length * quartile / 4], 3))];
    }
}
