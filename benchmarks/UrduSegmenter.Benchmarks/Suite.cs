using System.Text.Json;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Mathematics;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using UrduSegmenter.Benchmarks.Peers;

namespace UrduSegmenter.Benchmarks;

/// <summary>Runs the benchmarks that match a filter, and writes what they measured to speed.json in a folder.</summary>
internal static class Suite
{
    private const int ColdLaunches = 5;

    // A shared machine is slow for seconds at a time, so the systems that are compared take turns.
    private const int Rounds = 5;

    /// <summary>A quick run stays in this process and counts CPU time, so that it is of some use on a busy machine.</summary>
    public static bool Run(string folder, bool quick, string[] filters)
    {
        Job job = quick
            ? Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithClock(new CpuClock())
            : Job.Default.WithMsBuildArguments("/p:RunAnalyzers=false");
        job = job.WithUnrollFactor(1).WithEvaluateOverhead(false);
        Job steady = job.WithIterationTime(TimeInterval.FromMilliseconds(300)).WithMinInvokeCount(1)
            .WithWarmupCount(quick ? 4 : 6).WithIterationCount(5);

        // These calls are too few for tiered compilation to reach optimized code.
        Job once = job.WithStrategy(RunStrategy.Monitoring).WithEnvironmentVariable("DOTNET_TieredCompilation", "0")
            .WithWarmupCount(Transliterators.WarmUps).WithIterationCount(Transliterators.Iterations);
        Job cold = job.WithStrategy(RunStrategy.ColdStart).WithLaunchCount(ColdLaunches).WithIterationCount(1);

        (Type Type, Job Job, bool CanRun)[] compared =
        [
            (typeof(Matchers), steady, true),
            (typeof(MeCab), steady, MeCabDictionary.Folder is not null),
            (typeof(Analyzers), steady, true),
        ];
        (Type Type, Job Job, bool CanRun)[] groups =
        [
            .. Enumerable.Repeat(compared, quick ? 1 : Rounds).SelectMany(round => round),
            (typeof(Transliterators), once, true),
            (typeof(ModelLoading), steady, true),
            (typeof(FirstUse), cold, !quick),
        ];
        BenchmarkRunInfo[] runs = [.. groups.Where(group => group.CanRun)
            .Select(group => BenchmarkConverter.TypeToBenchmarks(group.Type, Configure(group.Job, folder, filters)))
            .Where(run => run.BenchmarksCases.Length > 0)];
        if (runs.Length == 0)
        {
            Console.Error.WriteLine($"No benchmark matches {string.Join(' ', filters)}.");
            return false;
        }

        Summary[] summaries = BenchmarkRunner.Run(runs);
        BenchmarkReport[] reports = [.. summaries.SelectMany(summary => summary.Reports).Where(report => report.Success && report.ResultStatistics is not null)];
        File.WriteAllText(Path.Combine(folder, "speed.json"), JsonSerializer.Serialize(new
        {
            machine = Describe(summaries[0]),
            text = Corpus.Name,
            clock = quick ? "CPU time" : "wall time",
            speed = reports.GroupBy(NameOf).ToDictionary(rounds => rounds.Key, rounds => Figures([.. rounds])),
            ratios = quick || filters.Length > 0 ? [] : Pairs.MeasureAll(),
        }));
        return reports.Length == runs.Sum(run => run.BenchmarksCases.Length);
    }

    private static ManualConfig Configure(Job job, string folder, string[] filters)
    {
        ManualConfig config = ManualConfig.CreateEmpty().AddJob(job).AddLogger(ConsoleLogger.Default)
            .AddColumnProvider(BenchmarkDotNet.Columns.DefaultColumnProviders.Instance)
            .AddFilter(new GlobFilter(filters.Length > 0 ? [.. filters.Select(filter => $"*{filter}*")] : ["*"]))
            .WithArtifactsPath(folder).WithBuildTimeout(TimeSpan.FromMinutes(10));

        // Allocations are counted in a further call, which is no longer the first.
        return job.Run.RunStrategy == RunStrategy.ColdStart ? config : config.AddDiagnoser(MemoryDiagnoser.Default);
    }

    private static string Describe(Summary summary)
    {
        var host = summary.HostEnvironmentInfo;
        return $"{host.Cpu.Value.ProcessorName}, {Environment.ProcessorCount} cores, {System.Runtime.InteropServices.RuntimeInformation.OSDescription}, .NET {Environment.Version}";
    }

    private static string NameOf(BenchmarkReport report) => report.BenchmarkCase switch
    {
        { Parameters.Items: [var parameter], Descriptor: var method } => $"{method.Type.Name}.{parameter.Value}",
        { Descriptor: var method } => $"{method.Type.Name}.{method.WorkloadMethod.Name}",
    };

    private static object Figures(BenchmarkReport[] rounds)
    {
        var times = new Statistics(rounds.SelectMany(round => round.GetResultRuns()).Select(run => run.Nanoseconds / run.Operations / 1e6));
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

    private sealed class CpuClock : IClock
    {
        public string Title => "CPU";

        public bool IsAvailable => true;

        public Frequency Frequency => new(TimeSpan.TicksPerSecond);

        public long GetTimestamp() => Environment.CpuUsage.TotalTime.Ticks;
    }
}
