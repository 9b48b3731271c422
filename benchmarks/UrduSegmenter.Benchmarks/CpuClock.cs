using Perfolizer.Horology;

namespace UrduSegmenter.Benchmarks;

/// <summary>Counts this process's CPU time, which other programs on the machine disturb less than wall time.</summary>
internal sealed class CpuClock : IClock
{
    public string Title => "CPU";

    public bool IsAvailable => true;

    public Frequency Frequency => new(TimeSpan.TicksPerSecond);

    public long GetTimestamp() => Environment.CpuUsage.TotalTime.Ticks;
}
