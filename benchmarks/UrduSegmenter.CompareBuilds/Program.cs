using System.Runtime.Loader;
using UrduSegmenter.CompareBuilds;

// Times several builds of the core in one process, pass against pass, so that a slow spell falls on all of them.
// This is how a trick for speed shows its gain: build the core with it and without it.
const int WarmUpTurns = 6;
const int Turns = 41;
const int Characters = 1_000_000;

if (args is not [string textFile, string modes, _, _, ..])
{
    Console.Error.WriteLine("Usage: TEXT typed,ignored,fmm FOLDER FOLDER...   (each holds an UrduSegmenter.dll)");
    return 2;
}

int length = 0;
string[] lines = [.. File.ReadLines(textFile).TakeWhile(line => (length += line.Length) < Characters)];
string[] folders = args[2..];
Type[] builds = Array.ConvertAll(folders, LoadWorkload);
foreach (string mode in modes.Split(','))
{
    Func<int>[] passes = Array.ConvertAll(
        builds, build => (Func<int>)build.GetMethod(nameof(Workload.Create))!.Invoke(null, [mode, lines])!);
    double[][] turns = [.. Enumerable.Range(0, WarmUpTurns + Turns).Select(_ => Array.ConvertAll(passes, Time))];
    for (int i = 1; i < folders.Length; i++)
    {
        double[] ratios = [.. turns.Skip(WarmUpTurns).Select(turn => turn[0] / turn[i]).Order()];
        Console.WriteLine(
            $"{mode}: {folders[i]} runs at {ratios[Turns / 2]:F3} of the first's speed "
            + $"(middle half {ratios[Turns / 4]:F3} to {ratios[3 * Turns / 4]:F3})");
    }
}

return 0;

// A second copy of this program, bound to the folder's core.
static Type LoadWorkload(string folder)
{
    var context = new AssemblyLoadContext(folder);
    context.LoadFromAssemblyPath(Path.GetFullPath(Path.Combine(folder, "UrduSegmenter.dll")));
    return context.LoadFromAssemblyPath(typeof(Workload).Assembly.Location).GetType(typeof(Workload).FullName!)!;
}

// Processor time, which other programs disturb less than they do the clock.
static double Time(Func<int> pass)
{
    TimeSpan start = Environment.CpuUsage.TotalTime;
    pass();
    return (Environment.CpuUsage.TotalTime - start).TotalSeconds;
}
