using System.Runtime.InteropServices;
using System.Text.Json;
using BenchmarkDotNet.Environments;
using BenchmarkDotNet.Mathematics;
using BenchmarkDotNet.Reports;

namespace UrduSegmenter.Benchmarks;

/// <summary>Writes what was measured to speed.json, which report.py and chart.py read.</summary>
internal static class SpeedFile
{
    private const double NanosecondsInAMillisecond = 1e6;

    public static void Write(string folder, bool quick, BenchmarkReport[] reports, Dictionary<string, double[]> ratios)
    {
        string? processor = HostEnvironmentInfo.GetCurrent().Cpu.Value.ProcessorName;
        string system = $"{RuntimeInformation.OSDescription}, .NET {Environment.Version}";
        File.WriteAllText(Path.Combine(folder, "speed.json"), JsonSerializer.Serialize(new
        {
            machine = $"{processor}, {Environment.ProcessorCount} cores, {system}",
            text = Corpus.Name,
            clock = quick ? "CPU time" : "wall time",
            speed = reports.GroupBy(NameOf).ToDictionary(rounds => rounds.Key, rounds => Figures([.. rounds])),
            ratios,
        }));
    }

    private static string NameOf(BenchmarkReport report) => report.BenchmarkCase switch
    {
        { Parameters.Items: [var parameter], Descriptor: var method } => $"{method.Type.Name}.{parameter.Value}",
        { Descriptor: var method } => $"{method.Type.Name}.{method.WorkloadMethod.Name}",
    };

    private static object Figures(BenchmarkReport[] rounds)
    {
        var times = new Statistics(rounds
            .SelectMany(round => round.GetResultRuns())
            .Select(run => run.Nanoseconds / run.Operations / NanosecondsInAMillisecond));
        return new
        {
            characters = rounds[0].BenchmarkCase.Descriptor.Type.Name switch
            {
                nameof(Transliterators) => Transliterators.StretchLength,
                nameof(ModelLoading) or nameof(FirstUse) => (int?)null,
                _ => Corpus.NewsLength,
            },
            milliseconds = Math.Round(times.Median, 3),
            deviation = Math.Round(times.StandardDeviation, 3),
            allocated = rounds.Max(round => round.GcStats.GetBytesAllocatedPerOperation(round.BenchmarkCase)),
        };
    }
}
