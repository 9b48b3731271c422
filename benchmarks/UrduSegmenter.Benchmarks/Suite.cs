using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using UrduSegmenter.Benchmarks.Peers;

namespace UrduSegmenter.Benchmarks;

/// <summary>Runs the benchmarks that match a filter, and writes what they measured to a folder.</summary>
internal static class Suite
{
    private const int ColdLaunches = 5;
    private const int Iterations = 5;

    // A call that is shorter than this is repeated, so that one pause of the machine cannot double an iteration.
    private const int IterationMilliseconds = 300;

    // A shared machine is slow for seconds at a time, so the systems that are compared take turns.
    private const int Rounds = 5;

    /// <summary>A quick run stays in this process and counts CPU time, for use on a busy machine.</summary>
    /// <returns>Whether every benchmark ran.</returns>
    public static bool Run(string folder, bool quick, string[] filters)
    {
        BenchmarkRunInfo[] runs = [.. Plan(quick)
            .Select(step => BenchmarkConverter.TypeToBenchmarks(step.Class, Configure(step.Job, folder, filters)))
            .Where(run => run.BenchmarksCases.Length > 0)];
        if (runs.Length == 0)
        {
            Console.Error.WriteLine($"No benchmark matches {string.Join(' ', filters)}.");
            return false;
        }

        BenchmarkReport[] reports = [.. BenchmarkRunner.Run(runs)
            .SelectMany(summary => summary.Reports)
            .Where(report => report.Success && report.ResultStatistics is not null)];
        string[] pairs = quick || filters.Length > 0 ? [] : Pairs.Reported;
        SpeedFile.Write(folder, quick, reports, Pairs.Measure(pairs, quick));
        return reports.Length == runs.Sum(run => run.BenchmarksCases.Length);
    }

    /// <summary>The classes of benchmarks in the order in which they run, each with its way of running.</summary>
    private static IEnumerable<(Type Class, Job Job)> Plan(bool quick)
    {
        Job job = quick
            ? Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithClock(new CpuClock())
            : Job.Default.WithMsBuildArguments("/p:RunAnalyzers=false");
        job = job.WithUnrollFactor(1).WithEvaluateOverhead(false);
        Job steady = job.WithIterationTime(TimeInterval.FromMilliseconds(IterationMilliseconds)).WithMinInvokeCount(1)
            .WithWarmupCount(quick ? 4 : 6).WithIterationCount(Iterations);

        for (int round = 0; round < (quick ? 1 : Rounds); round++)
        {
            yield return (typeof(Matchers), steady);
            if (MeCabDictionary.Folder is not null)
            {
                yield return (typeof(MeCab), steady);
            }

            yield return (typeof(Analyzers), steady);
        }

        yield return (typeof(Transliterators), steady);
        yield return (typeof(ModelLoading), steady);
        if (!quick)
        {
            Job cold = job.WithStrategy(RunStrategy.ColdStart).WithLaunchCount(ColdLaunches).WithIterationCount(1);
            yield return (typeof(FirstUse), cold);
        }
    }

    private static ManualConfig Configure(Job job, string folder, string[] filters)
    {
        ManualConfig config = ManualConfig.CreateEmpty().AddJob(job).AddLogger(ConsoleLogger.Default)
            .AddColumnProvider(DefaultColumnProviders.Instance)
            .AddFilter(new GlobFilter(filters.Length > 0 ? [.. filters.Select(filter => $"*{filter}*")] : ["*"]))
            .WithArtifactsPath(folder).WithBuildTimeout(TimeSpan.FromMinutes(10));

        // Counting allocations takes a further call, which a first call does not have.
        return job.Run.RunStrategy == RunStrategy.ColdStart ? config : config.AddDiagnoser(MemoryDiagnoser.Default);
    }
}
